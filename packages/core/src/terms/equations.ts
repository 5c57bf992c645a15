import { flatten, rebuild } from './flat-graph.js';
import { labelCycles } from './labels.js';
import type { Term } from './term.js';

/** `name = value`. In a system, values are finite, their variables may name equations, and the first is the root. */
export interface Equation {
  name: string;
  value: Term;
}

/** One equation for each label that `printTerm` would give, after one for the root if that has no label. */
export function toEquations(term: Term): Equation[] {
  const { labels } = labelCycles(term);
  const graph = flatten([term]);
  const copies = rebuild(graph, node => {
    const label = labels.get(graph.nodes[node]);
    return label === undefined ? node : { kind: 'variable', name: label, args: [] };
  });
  const definitions = new Map<Term, Term>();
  graph.nodes.forEach((original, node) => {
    if (!labels.has(original)) return;
    const args = original.args.map((_, index) => copies[graph.targets[graph.firstEdge[node] + index]]);
    definitions.set(original, { ...original, args });
  });
  const equations = [...labels].map(([original, name]) => ({ name, value: definitions.get(original)! }));
  return labels.has(term) ? equations : [{ name: nameRoot(graph.nodes), value: copies[0] }, ...equations];
}

/** The solution for the first equation's variable. There is none if a name has two equations or equals only itself. */
export function fromEquations(equations: readonly Equation[]): { term: Term } | { error: string } {
  if (equations.length === 0) return { error: 'There is no equation.' };
  const graph = flatten(equations.map(equation => equation.value));
  const definitions = new Map<string, number>();
  for (const [index, { name }] of equations.entries()) {
    if (definitions.has(name)) return { error: `${name} is defined twice.` };
    definitions.set(name, graph.roots[index]);
  }

  // Each node's solution, once chains such as `x = y, y = z` are followed to their ends.
  const solutions = new Map<number, number>();
  const definitionOf = (node: number): number | undefined =>
    graph.nodes[node].kind === 'variable' ? definitions.get(graph.nodes[node].name) : undefined;
  for (let start = 0; start < graph.nodes.length; start++) {
    if (definitionOf(start) === undefined) continue;
    const chain = new Set<number>();
    let node = start;
    for (let next = definitionOf(node); next !== undefined; next = definitionOf(node)) {
      if (chain.has(node)) return { error: `${graph.nodes[node].name} is defined only as itself.` };
      chain.add(node);
      node = solutions.get(node) ?? next;
    }
    for (const link of chain) solutions.set(link, node);
  }
  return { term: rebuild(graph, node => solutions.get(node) ?? node)[graph.roots[0]] };
}

/** `x`, with as many primes as it takes to be new. */
export function nameRoot(nodes: readonly Term[], avoid: Iterable<string> = []): string {
  const taken = new Set(avoid);
  for (const { name } of nodes) if (name[0] === 'x') taken.add(name);
  let name = 'x';
  while (taken.has(name)) name += "'";
  return name;
}
