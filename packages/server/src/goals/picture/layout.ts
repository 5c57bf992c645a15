import type { TermGraph } from '@cocurry/core';
import type { Viz } from '@viz-js/viz';

/** In pixels, from the top left corner. */
export type Point = readonly [x: number, y: number];

export interface Layout {
  readonly width: number;
  readonly height: number;
  /** Of each node of the graph. */
  readonly centres: readonly Point[];
  readonly edges: readonly EdgeLayout[];
}

export interface EdgeLayout {
  /** The start, and then three points for each cubic Bézier segment. */
  readonly curve: readonly Point[];
  /** The arrow goes from the end of the curve to here. */
  readonly tip: Point;
  readonly number: string;
  readonly numberAt: Point;
}

interface GraphvizOutput {
  bb: string;
  objects: { name: string; pos: string }[];
  edges?: { pos: string; label: string; lp: string }[];
}

const POINTS_PER_INCH = 72;
let graphviz: Promise<Viz> | undefined;

/** Places nodes of the given sizes with Graphviz, which is loaded on first use. It sees none of the user's text. */
export async function layOut({ nodes }: TermGraph, sizes: readonly Point[]): Promise<Layout> {
  const viz = await (graphviz ??= import('@viz-js/viz').then(({ instance }) => instance()));
  const uses = nodes.flatMap(({ args }) => args);
  // A list reads best as a row of cells, each with its element beside it.
  const hangs = (target: number, isLast: boolean): boolean =>
    !isLast && nodes[target].args.length === 0 && uses.indexOf(target) === uses.lastIndexOf(target);
  // The one edge that closes a lasso goes over the top, clear of the elements.
  const isLasso =
    nodes.flatMap(({ args }, tail) => args.filter((head) => head <= tail && nodes[head].args.length > 0)).length === 1;
  const output = JSON.parse(
    viz.renderString(
      {
        graphAttributes: { rankdir: 'LR', nodesep: 0.2, ranksep: 0.32 },
        nodeAttributes: { label: '', fixedsize: true, shape: 'ellipse' },
        edgeAttributes: { fontsize: 10, arrowsize: 0.6 },
        nodes: sizes.map(([width, height], index) => ({
          name: String(index),
          attributes: { width: width / POINTS_PER_INCH, height: height / POINTS_PER_INCH },
        })),
        edges: nodes.flatMap(({ args }, tail) =>
          args.map((head, index) => {
            const isLast = index === args.length - 1;
            const attributes = {
              label: String(index + 1),
              minlen: hangs(head, isLast) ? 0 : 1,
              weight: isLast && head > tail ? 8 : 1,
            };
            const ports = isLasso && head < tail && nodes[head].label !== undefined && { tailport: 'n', headport: 'n' };
            return { tail: String(tail), head: String(head), attributes: { ...attributes, ...ports } };
          }),
        ),
      },
      { format: 'json0' },
    ),
  ) as GraphvizOutput;

  const [left, bottom, right, top] = output.bb.split(',').map(Number);
  const point = (text: string): Point => {
    const [x, y] = text.split(',').slice(-2).map(Number);
    return [x - left, top - y];
  };
  const centres: Point[] = [];
  for (const { name, pos } of output.objects) centres[Number(name)] = point(pos);
  const edges = (output.edges ?? []).map(({ pos, label, lp }): EdgeLayout => {
    const [tip, ...curve] = pos.split(' ').map(point);
    return { curve, tip, number: label, numberAt: point(lp) };
  });
  return { width: right - left, height: top - bottom, centres, edges };
}
