import { copyRoot, flatten, rebuild } from './flat-graph.js';
import type { Term } from './term.js';

/** Terms for variables, by name. Other variables stand for themselves. */
export type Substitution = ReadonlyMap<string, Term>;

/** Replaces all variables at once; what is put in is not searched for more. */
export function substitute(substitution: Substitution, term: Term): Term {
  return substituteAll(substitution, [term])[0];
}

/** The substitution that has the effect of `first` and then `second`. */
export function compose(second: Substitution, first: Substitution): Substitution {
  const values = substituteAll(second, [...first.values()]);
  const composed = new Map([...first.keys()].map((name, index) => [name, values[index]]));
  for (const [name, value] of second) if (!first.has(name)) composed.set(name, value);
  for (const [name, value] of composed) if (value.kind === 'variable' && value.name === name) composed.delete(name);
  return composed;
}

/** The subterm that a path of argument indexes, from 0, leads to. The path may go round cycles. */
export function subtermAt(term: Term, position: readonly number[]): Term | undefined {
  return position.reduce<Term | undefined>((parent, index) => parent?.args[index], term);
}

/**
 * Replaces one position of the unfolded tree, so one lap of a cycle and not all of them.
 * Undefined if the term has no such position.
 */
export function replaceAt(term: Term, position: readonly number[], replacement: Term): Term | undefined {
  if (subtermAt(term, position) === undefined) return undefined;
  const result = [term];
  let siblings = result;
  let slot = 0;
  for (const index of position) {
    siblings[slot] = copyRoot(siblings[slot]);
    siblings = siblings[slot].args;
    slot = index;
  }
  siblings[slot] = replacement;
  return result[0];
}

function substituteAll(substitution: Substitution, terms: readonly Term[]): Term[] {
  const graph = flatten(terms);
  const copies = rebuild(graph, node => {
    const { kind, name } = graph.nodes[node];
    return (kind === 'variable' ? substitution.get(name) : undefined) ?? node;
  });
  return graph.roots.map(root => copies[root]);
}
