import type { Term } from './term.js';

/**
 * What some roots reach, numbered breadth first, so that the algorithms can work on arrays of numbers.
 * Leaves with one symbol are one node; so a variable is one node.
 */
export interface FlatGraph {
  nodes: Term[];
  roots: number[];
  /** By node. Two nodes have one symbol if they agree in kind, name and arity. */
  symbols: number[];
  symbolCount: number;
  /** The arguments of node n are `targets[firstEdge[n]]` up to, but without, `targets[firstEdge[n + 1]]`. */
  firstEdge: number[];
  targets: number[];
  /** Whether several leaves have become one node. */
  hasJoinedLeaves: boolean;
}

export function flatten(roots: readonly Term[]): FlatGraph {
  const nodes: Term[] = [];
  const symbols: number[] = [];
  const table = new SymbolTable(nodes);
  const innerNodes = new Map<Term, number>();
  let hasJoinedLeaves = false;

  function numberOf(term: Term): number {
    const isLeaf = term.args.length === 0;
    const known = isLeaf ? undefined : innerNodes.get(term);
    if (known !== undefined) return known;
    const symbol = table.symbolOf(term);
    const first = table.firstNodes[symbol];
    if (isLeaf && first < nodes.length) {
      hasJoinedLeaves ||= nodes[first] !== term;
      return first;
    }
    if (!isLeaf) innerNodes.set(term, nodes.length);
    symbols.push(symbol);
    return nodes.push(term) - 1;
  }

  const rootNumbers = roots.map(numberOf);
  const firstEdge = [0];
  const targets: number[] = [];
  for (let node = 0; node < nodes.length; node++) {
    for (const arg of nodes[node].args) targets.push(numberOf(arg));
    firstEdge.push(targets.length);
  }
  const symbolCount = table.firstNodes.length;
  return { nodes, roots: rootNumbers, symbols, symbolCount, firstEdge, targets, hasJoinedLeaves };
}

/**
 * Copies a graph and gives the copy of each node. `replace` may send a node to another one, which must stay as it is,
 * or to a term from elsewhere.
 */
export function rebuild(graph: FlatGraph, replace: (node: number) => number | Term): Term[] {
  const { nodes, firstEdge, targets } = graph;
  const replacements = nodes.map((_, node) => replace(node));
  const copies = nodes.map((term, node) => {
    const replacement = replacements[node];
    if (typeof replacement !== 'number') return replacement;
    return replacement === node && term.args.length > 0 ? copyRoot(term) : term;
  });
  replacements.forEach((replacement, node) => {
    if (typeof replacement === 'number') copies[node] = copies[replacement];
  });
  replacements.forEach((replacement, node) => {
    if (replacement !== node) return;
    const { args } = copies[node];
    for (let index = 0; index < args.length; index++) args[index] = copies[targets[firstEdge[node] + index]];
  });
  return copies;
}

/** A new node with the same symbol and arguments. */
export function copyRoot({ kind, name, args }: Term): Term {
  return { kind, name, args: args.slice() };
}

class SymbolTable {
  /** By symbol: the first node that has it. */
  readonly firstNodes: number[] = [];
  private readonly lastOfName = new Map<string, number>();
  /** By symbol: the previous symbol of the same name, or -1. */
  private readonly namesakes: number[] = [];

  constructor(private readonly nodes: readonly Term[]) {}

  /** If the symbol is new, the term must be the next node. */
  symbolOf(term: Term): number {
    const last = this.lastOfName.get(term.name) ?? -1;
    for (let symbol = last; symbol >= 0; symbol = this.namesakes[symbol]) {
      const other = this.nodes[this.firstNodes[symbol]];
      if (other.kind === term.kind && other.args.length === term.args.length) return symbol;
    }
    this.lastOfName.set(term.name, this.firstNodes.length);
    this.namesakes.push(last);
    return this.firstNodes.push(this.nodes.length) - 1;
  }
}
