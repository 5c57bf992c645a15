import type { SyntaxProblem } from '../tree/index.js';
import { isBroken, type ItemCache, type Piece } from './item-cache.js';

/** No declaration starts with one of these, so a line that does is meant to go on with the one above. */
const CONTINUATIONS = new Set(['|', '=', '->', '=>', '::', ',', ')', ']', 'then', 'else', 'of', 'in', 'deriving']);

/**
 * Where a declaration goes on at the margin, its lines are broken items. If they parse together, they become one item
 * with one error, which says to indent them.
 */
export function rejoin(pieces: readonly Piece[], cache: ItemCache): Piece[] {
  const result: Piece[] = [];
  for (let start = 0, end = 1; start < pieces.length; start = end++) {
    while (end < pieces.length && goesOn(pieces[end - 1], pieces[end])) end++;
    const joined = end - start > 1 ? join(pieces.slice(start, end), cache) : undefined;
    if (joined) result.push(joined);
    else for (let index = start; index < end; index++) result.push(pieces[index]);
  }
  return result;
}

function goesOn(before: Piece, { extent: { first }, item }: Piece): boolean {
  if (!isBroken(item) || !first.startsLine) return false;
  return isBroken(before.item) || CONTINUATIONS.has(first.text);
}

function join(run: readonly Piece[], cache: ItemCache): Piece | undefined {
  const extent = { first: run[0].extent.first, end: run[run.length - 1].extent.end };
  const problem = notIndented(run);
  const variant = `joined ${problem.fix?.edits.map(({ start }) => start)}`;
  const piece = cache.get(extent, variant, (whole) => ({ ...whole, problems: [...whole.problems, problem] }));
  return isBroken(piece.item) ? undefined : piece;
}

function notIndented([head, ...rest]: readonly Piece[]): SyntaxProblem {
  const origin = head.extent.first.start;
  const edits = rest.map(({ extent }) => extent.first.start - origin).map((start) => ({ start, end: start, text: ' ' }));
  return {
    code: 'syntax',
    start: edits[0].start,
    end: rest[0].extent.first.end - origin,
    message: 'This line goes on with the declaration above, so it must be indented.',
    fix: { title: rest.length > 1 ? 'Indent the lines' : 'Indent the line', edits },
  };
}
