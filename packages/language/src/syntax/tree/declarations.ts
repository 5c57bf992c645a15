import type { Expression } from './expressions.js';
import type { Name, Span } from './names.js';
import type { Pattern } from './patterns.js';
import type { Constraint, QualifiedType, TypeExpression } from './types.js';

/** What one top-level item holds. */
export type TopDeclaration =
  | ModuleHeader
  | Import
  | DataDeclaration
  | TypeSynonym
  | ClassDeclaration
  | InstanceDeclaration
  | DefaultDeclaration
  | FixityDeclaration
  | Signature
  | Equation
  | ExternalDeclaration
  | Assumption
  | GoalDeclaration
  | BrokenDeclaration;

/** In `let` and `where`. */
export type LocalDeclaration = FixityDeclaration | Signature | Equation | FreeDeclaration | ExternalDeclaration;

/** `module M (exports) where`. */
export interface ModuleHeader extends Span {
  readonly kind: 'module-header';
  readonly name: Name;
  readonly exports?: readonly (Entity | ModuleExport)[];
}

/** In an export or import list: `f`, `T`, `T(..)` or `T(A, b)`. */
export interface Entity extends Span {
  readonly kind: 'entity';
  readonly name: Name;
  /** Absent without brackets. */
  readonly members?: 'all' | readonly Name[];
}

/** `module M` in an export list. */
export interface ModuleExport extends Span {
  readonly kind: 'module-export';
  readonly name: Name;
}

export interface Import extends Span {
  readonly kind: 'import';
  readonly module: Name;
  readonly qualified: boolean;
  readonly alias?: Name;
  readonly hiding: boolean;
  /** Absent without a list. */
  readonly entities?: readonly Entity[];
}

export interface DataDeclaration extends Span {
  readonly kind: 'data';
  /** A `newtype` has one constructor with one field, and `external data` has no constructor. */
  readonly form: 'data' | 'newtype' | 'external';
  readonly name: Name;
  readonly parameters: readonly Name[];
  readonly constructors: readonly ConstructorDeclaration[];
  readonly deriving: readonly Name[];
}

export interface ConstructorDeclaration extends Span {
  readonly kind: 'constructor-declaration';
  /** `C a b`, `a :+: b` or `C { x, y :: a }`. */
  readonly form: 'prefix' | 'infix' | 'record';
  readonly name: Name;
  readonly fields: readonly FieldDeclaration[];
}

export interface FieldDeclaration extends Span {
  readonly kind: 'field-declaration';
  /** In a record, one or more: it declares a field for each. Otherwise none, and it declares one field. */
  readonly labels: readonly Name[];
  readonly type: TypeExpression;
}

export interface TypeSynonym extends Span {
  readonly kind: 'type-synonym';
  readonly name: Name;
  readonly parameters: readonly Name[];
  readonly type: TypeExpression;
}

export interface ClassDeclaration extends Span {
  readonly kind: 'class';
  readonly context: readonly Constraint[];
  readonly name: Name;
  readonly parameter: Name;
  readonly members: readonly (Signature | Equation | FixityDeclaration)[];
}

export interface InstanceDeclaration extends Span {
  readonly kind: 'instance';
  readonly context: readonly Constraint[];
  readonly class: Name;
  /** Any type: that it is a constructor applied to distinct variables is yet to be checked. */
  readonly type: TypeExpression;
  readonly members: readonly Equation[];
}

/** `default (Int, Float)`. */
export interface DefaultDeclaration extends Span {
  readonly kind: 'default';
  readonly types: readonly TypeExpression[];
}

export interface FixityDeclaration extends Span {
  readonly kind: 'fixity';
  readonly associativity: 'left' | 'right' | 'none';
  /** From 0 to 9, and 9 where it is left out. */
  readonly precedence: number;
  readonly operators: readonly Name[];
}

export interface Signature extends Span {
  readonly kind: 'signature';
  readonly names: readonly Name[];
  readonly type: QualifiedType;
}

/**
 * One rule of a function, or a pattern binding. Which it is depends on what names are constructors, so the left side is
 * kept as a pattern: `f x y` is a `NamePattern`, and `x:xs ++ ys` a `PatternChain`. See `splitLeftSide`.
 */
export interface Equation extends Span {
  readonly kind: 'equation';
  readonly left: Pattern;
  /** `x` in `(f . g) x = …`, where `left` is `f . g`. Mostly empty. */
  readonly extraParameters: readonly Pattern[];
  readonly right: RightSide;
}

/** `= e` or `| guard = e | …` (with `->` in a branch), and its `where`. */
export interface RightSide extends Span {
  readonly kind: 'right-side';
  /** One without a guard, or one or more with guards. */
  readonly bodies: readonly GuardedBody[];
  readonly locals: readonly LocalDeclaration[];
}

export interface GuardedBody extends Span {
  readonly kind: 'guarded-body';
  readonly guard?: Expression;
  readonly body: Expression;
}

/** `x, y free`. */
export interface FreeDeclaration extends Span {
  readonly kind: 'free';
  readonly names: readonly Name[];
}

/** `f, g external`. */
export interface ExternalDeclaration extends Span {
  readonly kind: 'external';
  readonly names: readonly Name[];
}

/** `f p1 … pn ~> {g1, …, gk}`. The left side is as in an `Equation`, but may be qualified. */
export interface Assumption extends Span {
  readonly kind: 'assumption';
  readonly left: Pattern;
  readonly extraParameters: readonly Pattern[];
  /** May be empty. */
  readonly guesses: readonly Expression[];
  /** From `{` to `}`. */
  readonly braces: Span;
}

/** `?- expression where locals`. */
export interface GoalDeclaration extends Span {
  readonly kind: 'goal';
  readonly expression: Expression;
  readonly locals: readonly LocalDeclaration[];
}

/** An item with a syntax error, and what it seems to define, so that its users need get no error of their own. */
export interface BrokenDeclaration extends Span {
  readonly kind: 'broken';
  readonly resembles: Exclude<TopDeclaration['kind'], 'broken'>;
  /** Functions, constructors, field labels and methods. For a signature or an assumption, those it is about. */
  readonly values: readonly Name[];
  /** Those of `values` that are constructors. */
  readonly constructors: readonly Name[];
  /** Types and classes. For an instance, the class and then the type. */
  readonly types: readonly Name[];
  /** For a header or an import. */
  readonly module?: Name;
}
