/**
 * A half-open range of UTF-16 offsets. In a syntax tree, offsets count from the start of the top-level item, so that
 * the tree stays valid when the item moves.
 */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/**
 * One occurrence of an identifier, an operator or a module name. Case says nothing about what it names.
 *
 * The range covers the qualifier but no brackets or backquotes, so `text` always starts at `end - text.length`.
 * The built-in `(,)`, `(,,)` and, in types, `[]`, `()` and `(->)` are the exception: they keep their brackets.
 */
export interface Name extends Span {
  readonly kind: 'name';
  /** Without the qualifier. A module name is all here, dots included. */
  readonly text: string;
  /** `Data.List` in `Data.List.sort`. */
  readonly qualifier?: string;
}

export interface Literal extends Span {
  readonly kind: 'literal';
  readonly value: LiteralValue;
}

/** Numbers are negative only in patterns. */
export type LiteralValue =
  /** In decimal, whatever base it was written in. */
  | { readonly kind: 'integer'; readonly digits: string }
  | { readonly kind: 'float'; readonly value: number }
  | { readonly kind: 'character'; readonly code: number }
  | { readonly kind: 'string'; readonly text: string };

/** `_`: in a pattern it matches anything, and in an expression it is an anonymous free variable. */
export interface Wildcard extends Span {
  readonly kind: 'wildcard';
}

/** `name = value` in a record construction, update or pattern. */
export interface Field<Value> extends Span {
  readonly kind: 'field';
  readonly name: Name;
  readonly value: Value;
}
