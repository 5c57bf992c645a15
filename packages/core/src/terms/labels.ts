import type { Term } from './term.js';

/** The names of the nodes that cycles return to, in the order in which printing first meets them. */
export type Labels = ReadonlyMap<Term, string>;

export function isCyclic(term: Term): boolean {
  return findCycleEntries(term, () => undefined).entries.length > 0;
}

/**
 * Every cycle passes through a labelled node. The label is `y`, or else `y1`, `y2` …, whichever are not in use.
 * `size` is how many characters the symbols of the printed term have, without brackets and spaces.
 */
export function labelCycles(term: Term, avoid: Iterable<string> = []): { labels: Labels; size: number } {
  const taken = new Set(avoid);
  const { entries, size } = findCycleEntries(term, ({ kind, name }) => {
    if (name[0] === 'y' && kind !== 'character') taken.add(name);
  });
  if (entries.length === 1 && !taken.has('y')) return { labels: new Map([[entries[0], 'y']]), size };
  let suffix = 0;
  const labels = new Map(entries.map(entry => {
    do suffix++; while (taken.has(`y${suffix}`));
    return [entry, `y${suffix}`];
  }));
  return { labels, size };
}

/** The name of the nth unbound variable of an answer, from 0: `_a` … `_z`, `_a1` … */
export function variableName(index: number): string {
  const round = Math.floor(index / 26);
  return `_${String.fromCharCode(97 + index % 26)}${round === 0 ? '' : round}`;
}

/** A depth-first search from left to right. Its back edges lead to the entries, which it gives in preorder. */
function findCycleEntries(root: Term, visit: (term: Term) => void): { entries: Term[]; size: number } {
  const preorder = new Map<Term, number>();
  const isOnPath: boolean[] = [];
  const sizes: number[] = [];
  const entries = new Map<number, Term>();
  const path: number[] = [];
  let size = 0;
  const count = (amount: number): void => {
    if (path.length === 0) size += amount;
    else sizes[path[path.length - 1]] += amount;
  };

  // Null closes the last node of the path.
  const stack: (Term | null)[] = [root];
  for (let term = stack.pop(); term !== undefined; term = stack.pop()) {
    if (term === null) {
      const node = path.pop()!;
      isOnPath[node] = false;
      if (entries.has(node)) {
        size += sizes[node];
        sizes[node] = 1;
      }
      count(sizes[node]);
      continue;
    }
    visit(term);
    const known = term.args.length === 0 ? undefined : preorder.get(term);
    if (known !== undefined) {
      if (isOnPath[known]) entries.set(known, term);
      count(isOnPath[known] ? 1 : sizes[known]);
    } else if (term.args.length === 0) {
      count(term.name.length);
    } else {
      preorder.set(term, sizes.length);
      path.push(sizes.length);
      sizes.push(term.name.length);
      isOnPath.push(true);
      stack.push(null);
      for (let index = term.args.length - 1; index >= 0; index--) stack.push(term.args[index]);
    }
  }
  return { entries: [...entries].sort(([left], [right]) => left - right).map(([, entry]) => entry), size };
}
