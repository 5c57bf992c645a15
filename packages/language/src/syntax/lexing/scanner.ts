import { type Lexeme, readLexeme } from './lexemes.js';
import { ASSUMPTION_ARROWS, type Token } from './token.js';

const TAB_WIDTH = 8;
const WIDE_SPACE = /[\v\f\u0085\u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/;
/** Byte-order marks, zero-width spaces, direction marks, and the end-of-file mark of DOS. */
// eslint-disable-next-line no-control-regex
const INVISIBLE_SPACE = /[\ufeff\u200b\u200e\u200f\u2060\u001a]/;
/** In `f _ ~> {-1}`, the brace opens the guesses and no comment. */
const NEGATIVE_GUESS = /\{-(?![-#\s])(?!.*-\})/y;

/** Splits any text into tokens, comments included. `column` is where the text starts in its first line. */
export function tokenize(text: string, column = 0): Token[] {
  const tokens: Token[] = [];
  let startsLine = true;
  let previous = '';
  for (let start = 0; start < text.length; ) {
    const code = text.charCodeAt(start);
    if (code === 10 || code === 13) startsLine = true;
    if (isSpace(code)) {
      column = columnAfter(code, column);
      start++;
      continue;
    }
    const lexeme = opensNegativeGuess(text, start, previous) ? brace(start) : readLexeme(text, start, startsLine);
    const { kind, end, problem } = lexeme;
    tokens.push({ kind, text: lexeme.text, start, end, column, startsLine, problem });
    if (kind !== 'comment') {
      startsLine = false;
      previous = lexeme.text;
    }
    for (; start < end; start++) column = columnAfter(text.charCodeAt(start), column);
  }
  return tokens;
}

/** Whether `text` is an unqualified identifier, and no keyword. */
export function isIdentifier(text: string): boolean {
  return isSingle(text, 'name') && !text.includes('.');
}

/** Whether `text` is an unqualified operator that a program may define. */
export function isOperator(text: string): boolean {
  return isSingle(text, 'operator') && !/[\p{L}\p{N}]/u.test(text);
}

function isSingle(text: string, kind: Token['kind']): boolean {
  const [token] = tokenize(text);
  return token?.kind === kind && token.text === text && !token.problem;
}

function opensNegativeGuess(text: string, start: number, previous: string): boolean {
  if (text[start] !== '{' || !ASSUMPTION_ARROWS.has(previous)) return false;
  NEGATIVE_GUESS.lastIndex = start;
  return NEGATIVE_GUESS.test(text);
}

function brace(start: number): Lexeme {
  return { kind: 'punctuation', text: '{', end: start + 1 };
}

function isSpace(code: number): boolean {
  if (code === 32 || code === 10 || code === 13 || code === 9) return true;
  if (code > 32 && code < 127) return false;
  const character = String.fromCharCode(code);
  return WIDE_SPACE.test(character) || INVISIBLE_SPACE.test(character);
}

function columnAfter(code: number, column: number): number {
  if (code >= 32 && code < 127) return column + 1;
  if (code === 10 || code === 13 || code === 12) return 0;
  if (code === 9) return column + TAB_WIDTH - (column % TAB_WIDTH);
  const isSecondHalf = code >= 0xdc00 && code <= 0xdfff;
  const isAccent = code >= 0x300 && code <= 0x36f;
  return isSecondHalf || isAccent || INVISIBLE_SPACE.test(String.fromCharCode(code)) ? column : column + 1;
}
