import type { Lexeme } from './lexeme.js';
import { readLexeme } from './read-lexeme.js';
import { columnAfter, isSpace } from './spaces.js';
import { ASSUMPTION_ARROWS, type Token } from './token.js';

/** In `f _ ~> {-1}`, the brace opens the guesses and no comment. */
const NEGATIVE_GUESS = /\{-(?![-#\s])(?!.{0,1000}-\})/y;

/** Splits any text into tokens, comments included. `column` is where the text starts in its first line. */
export function tokenize(text: string, column = 0): Token[] {
  const tokens: Token[] = [];
  const scanner = new Scanner(text, 0, column);
  while (scanner.hasNext()) tokens.push(scanner.next());
  return tokens;
}

/** The tokens, without comments, from where `first` stands up to the offset `end`. */
export function codeTokens(text: string, first: Pick<Token, 'start' | 'column'>, end = text.length): Token[] {
  const tokens: Token[] = [];
  const scanner = new Scanner(text, first.start, first.column);
  while (scanner.hasNext() && scanner.offset < end) {
    const token = scanner.next();
    if (token.kind !== 'comment') tokens.push(token);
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

/** Reads tokens one by one. Call `hasNext` before each. */
export class Scanner {
  startsLine = true;
  private previous = '';

  constructor(
    private readonly text: string,
    public offset = 0,
    private column = 0,
  ) {}

  /** Moves to the next token, if there is one. */
  hasNext(): boolean {
    for (const { text } = this; this.offset < text.length; this.offset++) {
      const code = text.charCodeAt(this.offset);
      if (!isSpace(code)) return true;
      if (code === 10 || code === 13) this.startsLine = true;
      this.column = columnAfter(code, this.column);
    }
    return false;
  }

  /** Takes the text of `lexeme`, by default that of the next token. */
  next({ kind, text, end, problem }: Lexeme = this.read()): Token {
    const token = { kind, text, start: this.offset, end, column: this.column, startsLine: this.startsLine, problem };
    if (kind !== 'comment') {
      this.startsLine = false;
      this.previous = text;
    }
    let { column } = this;
    for (let offset = this.offset; offset < end; offset++) column = columnAfter(this.text.charCodeAt(offset), column);
    this.column = column;
    this.offset = end;
    return token;
  }

  private read(): Lexeme {
    const { text, offset } = this;
    if (text[offset] === '{' && ASSUMPTION_ARROWS.has(this.previous)) {
      NEGATIVE_GUESS.lastIndex = offset;
      if (NEGATIVE_GUESS.test(text)) return { kind: 'punctuation', text: '{', end: offset + 1 };
    }
    return readLexeme(text, offset, this.startsLine);
  }
}

function isSingle(text: string, kind: Token['kind']): boolean {
  const [token] = tokenize(text);
  return token?.kind === kind && token.text === text && !token.problem;
}
