import type { TermGraph } from '@cocurry/core';

const MAX_NODES = 22;
const MAX_EDGES_OF_NODE = 8;
const REST = -1;

/**
 * What a hover has room for: the nodes nearest to the root, and one more that stands for the rest. A constant is drawn
 * at each of its uses, which spares the long edges to a shared one.
 */
export function elide(graph: TermGraph): TermGraph {
  const drawn = [0];
  const indexes = new Map([[0, 0]]);
  const draw = (target: number): number => {
    const { kind, args } = graph.nodes[target];
    const isShared = args.length > 0 || kind === 'variable';
    if (isShared && indexes.has(target)) return indexes.get(target)!;
    if (drawn.length >= MAX_NODES || (graph.omitted > 0 && target === graph.nodes.length - 1)) return REST;
    indexes.set(target, drawn.length);
    return drawn.push(target) - 1;
  };
  const nodes: TermGraph['nodes'] = [];
  for (const index of drawn) {
    const { args, ...node } = graph.nodes[index];
    nodes.push({
      ...node,
      args: args.slice(0, MAX_EDGES_OF_NODE + 1).map((target, at) => (at < MAX_EDGES_OF_NODE ? draw(target) : REST)),
    });
  }
  if (!nodes.some(({ args }) => args.includes(REST))) return { nodes, omitted: 0 };
  const omitted = graph.nodes.length - indexes.size + Math.max(0, graph.omitted - 1);
  for (const node of nodes) node.args = node.args.map((target) => (target === REST ? nodes.length : target));
  return { nodes: [...nodes, { kind: 'elided', symbol: omitted > 0 ? `… ${omitted} more` : '…', args: [] }], omitted };
}
