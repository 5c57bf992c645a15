import { flatten, rebuild, type FlatGraph } from './flat-graph.js';
import { Partition } from './partition.js';
import type { Term } from './term.js';

/** The smallest graph for these terms, jointly: equivalent subterms become one object. The input is not changed. */
export function minimise(roots: readonly Term[]): Term[] {
  const graph = flatten(roots);
  const blocks = graph.symbolCount < graph.nodes.length ? findEquivalentNodes(graph) : undefined;
  if (blocks === undefined || blocks.count === graph.nodes.length) {
    return graph.hasJoinedLeaves ? pick(rebuild(graph, node => node), graph.roots) : [...roots];
  }
  const { elements, start, setOf } = blocks;
  return pick(rebuild(graph, node => elements[start[setOf[node]]]), graph.roots);
}

/**
 * For roots that were minimised together: a text that two such lists share exactly when they are equivalent, up to
 * renaming of the variables that are not in `fixed`.
 */
export function canonicalKey(roots: readonly Term[], fixed: ReadonlySet<string> = new Set()): string {
  const graph = flatten(roots);
  const spellings: string[] = [];
  graph.nodes.forEach(({ kind, name, args }, node) => {
    if (graph.symbols[node] < spellings.length) return;
    const isRenamable = kind === 'variable' && !fixed.has(name);
    spellings.push(isRenamable ? `_${args.length}` : `${kind.slice(0, 2)}${args.length} ${name.length} ${name}`);
  });
  return [graph.roots, graph.symbols, graph.targets, spellings].join(';');
}

/**
 * Hopcroft's refinement in the form that Valmari gave it, which takes m log n for any arities. Blocks of nodes start
 * by symbol and bundles of edges by argument index; each splits the other until both are stable.
 */
function findEquivalentNodes(graph: FlatGraph): Partition {
  const { sources, indexes, indexCount, firstIncoming, nextIncoming } = describeEdges(graph);
  const blocks = new Partition(graph.symbols, graph.symbolCount);
  const bundles = new Partition(indexes, indexCount);
  // Splitting by all blocks but one splits by that one too.
  let block = 1;
  for (let bundle = 0; bundle < bundles.count; bundle++) {
    for (let at = bundles.start[bundle]; at < bundles.end[bundle]; at++) blocks.mark(sources[bundles.elements[at]]);
    blocks.split();
    for (; block < blocks.count; block++) {
      for (let at = blocks.start[block]; at < blocks.end[block]; at++) {
        for (let edge = firstIncoming[blocks.elements[at]]; edge >= 0; edge = nextIncoming[edge]) bundles.mark(edge);
      }
      bundles.split();
    }
  }
  return blocks;
}

interface Edges {
  sources: Int32Array;
  /** Which argument of its source each edge is. */
  indexes: Int32Array;
  indexCount: number;
  /** The edges into a node, as a linked list that ends in -1. */
  firstIncoming: Int32Array;
  nextIncoming: Int32Array;
}

function describeEdges({ nodes, firstEdge, targets }: FlatGraph): Edges {
  const sources = new Int32Array(targets.length);
  const indexes = new Int32Array(targets.length);
  const firstIncoming = new Int32Array(nodes.length).fill(-1);
  const nextIncoming = new Int32Array(targets.length);
  let indexCount = 0;
  for (let node = 0; node < nodes.length; node++) {
    indexCount = Math.max(indexCount, firstEdge[node + 1] - firstEdge[node]);
    for (let edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
      sources[edge] = node;
      indexes[edge] = edge - firstEdge[node];
      nextIncoming[edge] = firstIncoming[targets[edge]];
      firstIncoming[targets[edge]] = edge;
    }
  }
  return { sources, indexes, indexCount, firstIncoming, nextIncoming };
}

function pick(terms: readonly Term[], indexes: readonly number[]): Term[] {
  return indexes.map(index => terms[index]);
}
