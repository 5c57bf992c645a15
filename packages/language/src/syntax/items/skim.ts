import { Scanner } from '../lexing/scanner.js';
import type { Token } from '../lexing/token.js';

/**
 * Whole tokens on one line, in ASCII, with no quote, brace, semicolon, `~`, `--` or double backquote among them. So
 * nothing in it can start or end an item, or change how the text after it is read.
 */
const PLAIN_RUN = /(?:[\t !#-&(-,.-:<-_a-z|]|-(?!-)|`(?!`)){1,200}(?:(?<=[,()[\]])|(?<!\s)(?=\s|$))/y;

/**
 * The tokens of a file as far as they tell where its items are, without comments. Within a line, a run of plain tokens
 * becomes one token with no text. That makes the only pass over the whole file, which each edit repeats, a quick one.
 */
export function skim(code: string): Token[] {
  const tokens: Token[] = [];
  const scanner = new Scanner(code);
  let inHeader = false;
  while (scanner.hasNext()) {
    PLAIN_RUN.lastIndex = scanner.offset;
    if (!scanner.startsLine && !inHeader && PLAIN_RUN.test(code)) {
      tokens.push(scanner.next({ kind: 'name', text: '', end: PLAIN_RUN.lastIndex, problem: undefined }));
      continue;
    }
    const token: Token = scanner.next();
    if (token.kind === 'comment') continue;
    inHeader = tokens.length === 0 ? token.text === 'module' : inHeader && token.text !== 'where';
    tokens.push(token);
  }
  return tokens;
}
