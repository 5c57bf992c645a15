import type { LocalDeclaration, RightSide } from './declarations.js';
import type { Field, Literal, Name, Span, Wildcard } from './names.js';
import type { Pattern } from './patterns.js';
import type { QualifiedType } from './types.js';

/** A `Name` is a variable, function or constructor, also where it is written `(+)`, `(:)` or `(,)`. */
export type Expression =
  | Name
  | Literal
  | Wildcard
  | Application
  | OperatorChain
  | LeftSection
  | RightSection
  | Parenthesized
  | Tuple
  | List
  | Enumeration
  | Comprehension
  | Lambda
  | Let
  | If
  | Case
  | Do
  | Typed
  | RecordExpression
  | CyclicTerm;

export interface Application extends Span {
  readonly kind: 'application';
  readonly callee: Expression;
  /** At least one. */
  readonly args: readonly Expression[];
}

/**
 * `e0 op0 e1 op1 e2 …` before fixities are applied. It has one operand more than operators. A lone `- e` is a chain
 * with no operator.
 */
export interface OperatorChain extends Span {
  readonly kind: 'operator-chain';
  readonly operands: readonly (Expression | Negation)[];
  readonly operators: readonly Name[];
}

/** An operand with a unary minus in front. How far the minus reaches depends on the fixities in the chain. */
export interface Negation extends Span {
  readonly kind: 'negation';
  readonly operand: Expression;
}

/** `(operand op)`. The operand may be a chain. */
export interface LeftSection extends Span {
  readonly kind: 'left-section';
  readonly operand: Expression;
  readonly operator: Name;
}

/** `(op operand)`. The operand may be a chain. */
export interface RightSection extends Span {
  readonly kind: 'right-section';
  readonly operator: Name;
  readonly operand: Expression;
}

export interface Parenthesized extends Span {
  readonly kind: 'parenthesized';
  readonly expression: Expression;
}

export interface Tuple extends Span {
  readonly kind: 'tuple';
  /** None for `()`, otherwise two or more. */
  readonly elements: readonly Expression[];
}

export interface List extends Span {
  readonly kind: 'list';
  readonly elements: readonly Expression[];
}

/** `[from, next .. to]`. */
export interface Enumeration extends Span {
  readonly kind: 'enumeration';
  readonly from: Expression;
  readonly next?: Expression;
  readonly to?: Expression;
}

/** `[element | statements]`. */
export interface Comprehension extends Span {
  readonly kind: 'comprehension';
  readonly element: Expression;
  readonly statements: readonly Statement[];
}

export interface Lambda extends Span {
  readonly kind: 'lambda';
  readonly patterns: readonly Pattern[];
  readonly body: Expression;
}

export interface Let extends Span {
  readonly kind: 'let';
  readonly declarations: readonly LocalDeclaration[];
  readonly body: Expression;
}

export interface If extends Span {
  readonly kind: 'if';
  readonly condition: Expression;
  readonly then: Expression;
  readonly otherwise: Expression;
}

export interface Case extends Span {
  readonly kind: 'case';
  /** Set for `fcase`. */
  readonly flexible: boolean;
  readonly subject: Expression;
  readonly branches: readonly Branch[];
}

export interface Branch extends Span {
  readonly kind: 'branch';
  readonly pattern: Pattern;
  readonly right: RightSide;
}

export interface Do extends Span {
  readonly kind: 'do';
  /** All but the last. */
  readonly statements: readonly Statement[];
  readonly result: Expression;
}

/** In `do` or a comprehension. */
export type Statement = BindStatement | LetStatement | ExpressionStatement;

/** `pattern <- expression`. */
export interface BindStatement extends Span {
  readonly kind: 'bind-statement';
  readonly pattern: Pattern;
  readonly expression: Expression;
}

export interface LetStatement extends Span {
  readonly kind: 'let-statement';
  readonly declarations: readonly LocalDeclaration[];
}

export interface ExpressionStatement extends Span {
  readonly kind: 'expression-statement';
  readonly expression: Expression;
}

/** `expression :: type`. */
export interface Typed extends Span {
  readonly kind: 'typed';
  readonly expression: Expression;
  readonly type: QualifiedType;
}

/** `subject { field = value, … }`: a construction if the subject names a constructor, otherwise an update. */
export interface RecordExpression extends Span {
  readonly kind: 'record';
  readonly subject: Expression;
  readonly fields: readonly Field<Expression>[];
}

/** `body {label -> value, …}`. The labels are visible in the body and in every value. */
export interface CyclicTerm extends Span {
  readonly kind: 'cyclic-term';
  readonly body: Expression;
  /** At least one. */
  readonly bindings: readonly CycleBinding[];
}

export interface CycleBinding extends Span {
  readonly kind: 'cycle-binding';
  readonly label: Name;
  readonly value: Expression;
}
