import type { Span, SyntaxProblem } from '../tree/index.js';

export type TokenKind =
  /** An identifier, with its qualifier. */
  | 'name'
  /** A symbolic operator, with its qualifier. */
  | 'operator'
  | 'keyword'
  /** Brackets, `,`, `;`, `_`, the backquote, and reserved symbols such as `=` and `->`. */
  | 'punctuation'
  | 'number'
  | 'character'
  | 'string'
  /** Pragmas too. */
  | 'comment'
  /** Always has a problem. */
  | 'invalid';

export interface Token extends Span {
  readonly kind: TokenKind;
  /** As written, but with a look-alike such as `→` replaced by what it stands for. */
  readonly text: string;
  /** For layout: from 0, with tab stops every 8 columns. */
  readonly column: number;
  /** Whether only space and comments come before it on its line. */
  readonly startsLine: boolean;
  readonly problem?: SyntaxProblem;
}

export const KEYWORDS: ReadonlySet<string> = new Set(
  `case class data default deriving do else external fcase free if import in infix infixl infixr instance let module
  newtype of then type where`.split(/\s+/),
);

export const RESERVED_SYMBOLS: ReadonlySet<string> = new Set(['..', '::', '=', '\\', '|', '<-', '->', '@', '~', '=>']);

/** `~>` is one only before `{`. */
export const ASSUMPTION_ARROWS: ReadonlySet<string> = new Set(['~>', '⇝', '↝']);

export const CLOSING_BRACKETS: ReadonlyMap<string, string> = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);

/** 1 for an opening bracket, -1 for a closing one, and otherwise 0. */
export function depthChange({ text }: Token): number {
  if (text === '(' || text === '[' || text === '{') return 1;
  return text === ')' || text === ']' || text === '}' ? -1 : 0;
}

/** Whether the layout rule made the token, so that it stands for no text. */
export function isVirtual(token: Token): boolean {
  return token.start === token.end;
}
