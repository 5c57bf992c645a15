import { listed, type Place, type ProblemFix, quoted } from '../diagnostics/index.js';
import type { Name } from '../syntax/index.js';

/** As it is written, with its qualifier. */
export function spell(name: Name): string {
  return name.qualifier ? `${name.qualifier}.${name.text}` : name.text;
}

export function startsUpperCase(name: string): boolean {
  return /^[\p{Lu}\p{Lt}]/u.test(name);
}

export function isSymbolic(name: string): boolean {
  return !/^[\p{L}_]/u.test(name);
}

/** Whether convention, though not the language, makes it the name of a constructor. */
export function looksLikeConstructor(name: string): boolean {
  return name[0] === ':' || startsUpperCase(name);
}

export interface Advice {
  readonly message: string;
  readonly fixes?: readonly ProblemFix[];
}

/** Adds a question to the message and a fix for each suggestion. */
export function respellings(message: string, place: Place, suggestions: readonly string[]): Advice {
  if (suggestions.length === 0) return { message };
  return {
    message: `${message} Did you mean ${listed(suggestions.map(quoted), 'or')}?`,
    fixes: suggestions.map((text) => ({ title: `Change to ${quoted(text)}`, edits: [{ ...place, text }] })),
  };
}

/** Up to three candidates that `word` may be a slip for, the nearest first; among equals, the earlier. */
export function similarNames(word: string, candidates: Iterable<string>): string[] {
  if (word.length > longestWord) return [];
  const lowerWord = word.toLowerCase();
  const symbolic = isSymbolic(word);
  const limit = word.length < 3 && !symbolic ? 0 : word.length < 6 ? 1 : 2;
  const distances = new Map<string, number>();
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) > limit || candidate === word) continue;
    const distance = editDistance(lowerWord, candidate.toLowerCase(), limit);
    if (distance > limit || isSymbolic(candidate) !== symbolic) continue;
    distances.set(candidate, distance + (startsUpperCase(word) === startsUpperCase(candidate) ? 0 : 0.5));
  }
  const ranked = [...distances].sort((first, second) => first[1] - second[1]);
  return ranked.filter(([, distance]) => distance < ranked[0][1] + 1).slice(0, 3).map(([name]) => name);
}

const longestWord = 100;

/** Counts insertions, deletions, replacements and swaps of neighbours. Any result above `limit` means "too far". */
function editDistance(first: string, second: string, limit: number): number {
  let start = 0;
  while (start < first.length && first[start] === second[start]) start++;
  const [left, right] = [first.slice(start), second.slice(start)];
  if (left === '' || right === '') return left.length + right.length;
  if (limit === 0) return 1;
  const after = (fromLeft: number, fromRight: number): number =>
    1 + editDistance(left.slice(fromLeft), right.slice(fromRight), limit - 1);
  const swapped = left[0] === right[1] && left[1] === right[0];
  return Math.min(after(1, 1), after(1, 0), after(0, 1), swapped ? after(2, 2) : Infinity);
}
