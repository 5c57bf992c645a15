import { quote } from '../lexing/look-alikes.js';
import type { Token } from '../lexing/token.js';
import type { SyntaxProblem } from '../tree/index.js';
import { type Slip, SLIPS, type Suspect } from './slips.js';

/** Each trial parses the item again, so there are few, and none for a huge item. */
const MOST_TRIALS = 8;
const MOST_TOKENS = 2_000;

/**
 * Looks on the line of the syntax error at `offset` for a common slip. It counts only if mending it makes the whole
 * item parse, so that no message blames the wrong thing.
 */
export function findSlip(
  text: string,
  tokens: readonly Token[],
  offset: number,
  parses: (text: string) => boolean,
): SyntaxProblem | undefined {
  if (tokens.length > MOST_TOKENS) return undefined;
  const suspects = suspectsAt(tokens, offset);
  let trials = 0;
  for (const slip of SLIPS) {
    for (const suspect of suspects) {
      const { start, text: whole } = suspect.token;
      const written = slip.written.exec(whole)?.[0];
      if (!written || !slip.where(suspect)) continue;
      if (++trials > MOST_TRIALS) return undefined;
      const end = written === whole ? suspect.token.end : start + written.length;
      const editEnd = slip.meant === '' && !suspect.previous ? (suspect.next?.start ?? end) : end;
      if (parses(text.slice(0, start) + slip.meant + text.slice(editEnd))) {
        const fix = { title: titleOf(slip, written), edits: [{ start, end: editEnd, text: slip.meant }] };
        return { code: 'syntax', start, end, message: slip.message, fix };
      }
    }
  }
  return undefined;
}

/** The item's first token, and those on the line of `offset`. */
function suspectsAt(tokens: readonly Token[], offset: number): Suspect[] {
  const first = tokens.findLastIndex(({ start, startsLine }) => startsLine && start <= offset);
  const after = tokens.findIndex(({ startsLine }, index) => startsLine && index > first);
  const firstIndexes = new Map(tokens.map(({ text }, index) => [text, index] as const).reverse());
  const has = (text: string): boolean => firstIndexes.has(text);
  return tokens.flatMap((token, index): Suspect[] => {
    if (index > 0 && (index < first || (after >= 0 && index >= after))) return [];
    const follows = (text: string): boolean => (firstIndexes.get(text) ?? index) < index;
    return [{ token, previous: tokens[index - 1], next: tokens[index + 1], opening: tokens[0].text, follows, has }];
  });
}

function titleOf({ meant }: Slip, written: string): string {
  return meant ? `Replace with ${quote(meant.trim())}` : `Remove ${quote(written)}`;
}
