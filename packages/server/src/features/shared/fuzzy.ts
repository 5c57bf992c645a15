/**
 * How well a name fits what was typed, ignoring case: 0 if it is the same, 1 if it starts so, 2 if it holds it, and 3
 * if it has its letters in order. Undefined if it does not fit.
 */
export function matchRank(typed: string, name: string): number | undefined {
  const wanted = typed.toLowerCase();
  const candidate = name.toLowerCase();
  if (candidate.startsWith(wanted)) return candidate === wanted ? 0 : 1;
  if (candidate.includes(wanted)) return 2;
  let position = 0;
  for (const letter of wanted) {
    position = candidate.indexOf(letter, position) + 1;
    if (position === 0) return undefined;
  }
  return 3;
}
