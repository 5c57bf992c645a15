import type { Token } from '../lexing/token.js';
import type { Span, SyntaxFix, SyntaxProblem } from '../tree/index.js';

/** Where the parser gave up. */
export interface Stop {
  /** The written tokens that it read, and those after. */
  readonly read: readonly Token[];
  readonly rest: readonly Token[];
  /** Absent where the item, or a line of a block, ended. */
  readonly found?: Token;
  /** Such as "a type", or empty. */
  readonly expected: string;
}

export function problem({ start, end }: Span, message: string, fix?: SyntaxFix): SyntaxProblem {
  return { code: 'syntax', start, end, message, ...(fix && { fix }) };
}
