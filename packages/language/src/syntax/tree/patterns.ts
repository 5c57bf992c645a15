import type { Field, Literal, Name, Span, Wildcard } from './names.js';

/** A negative number, such as `-1`, is one `Literal`. */
export type Pattern =
  | Wildcard
  | Literal
  | NamePattern
  | PatternChain
  | ParenthesizedPattern
  | TuplePattern
  | ListPattern
  | AsPattern
  | LazyPattern
  | RecordPattern;

/** `x`, `Nothing`, `Just p` or the functional pattern `f p q`: only the scope can tell which. */
export interface NamePattern extends Span {
  readonly kind: 'name-pattern';
  readonly name: Name;
  readonly args: readonly Pattern[];
}

/** `p0 op0 p1 op1 p2 …` before fixities are applied. It has one operand more than operators. */
export interface PatternChain extends Span {
  readonly kind: 'pattern-chain';
  readonly operands: readonly Pattern[];
  readonly operators: readonly Name[];
}

export interface ParenthesizedPattern extends Span {
  readonly kind: 'parenthesized-pattern';
  readonly pattern: Pattern;
}

export interface TuplePattern extends Span {
  readonly kind: 'tuple-pattern';
  /** None for `()`, otherwise two or more. */
  readonly elements: readonly Pattern[];
}

export interface ListPattern extends Span {
  readonly kind: 'list-pattern';
  readonly elements: readonly Pattern[];
}

/** `name@pattern`. */
export interface AsPattern extends Span {
  readonly kind: 'as-pattern';
  readonly name: Name;
  readonly pattern: Pattern;
}

/** `~pattern`. */
export interface LazyPattern extends Span {
  readonly kind: 'lazy-pattern';
  readonly pattern: Pattern;
}

/** `C { field = pattern, … }`. */
export interface RecordPattern extends Span {
  readonly kind: 'record-pattern';
  readonly name: Name;
  readonly fields: readonly Field<Pattern>[];
}
