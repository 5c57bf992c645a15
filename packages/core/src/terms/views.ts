import { nameRoot } from './equations.js';
import { copyRoot, flatten, type FlatGraph } from './flat-graph.js';
import { labelCycles, type Labels } from './labels.js';
import { printTerm } from './print.js';
import { ellipsis, spellSymbol } from './spelling.js';
import { TermWriter } from './term-writer.js';
import type { Term, TermKind } from './term.js';

/** Other ways to show a term, as plain data of bounded size. */
export interface TermViews {
  /** The first elements with the cycles unrolled: `1:2:1:2:1:2:…`. */
  unrolled: string;
  /** `x = 0:y` and `y = 1:2:y`; the root's comes first. */
  equations: string[];
  graph: TermGraph;
}

/** A term's graph, for pictures. Node 0 is the root. */
export interface TermGraph {
  nodes: {
    kind: TermKind;
    /** As printed: `:`, `Just`, `'a'`, `-3`, `…`. */
    symbol: string;
    /** The label that `printTerm` gives this node, if a cycle returns to it. */
    label?: string;
    /** Indexes into `nodes`. The paper numbers these edges from 1. */
    args: number[];
  }[];
  /** How many nodes are left out. Edges to them lead to the last node, which is then of kind `elided`. */
  omitted: number;
}

export interface ViewOptions {
  /** The variable whose value the term is. */
  name?: string;
  /** As for `printTerm`. */
  avoid?: Iterable<string>;
  /** The most nodes of the graph to keep, nearest to the root first. The default is 40. */
  maxNodes?: number;
}

const maxEquations = 20;
const maxLineLength = 200;
const maxSymbolLength = 30;
const elided: Term = { kind: 'elided', name: ellipsis, args: [] };

/** Shows the graph as it is, so minimise it first. */
export function viewTerm(term: Term, { name, avoid = [], maxNodes = 40 }: ViewOptions = {}): TermViews {
  const taken = name === undefined ? [...avoid] : [...avoid, name];
  const { labels } = labelCycles(term, taken);
  const graph = flatten([term]);
  const rootName = name ?? (labels.has(term) ? undefined : nameRoot(graph.nodes, taken));
  return {
    unrolled: printTerm(unroll(term, 12), { maxLength: maxLineLength }),
    equations: printEquations(term, rootName, labels),
    graph: boundGraph(graph, labels, maxNodes),
  };
}

/** A finite prefix: unfolds so many nodes, breadth first, and elides the rest. Small finite parts count as none. */
export function unroll(term: Term, count: number): Term {
  const result = [term];
  const queue = [result];
  for (const args of queue) {
    args.forEach((arg, index) => {
      if (isSmall(arg)) return;
      args[index] = queue.length > count ? elided : copyRoot(arg);
      if (args[index] !== elided) queue.push(args[index].args);
    });
  }
  return result[0];
}

function isSmall(term: Term): boolean {
  const unfolded = [term];
  for (const { args } of unfolded) {
    if (unfolded.length + args.length > 60) return false;
    unfolded.push(...args);
  }
  return true;
}

function printEquations(root: Term, rootName: string | undefined, labels: Labels): string[] {
  const lines: string[] = [];
  const addLine = (name: string, write: (writer: TermWriter) => void): void => {
    const writer = new TermWriter(labels, maxLineLength);
    write(writer);
    lines.push(`${name} = ${writer.text}`);
  };
  if (rootName !== undefined) addLine(rootName, writer => writer.writeTerm(root));
  for (const [node, label] of labels) {
    if (lines.length === maxEquations) return [...lines, ellipsis];
    addLine(label, writer => writer.writeDefinition(node));
  }
  return lines;
}

function boundGraph(graph: FlatGraph, labels: Labels, maxNodes: number): TermGraph {
  const nodes = graph.nodes.slice(0, maxNodes).map((term, node): TermGraph['nodes'][number] => {
    const symbol = spellSymbol(term);
    const args = graph.targets.slice(graph.firstEdge[node], graph.firstEdge[node + 1]);
    return {
      kind: term.kind,
      symbol: symbol.length > maxSymbolLength ? symbol.slice(0, maxSymbolLength) + ellipsis : symbol,
      ...labels.has(term) && { label: labels.get(term) },
      args: args.map(target => Math.min(target, maxNodes)),
    };
  });
  const omitted = graph.nodes.length - nodes.length;
  if (omitted > 0) nodes.push({ kind: 'elided', symbol: ellipsis, args: [] });
  return { nodes, omitted };
}
