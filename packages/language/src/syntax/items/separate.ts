import { BLOCK_KEYWORDS } from '../lexing/layout.js';
import { codeTokens } from '../lexing/scanner.js';
import type { Token } from '../lexing/token.js';
import { brokenDeclaration } from '../parsing/broken.js';
import type { Item, SyntaxProblem } from '../tree/index.js';
import { isBroken, type ItemCache, type Piece } from './item-cache.js';
import { extentOf, splitAtMargin } from './split.js';

/**
 * A declaration that is indented by mistake reads as part of the one above, and breaks it. This cuts such an item
 * before the line of its error, if all the parts then parse. The part above is saved. Those below might as well be
 * local declarations that lack their `where`, so they stay broken, with one error between them.
 */
export function separate(piece: Piece, code: string, cache: ItemCache): Piece[] | undefined {
  const { item, extent } = piece;
  if (!isBroken(item) || item.problems.length !== 1) return undefined;
  const tokens = codeTokens(code, extent.first, extent.end);
  const error = extent.first.start + item.problems[0].start;
  const cut = tokens.findLastIndex(({ startsLine, start }) => startsLine && start <= error);
  if (cut <= 0 || !standsApart(tokens[cut], tokens.slice(0, cut))) return undefined;
  const above = cache.get(extentOf(tokens.slice(0, cut)));
  const strays = splitAtMargin(tokens.slice(cut)).map(extentOf);
  if (isBroken(above.item) || strays.some((stray) => isBroken(cache.get(stray).item))) return undefined;
  const surplus = strays.length === 1 ? surplusSpaces(code, tokens[cut], extent.first.column) : 0;
  return [above, ...strays.map((stray, index) => {
    const problems = index === 0 ? [tooFarIn(stray.first, surplus)] : [];
    const variant = index === 0 ? `stray ${surplus}` : 'stray';
    return cache.get(stray, variant, (whole) => asBroken(whole, stray.first.column, problems));
  })];
}

/** Whether `first` can hardly be meant as an entry of a block in what comes before it. */
function standsApart(first: Token, before: readonly Token[]): boolean {
  if (!before.some(({ text }) => BLOCK_KEYWORDS.has(text))) return !['class', 'instance'].includes(before[0].text);
  const isOutermost = before.slice(1).every(({ startsLine, column }) => !startsLine || column > first.column);
  return isOutermost && first.column <= before[0].column + 1;
}

/** How many spaces to take from before `first` to bring it to `margin`, or 0 if they are not all plain spaces. */
function surplusSpaces(code: string, { start, column }: Token, margin: number): number {
  const before = code.slice(start - (column - margin), start);
  return /^ +$/.test(before) ? before.length : 0;
}

function asBroken({ text }: Item, column: number, problems: SyntaxProblem[]): Item {
  return { text, declaration: brokenDeclaration(codeTokens(text, { start: 0, column }), text.length), problems };
}

function tooFarIn({ start, end }: Token, spaces: number): SyntaxProblem {
  const message = 'This line is indented, so it reads as part of the declaration above. '
    + 'Line it up with that declaration, or put `where` before it.';
  const fix = { title: 'Remove the indentation', edits: [{ start: -spaces, end: 0, text: '' }] };
  return { code: 'syntax', start: 0, end: end - start, message, ...(spaces > 0 && { fix }) };
}
