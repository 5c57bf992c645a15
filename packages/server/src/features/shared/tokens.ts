import { itemAt, type ParsedFile, type PlacedItem, type Token, tokenize } from '@cocurry/language';

/** The tokens of an item, without comments, with offsets into the file. */
export function tokensOfItem(parsed: ParsedFile, { item, offset }: PlacedItem): Token[] {
  return tokensBetween(parsed, offset, offset + item.text.length).filter((token) => token.kind !== 'comment');
}

/** The tokens from the start of the item at `offset` up to the next item, comments included. */
export function tokensAround(parsed: ParsedFile, offset: number): Token[] {
  const next = parsed.items.find((placed) => placed.offset > offset);
  return tokensBetween(parsed, itemAt(parsed, offset)?.offset ?? 0, next?.offset ?? parsed.code.length);
}

/** Whether what is typed at `offset` is no code, but part of a comment, a literal or the prose of a literate file. */
export function isInText(parsed: ParsedFile, tokens: readonly Token[], offset: number): boolean {
  const token = tokens.findLast(({ start }) => start < offset);
  if (token && (token.kind === 'comment' || /^(["']|\{-)/.test(token.text))) {
    const isClosed = token.kind !== 'invalid' && !token.text.startsWith('--');
    if (offset < token.end || (offset === token.end && !isClosed)) return true;
  }
  const start = lineStartOf(parsed, offset);
  return parsed.text[start] !== '>' && parsed.text.slice(start, offset) !== parsed.code.slice(start, offset);
}

export function lineStartOf(parsed: ParsedFile, offset: number): number {
  return offset - parsed.lines.positionAt(offset).character;
}

export function lineEndOf(parsed: ParsedFile, offset: number): number {
  return parsed.lines.offsetAt({ line: parsed.lines.positionAt(offset).line, character: Infinity });
}

/** Splits `Data.List.sort` or `M.+` at the end of its qualifier. */
export function splitQualified(text: string): { qualifier?: string; name: string } {
  const qualifier = /^(?:[\p{L}_][\p{L}\p{N}\p{M}_']*\.(?=.))+/u.exec(text)?.[0];
  return qualifier ? { qualifier: qualifier.slice(0, -1), name: text.slice(qualifier.length) } : { name: text };
}

function tokensBetween(parsed: ParsedFile, start: number, end: number): Token[] {
  const before = parsed.code.slice(lineStartOf(parsed, start), start);
  const column = tokenize(`${before}x`).at(-1)?.column;
  return tokenize(parsed.code.slice(start, end), column)
    .map((token) => ({ ...token, start: start + token.start, end: start + token.end }));
}
