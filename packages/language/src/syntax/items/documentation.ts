/** What may stand between the start of a line and a declaration that the comment above is about. */
const LEAD_IN = /^\s*(?:(?:[=|{,(]|where|let)\s*)?$/;
const LONGEST_LEAD_IN = 200;
const LONGEST_BLOCK_COMMENT = 10_000;

/**
 * The documentation of what starts at `offset`: the comment directly above its line, or else a `-- ^` comment after
 * it. Comment marks are taken off.
 */
export function documentationAt(code: string, offset: number): string | undefined {
  const start = lineStart(code, offset, LONGEST_LEAD_IN);
  const above = LEAD_IN.test(code.slice(start, offset)) ? commentAbove(code, start) : undefined;
  return above || /^[^\r\n]*?--\s?\^(.*)/.exec(code.slice(offset, offset + 300))?.[1].trim() || undefined;
}

function commentAbove(code: string, start: number): string {
  const lines: string[] = [];
  while (start > 0) {
    const end = start - (code.startsWith('\r\n', start - 2) ? 2 : 1);
    start = lineStart(code, end, Infinity);
    const line = code.slice(start, end).trim();
    if (lines.length === 0 && line.endsWith('-}') && !line.startsWith('--')) return blockCommentBefore(code, end);
    if (!line.startsWith('--') || /^--\s?\^/.test(line)) break;
    if (!/^-{4,}$/.test(line)) lines.push(line.replace(/^-+(?: ?\|(?!\S))? ?/, ''));
  }
  return lines.reverse().join('\n').trim();
}

function blockCommentBefore(code: string, end: number): string {
  const reach = Math.max(0, end - LONGEST_BLOCK_COMMENT);
  const start = reach + code.slice(reach, end).lastIndexOf('{-');
  const startsLine = start >= reach && code.slice(lineStart(code, start, LONGEST_LEAD_IN), start).trim() === '';
  const text = code.slice(start + 2, end).trimEnd().slice(0, -2);
  if (!startsLine || text.startsWith('#') || text.includes('-}')) return '';
  const lines = text.replace(/^\s*\|/, '').split(/\r\n?|\n/);
  return lines.map((line) => line.trim()).join('\n').trim();
}

function lineStart(code: string, offset: number, reach: number): number {
  let start = offset;
  while (start > 0 && offset - start < reach && code[start - 1] !== '\n' && code[start - 1] !== '\r') start--;
  return start;
}
