import type { Name, Span, Wildcard } from './names.js';

/**
 * A type as written. A `Name` is a type constructor or, failing that, a type variable; `[]` and `(,)`, `(,,)` and so on
 * name the built-in constructors, and so does `(->)`. Brackets leave no node.
 */
export type TypeExpression = Name | Wildcard | TypeApplication | FunctionType | ListType | TupleType;

export interface TypeApplication extends Span {
  readonly kind: 'type-application';
  readonly callee: TypeExpression;
  /** At least one. */
  readonly args: readonly TypeExpression[];
}

export interface FunctionType extends Span {
  readonly kind: 'function-type';
  readonly parameter: TypeExpression;
  readonly result: TypeExpression;
}

export interface ListType extends Span {
  readonly kind: 'list-type';
  readonly element: TypeExpression;
}

export interface TupleType extends Span {
  readonly kind: 'tuple-type';
  /** None for `()`, otherwise two or more. */
  readonly elements: readonly TypeExpression[];
}

/** `Eq a`, or `Eq (m a)`. */
export interface Constraint extends Span {
  readonly kind: 'constraint';
  readonly class: Name;
  readonly type: TypeExpression;
}

/** `context => type`. */
export interface QualifiedType extends Span {
  readonly kind: 'qualified-type';
  readonly context: readonly Constraint[];
  readonly type: TypeExpression;
}
