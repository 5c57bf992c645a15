import type { Item, SyntaxProblem } from '../tree/index.js';
import type { ItemCache } from './item-cache.js';
import type { Extent } from './split.js';

export interface Piece {
  readonly extent: Extent;
  readonly item: Item;
}

/** No declaration starts with one of these, so a line that does is meant to go on with the one above. */
const CONTINUATIONS = new Set(['|', '=', '->', '=>', '::', ',', ')', ']', 'then', 'else', 'of', 'in', 'deriving']);

/**
 * Parses each extent. Where a declaration goes on at the margin, its lines are broken items; if they parse together,
 * they become one item with one error, which says to indent them.
 */
export function rejoin(extents: readonly Extent[], cache: ItemCache): Piece[] {
  const pieces = extents.map((extent) => ({ extent, item: cache.get(extent) }));
  const result: Piece[] = [];
  for (let start = 0, end = 1; start < pieces.length; start = end++) {
    while (end < pieces.length && goesOn(pieces[end - 1], pieces[end])) end++;
    const run = pieces.slice(start, end);
    const joined = run.length > 1 ? join(run, cache) : undefined;
    for (const piece of joined ? [joined] : run) result.push(piece);
  }
  return result;
}

function goesOn(before: Piece, { extent: { first }, item }: Piece): boolean {
  if (item.declaration.kind !== 'broken' || !first.startsLine) return false;
  return before.item.declaration.kind === 'broken' || CONTINUATIONS.has(first.text);
}

function join(run: readonly Piece[], cache: ItemCache): Piece | undefined {
  const extent = { first: run[0].extent.first, last: run[run.length - 1].extent.last };
  const item = cache.get(extent, (whole) => ({ ...whole, problems: [...whole.problems, notIndented(run)] }));
  return item.declaration.kind === 'broken' ? undefined : { extent, item };
}

function notIndented([head, ...rest]: readonly Piece[]): SyntaxProblem {
  const origin = head.extent.first.start;
  const edits = rest.map(({ extent }) => ({ start: extent.first.start - origin, end: extent.first.start - origin, text: ' ' }));
  return {
    code: 'syntax',
    start: edits[0].start,
    end: rest[0].extent.first.end - origin,
    message: 'This line goes on with the declaration above, so it must be indented.',
    fix: { title: rest.length > 1 ? 'Indent the lines' : 'Indent the line', edits },
  };
}
