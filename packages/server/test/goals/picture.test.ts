import assert from 'node:assert/strict';
import { type Term, viewTerm } from '@cocurry/core';
import fc from 'fast-check';
import { elide } from '../../src/goals/picture/elide.js';
import { drawGraph } from '../../src/goals/picture/svg.js';

/** Each node is given by the nodes that its arguments are. */
const graphs = fc.array(fc.array(fc.nat(), { maxLength: 4 }), { minLength: 1, maxLength: 40, size: 'max' });

function termOf(edges: number[][]): Term {
  const nodes = edges.map((_, index): Term => ({ kind: 'constructor', name: `C${index}`, args: [] }));
  edges.forEach((targets, index) => nodes[index].args.push(...targets.map((target) => nodes[target % nodes.length])));
  return nodes[0];
}

describe('the picture of a term', () => {
  it('has a place for every node and edge of any graph', () =>
    fc.assert(
      fc.asyncProperty(graphs, async (edges) => {
        const { graph } = viewTerm(termOf(edges));
        const { nodes } = elide(graph);
        const svg = await drawGraph(graph);
        assert.doesNotMatch(svg, /NaN|undefined/);
        assert.equal(svg.match(/<ellipse/g)!.length, nodes.length);
        assert.equal(svg.match(/class="edge"/g)?.length ?? 0, nodes.flatMap(({ args }) => args).length);
      }),
      { seed: 1, numRuns: 60 },
    ));

  it('counts the nodes that it leaves out', () => {
    const ring = Array.from({ length: 100 }, (_, index) => [index + 1]);
    assert.equal(elide(viewTerm(termOf(ring)).graph).nodes.at(-1)!.symbol, '… 78 more');
  });

  it('draws only the first edges of a wide node', () => {
    const { nodes } = elide(viewTerm(termOf([Array(50).fill(0)])).graph);
    assert.deepEqual(
      nodes.map(({ symbol, args }) => [symbol, args.length]),
      [
        ['C0', 9],
        ['…', 0],
      ],
    );
  });
});
