import { layOut } from '../lexing/layout.js';
import { CLOSING_BRACKETS, isVirtual, type Token } from '../lexing/token.js';

/** The first and the last token of an item. */
export interface Extent {
  readonly first: Token;
  readonly last: Token;
}

/** A header that reaches one of these has lost its `where`. */
const BEYOND_HEADER = new Set(['import', 'data', 'type', 'newtype', 'class', 'instance', '=', '::', '?-']);
const CLOSERS = new Set(CLOSING_BRACKETS.values());

/** Cuts the tokens of a file, without comments, into top-level items. It needs no item to be well-formed. */
export function splitIntoItems(tokens: readonly Token[]): Extent[] {
  const headerLength = measureHeader(tokens);
  const body = tokens.slice(headerLength);
  const closers = matchBraces(body);
  const hasBraces = closers.get(0) === body.length - 1;
  const chunks = hasBraces ? [body.slice(1, -1)] : splitAtMargin(body, closers);
  const items = [tokens.slice(0, headerLength), ...chunks.flatMap(splitAtSemicolons)];
  return items.filter((item) => item.length > 0).map((item) => ({ first: item[0], last: item[item.length - 1] }));
}

/** Indentation means nothing in a header, so it runs to its `where`. */
function measureHeader(tokens: readonly Token[]): number {
  if (tokens[0]?.text !== 'module') return 0;
  const stop = tokens.findIndex(({ text }) => text === 'where' || BEYOND_HEADER.has(text));
  return tokens[stop]?.text === 'where' ? stop + 1 : 0;
}

/** For the index of each `{` that is closed, that of its `}`. */
function matchBraces(tokens: readonly Token[]): Map<number, number> {
  const closers = new Map<number, number>();
  const open: number[] = [];
  tokens.forEach(({ text }, index) => {
    if (text === '{') open.push(index);
    const opener = text === '}' ? open.pop() : undefined;
    if (opener !== undefined) closers.set(opener, index);
  });
  return closers;
}

/** An item starts on each line that is indented no further than those of the items before, except within braces. */
function splitAtMargin(tokens: readonly Token[], closers: ReadonlyMap<number, number>): Token[][] {
  const chunks: Token[][] = [];
  let margin = tokens[0]?.column ?? 0;
  let start = 0;
  for (let index = 0; index < tokens.length; index++) {
    const { text, column, startsLine } = tokens[index];
    if (startsLine && column <= margin && text !== 'where') {
      chunks.push(tokens.slice(start, index));
      start = index;
      margin = column;
    }
    if (text === '{') index = closers.get(index) ?? index;
  }
  chunks.push(tokens.slice(start));
  return chunks;
}

/** Splits `a = 1; b = 2`. A semicolon in a block, as in `where a = 1; b = 2`, belongs to the block. */
function splitAtSemicolons(chunk: Token[]): Token[][] {
  if (!chunk.some(({ text }) => text === ';')) return [chunk];
  const items: Token[][] = [[]];
  let depth = 0;
  for (const token of layOut(chunk).tokens) {
    if (CLOSING_BRACKETS.has(token.text)) depth++;
    else if (CLOSERS.has(token.text)) depth--;
    if (token.text === ';' && depth === 0) items.push([]);
    else if (!isVirtual(token)) items[items.length - 1].push(token);
  }
  return items;
}
