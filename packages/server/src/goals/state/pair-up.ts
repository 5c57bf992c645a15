/**
 * For each of the texts `after` an edit, the index of the one that it was `before`, or undefined if it is new. A text
 * is itself wherever it has moved. A changed one is the text that has gone from the same place.
 */
export function pairUp(before: readonly string[], after: readonly string[]): (number | undefined)[] {
  const pairs = new Array<number | undefined>(after.length).fill(undefined);
  const unpaired = new Set(before.keys());
  const pair = (index: number, old: number | undefined): boolean => {
    if (old === undefined || !unpaired.delete(old)) return false;
    pairs[index] = old;
    return true;
  };

  // Both ends come first, so that one of two equal goals is not taken for the other.
  let start = 0;
  while (start < after.length && after[start] === before[start] && pair(start, start)) start++;
  for (let index = after.length - 1, old = before.length - 1; index >= start; index--, old--) {
    if (after[index] !== before[old] || !pair(index, old)) break;
  }

  const moved = new Map([...unpaired].map((old) => [before[old], old]));
  after.forEach((text, index) => pairs[index] === undefined && pair(index, moved.get(text)));

  let next = 0;
  for (const [index, old] of pairs.entries()) {
    if (old !== undefined) next = old + 1;
    else if (pair(index, next)) next++;
  }
  return pairs;
}
