import { layOut } from '../lexing/layout.js';
import { codeTokens } from '../lexing/scanner.js';
import { depthChange, isVirtual, type Token } from '../lexing/token.js';
import { skim } from './skim.js';

/** The first token of an item, and the offset where its last token ends. */
export interface Extent {
  readonly first: Token;
  readonly end: number;
}

/** A header that reaches one of these has lost its `where`. */
const BEYOND_HEADER = new Set(['import', 'data', 'type', 'newtype', 'class', 'instance', '=', '::', '?-']);

/** Cuts a file into top-level items. It needs no item to be well-formed. */
export function splitIntoItems(code: string): Extent[] {
  const tokens = skim(code);
  const header = tokens.splice(0, measureHeader(tokens));
  const closers = matchBraces(tokens);
  const extents = header.length > 0 ? [extentOf(header)] : [];
  const hasBraces = closers.get(0) === tokens.length - 1;
  for (const chunk of hasBraces ? [tokens.slice(1, -1)] : splitAtMargin(tokens, closers)) {
    if (chunk.some(({ text }) => text === ';')) {
      for (const item of splitAtSemicolons(code, extentOf(chunk))) extents.push(extentOf(item));
    } else if (chunk.length > 0) {
      extents.push(extentOf(chunk));
    }
  }
  return extents;
}

/**
 * An item starts on each line that is indented no further than those of the items before, except within braces. A goal
 * may be indented further, as an editor leaves it after a `where` block.
 */
export function splitAtMargin(tokens: readonly Token[], closers = matchBraces(tokens)): Token[][] {
  const chunks: Token[][] = [];
  const usual = usualMargin(tokens);
  let margin = tokens[0]?.column ?? 0;
  let start = 0;
  for (let index = 0; index < tokens.length; index++) {
    const { text, column, startsLine } = tokens[index];
    if (index > 0 && startsLine && ((column <= margin && text !== 'where') || text === '?-')) {
      chunks.push(tokens.slice(start, index));
      start = index;
      margin = Math.min(margin, Math.max(column, usual));
    }
    if (text === '{') index = closers.get(index) ?? index;
  }
  chunks.push(tokens.slice(start));
  return chunks;
}

export function extentOf(tokens: readonly Token[]): Extent {
  return { first: tokens[0], end: tokens[tokens.length - 1].end };
}

/** In an indented file, one line that lacks its indentation must not take all the rest for its own. */
function usualMargin(tokens: readonly Token[]): number {
  const votes = new Array<number>((tokens[0]?.column ?? 0) + 1).fill(0);
  if (votes.length === 1) return 0;
  for (const { kind, column, startsLine } of tokens) {
    if (startsLine && kind === 'name' && column < votes.length) votes[column]++;
  }
  return votes.reduce((best, count, column) => (count > votes[best] ? column : best), 0);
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

/** Splits `a = 1; b = 2`. A semicolon in a block, as in `where a = 1; b = 2`, belongs to the block. */
function splitAtSemicolons(code: string, { first, end }: Extent): Token[][] {
  const items: Token[][] = [[]];
  let depth = 0;
  for (const token of layOut(codeTokens(code, first, end)).tokens) {
    depth += depthChange(token);
    if (token.text === ';' && depth === 0) items.push([]);
    else if (!isVirtual(token)) items[items.length - 1].push(token);
  }
  return items.filter((item) => item.length > 0);
}
