import type { TermGraph } from '@cocurry/core';

const MAX_NODES = 24;
const MAX_EDGES_OF_NODE = 8;

/** What a hover has room for: the nodes nearest to the root, and one more that stands for the rest. */
export function elide(graph: TermGraph): TermGraph {
  const kept = [0];
  const indexes = new Map([[0, 0]]);
  const nodes: TermGraph['nodes'] = [];
  const rest = -1;
  for (const old of kept) {
    const { args, ...node } = graph.nodes[old];
    const targets = args.slice(0, MAX_EDGES_OF_NODE).map((target) => {
      const isRest = graph.omitted > 0 && target === graph.nodes.length - 1;
      if (!indexes.has(target) && !isRest && kept.length < MAX_NODES) indexes.set(target, kept.push(target) - 1);
      return indexes.get(target) ?? rest;
    });
    nodes.push({ ...node, args: args.length > MAX_EDGES_OF_NODE ? [...targets, rest] : targets });
  }
  if (!nodes.some(({ args }) => args.includes(rest))) return { nodes, omitted: 0 };
  const omitted = graph.nodes.length - nodes.length + Math.max(0, graph.omitted - 1);
  for (const node of nodes) node.args = node.args.map((target) => (target === rest ? nodes.length : target));
  return { nodes: [...nodes, { kind: 'elided', symbol: omitted > 0 ? `… ${omitted} more` : '…', args: [] }], omitted };
}
