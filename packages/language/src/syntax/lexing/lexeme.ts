import type { SyntaxProblem } from '../tree/index.js';
import { lookAlikeProblem } from './look-alikes.js';
import type { Token, TokenKind } from './token.js';

/** A token without its place in the line. */
export type Lexeme = Pick<Token, 'kind' | 'text' | 'end' | 'problem'>;

/** What the sticky `pattern` matches at `start`, or the empty string. */
export function match(pattern: RegExp, text: string, start: number): string {
  pattern.lastIndex = start;
  return pattern.test(text) ? text.slice(start, pattern.lastIndex) : '';
}

export function lexeme(kind: TokenKind, text: string, start: number, problem?: SyntaxProblem): Lexeme {
  return { kind, text, end: start + text.length, problem };
}

export function invalid(text: string, start: number, message: string): Lexeme {
  return lexeme('invalid', text, start, { code: 'syntax', start, end: start + text.length, message });
}

/** A token that is read as `plain`, with an error unless it is written so. */
export function repaired(kind: TokenKind, written: string, start: number, plain: string): Lexeme {
  const problem = plain === written ? undefined : lookAlikeProblem(written, start, plain);
  return { kind, text: plain, end: start + written.length, problem };
}
