import type { Term } from './term.js';

/** The names of the nodes that cycles return to, in the order in which printing first meets them. */
export type Labels = ReadonlyMap<Term, string>;

export function isCyclic(term: Term): boolean {
  return findCycleEntries(term, () => undefined).length > 0;
}

/** Every cycle passes through a labelled node. The label is `y`, or else `y1`, `y2` …, whichever are not in use. */
export function labelCycles(term: Term, avoid: Iterable<string> = []): Labels {
  const taken = new Set(avoid);
  const entries = findCycleEntries(term, ({ kind, name }) => {
    if (name[0] === 'y' && kind !== 'character') taken.add(name);
  });
  if (entries.length === 1 && !taken.has('y')) return new Map([[entries[0], 'y']]);
  let suffix = 0;
  return new Map(entries.map(entry => {
    do suffix++; while (taken.has(`y${suffix}`));
    return [entry, `y${suffix}`];
  }));
}

/** The name of the nth unbound variable of an answer, from 0: `_a` … `_z`, `_a1` … */
export function variableName(index: number): string {
  const round = Math.floor(index / 26);
  return `_${String.fromCharCode(97 + index % 26)}${round === 0 ? '' : round}`;
}

/** The targets of the back edges of a depth-first search from left to right, in preorder. */
function findCycleEntries(root: Term, visit: (term: Term) => void): Term[] {
  const preorder = new Map<Term, number>();
  const isOnPath: boolean[] = [];
  const entries = new Map<number, Term>();
  // A number on the stack closes the node that has it.
  const stack: (Term | number)[] = [root];
  for (let next = stack.pop(); next !== undefined; next = stack.pop()) {
    if (typeof next === 'number') {
      isOnPath[next] = false;
      continue;
    }
    visit(next);
    if (next.args.length === 0) continue;
    const known = preorder.get(next);
    if (known === undefined) {
      preorder.set(next, isOnPath.length);
      stack.push(isOnPath.push(true) - 1);
      for (let index = next.args.length - 1; index >= 0; index--) stack.push(next.args[index]);
    } else if (isOnPath[known]) {
      entries.set(known, next);
    }
  }
  return [...entries].sort(([left], [right]) => left - right).map(([, entry]) => entry);
}
