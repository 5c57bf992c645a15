import type { TermGraph } from '@cocurry/core';
import { elide } from './elide.js';
import { type EdgeLayout, layOut, type Point } from './layout.js';

type GraphNode = TermGraph['nodes'][number];

/** An image cannot see the editor's theme. So nodes bring their own ground, and lines are grey enough for both. */
const style = `
  text{font:13px ui-monospace,Menlo,Consolas,"DejaVu Sans Mono",monospace;text-anchor:middle;dominant-baseline:central;fill:#1f2328}
  .edge{fill:none;stroke:#808890;stroke-width:1.3}
  .tip{fill:#808890}
  .number{font-size:10px;fill:#808890;font-weight:bold}
  ellipse{fill:#dbe9fb;stroke:#4a8ad4;stroke-width:1.3}
  .cycle{fill:#ffe2a8;stroke:#d18616;stroke-width:2}
  .leaf{fill:#eef0f2;stroke:#808890}
  .open{stroke-dasharray:3 2}
  rect{fill:#9a5b00}
  .name{fill:#fff;font-size:11px;font-weight:bold}`.replace(/\n */g, '');

const CHARACTER_WIDTH = 7.8;
const NODE_HEIGHT = 28;
/** Leaves room for the name on a node's shoulder. */
const MARGIN = 12;

/** A term graph as in the paper: edges are numbered by argument, and the nodes that cycles return to are named. */
export async function drawGraph(whole: TermGraph, rootName?: string): Promise<string> {
  const graph = elide(whole);
  const sizes = graph.nodes.map(({ symbol }): Point => [Math.max(NODE_HEIGHT, widthOf(symbol) + 18), NODE_HEIGHT]);
  const { width, height, centres, edges } = await layOut(graph, sizes);
  const names = graph.nodes.map(({ label }, index) => [index === 0 && rootName, label].filter(Boolean).join(' = '));
  const left = MARGIN + Math.max(0, widthOf(names[0]) - NODE_HEIGHT / 2);
  const top = Math.max(2, ...centres.map(([, y]) => NODE_HEIGHT / 2 + MARGIN - y));
  const [outerWidth, outerHeight] = [width + left + MARGIN, height + top + 2].map(Math.ceil);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${outerWidth}" height="${outerHeight}" `,
    `viewBox="${-round(left)} ${-round(top)} ${outerWidth} ${outerHeight}"><style>${style}</style>`,
    ...edges.map(drawEdge),
    ...graph.nodes.map((node, index) => drawNode(node, centres[index], sizes[index])),
    ...names.map((name, index) => (name === '' ? '' : drawName(name, centres[index], sizes[index]))),
    '</svg>',
  ].join('');
}

function drawEdge({ curve: [start, ...rest], tip, number, numberAt }: EdgeLayout): string {
  const [x, y] = rest[rest.length - 1];
  const [dx, dy] = [(tip[0] - x) * 0.45, (tip[1] - y) * 0.45];
  return (
    `<path class="edge" d="M${points([start])}C${points(rest)}"/>` +
    `<path class="tip" d="M${points([tip, [x - dy, y + dx], [x + dy, y - dx]])}Z"/>` +
    text(number, numberAt, 'number')
  );
}

function drawNode({ kind, symbol, label, args }: GraphNode, centre: Point, [width, height]: Point): string {
  const role = label === undefined ? (args.length === 0 ? 'leaf' : 'inner') : 'cycle';
  const isOpen = kind === 'variable' || kind === 'function' || kind === 'elided';
  const place = `cx="${round(centre[0])}" cy="${round(centre[1])}" rx="${round(width / 2)}" ry="${height / 2}"`;
  return `<ellipse class="${role}${isOpen ? ' open' : ''}" ${place}/>${text(symbol, centre, 'symbol')}`;
}

function drawName(name: string, [x, y]: Point, [nodeWidth, nodeHeight]: Point): string {
  const width = widthOf(name) * 0.85 + 8;
  const [right, middle] = [x - nodeWidth / 2 + 8, y - nodeHeight / 2];
  return (
    `<rect x="${round(right - width)}" y="${round(middle - 8)}" width="${round(width)}" height="16" rx="8"/>` +
    text(name, [right - width / 2, middle - 1], 'name')
  );
}

function text(content: string, [x, y]: Point, className: string): string {
  // XML cannot hold control characters even as references.
  const escaped = content
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd')
    .replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
  return `<text class="${className}" x="${round(x)}" y="${round(y)}">${escaped}</text>`;
}

/** Characters from the East Asian scripts on, emoji among them, take two columns. */
function widthOf(content: string): number {
  return [...content].reduce((columns, character) => columns + (character >= '\u2e80' ? 2 : 1), 0) * CHARACTER_WIDTH;
}

function points(list: readonly Point[]): string {
  return list.map(([x, y]) => `${round(x)},${round(y)}`).join(' ');
}

function round(value: number): number {
  return Math.round(value * 10) / 10;
}
