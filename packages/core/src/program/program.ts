/**
 * The core language: what the evaluator runs. It is plain JSON, so it can be stored and sent to a worker.
 *
 * Top-level names are qualified (`Prelude.map`, `Main.S`), except the built-in types and constructors `[]`, `:`, `()`,
 * `(,)`, `(,,)` and so on, which need no declaration. Local names are lexically scoped and may shadow each other.
 */

/** A goal's module and all that it imports. Every assumption in it holds. */
export type Program = readonly CoreModule[];

export interface CoreModule {
  name: string;
  /** Steps of library functions are folded in derivations. */
  library: boolean;
  types: DataType[];
  functions: CoreFunction[];
  instances: Instance[];
  assumptions: Assumption[];
}

export interface Goal {
  /** Refers to the free variables by name. */
  expression: Expression;
  /** In the order in which their bindings are printed. */
  variables: { name: string; type: Type }[];
  /** `Prelude.IO a` makes it an IO goal. */
  type: Type;
}

/** Where a rule or assumption starts. Lines and columns start at 1. */
export interface Origin {
  module: string;
  line: number;
  column: number;
}

/** A type without synonyms. The evaluator needs types only to tell `""` from `[]`. */
export type Type =
  | { kind: 'type'; name: string; args: Type[] }
  /** The nth parameter of the data type being declared. */
  | { kind: 'parameter'; index: number }
  | { kind: 'unknown' };

export interface DataType {
  name: string;
  /** A newtype is a data type with one constructor. */
  constructors: { name: string; fields: Type[] }[];
}

export interface CoreFunction {
  name: string;
  /** Names of the dictionary parameters. */
  dictionaries: string[];
  /** All of one arity. With none, the function is the primitive of its unqualified name. */
  rules: Rule[];
  /** Absent for generated code, which derivations fold. */
  origin?: Origin;
}

export interface Rule {
  patterns: Pattern[];
  body: Expression;
  origin?: Origin;
}

export interface Assumption {
  function: string;
  /** Names for the function's dictionary parameters, in its order. */
  dictionaries: string[];
  patterns: Pattern[];
  /** `_` is `let v free in v`. */
  guesses: Expression[];
  origin: Origin;
}

export interface Instance {
  /** Unique in the program. */
  name: string;
  class: string;
  /** The type constructor, such as `Prelude.Int` or `[]`. */
  type: string;
  /** Names of the dictionaries for the instance's context. */
  dictionaries: string[];
  /** By qualified class name: the dictionary of each direct superclass. */
  superclasses: { class: string; dictionary: Dictionary }[];
  /**
   * Every method of the class: the function for it, and that function's first dictionaries. The method's own
   * dictionaries follow these.
   */
  methods: { method: string; function: string; dictionaries: Dictionary[] }[];
  /**
   * Set for a derived `Eq` instance, which those of lists and tuples are: the `Eq` dictionary of each field.
   * The evaluator supplies `Prelude.==` from it, in a way that ends on cyclic values; `methods` leaves that out.
   */
  equality?: { constructor: string; fields: Dictionary[] }[];
}

export type Dictionary =
  | { kind: 'parameter'; name: string }
  | { kind: 'instance'; name: string; args: Dictionary[] }
  | { kind: 'superclass'; class: string; of: Dictionary };

export type Literal =
  /** In decimal, with a sign if negative. */
  | { kind: 'integer'; digits: string }
  | { kind: 'float'; value: number }
  | { kind: 'character'; code: number };

/** Patterns are linear. Lazy and functional patterns and repeated variables are lowered to `let` and guards. */
export type Pattern =
  | { kind: 'wildcard' }
  /** `name`, or `name@pattern`. */
  | { kind: 'variable'; name: string; pattern?: Pattern }
  | { kind: 'constructor'; name: string; args: Pattern[] }
  | { kind: 'literal'; literal: Literal; overloaded?: OverloadedLiteral };

/** A number pattern whose type is not known to be `Int` or `Float`. */
export interface OverloadedLiteral {
  /** The `Num` or `Fractional` dictionary. Where it turns out to be for `Int` or `Float`, the literal is matched. */
  dictionary: Dictionary;
  /** For any other type: a predicate, such as `(== fromInt 0)`. */
  test: Expression;
}

export type Expression =
  /** A local name; `dictionaries` where it is a local function that takes some. */
  | { kind: 'variable'; name: string; dictionaries?: Dictionary[] }
  | { kind: 'function'; name: string; dictionaries?: Dictionary[] }
  /** The first dictionary is the class's; the rest are for the method's own context. */
  | { kind: 'method'; name: string; dictionaries: Dictionary[] }
  | { kind: 'constructor'; name: string }
  /** Not overloaded: an overloaded one is `Prelude.fromInt` or `Prelude.fromFloat` applied to this. */
  | { kind: 'literal'; literal: Literal }
  | { kind: 'string'; text: string }
  /** `e1 : … : en : tail`, flat so that a long list makes no deep tree. The tail defaults to `[]`. */
  | { kind: 'list'; elements: Expression[]; tail?: Expression }
  | { kind: 'apply'; callee: Expression; args: Expression[] }
  | { kind: 'lambda'; patterns: Pattern[]; body: Expression }
  /** All bindings see each other. A cyclic term is a `let`. */
  | { kind: 'let'; bindings: Binding[]; body: Expression }
  /** Rigid: takes the first branch that matches, and suspends on a free variable. Flexible: as rules do. */
  | { kind: 'case'; flexible: boolean; subject: Expression; branches: Branch[] }
  /** In tail position of a branch of a rigid case, once its guards have failed: goes on to the later branches. */
  | { kind: 'next-branch' }
  /** A conditional or a guard. Unlike `case`, it lets `next-branch` pass. Without `otherwise` it fails on False. */
  | { kind: 'if'; flexible: boolean; condition: Expression; then: Expression; otherwise?: Expression };

export interface Branch {
  pattern: Pattern;
  body: Expression;
}

export type Binding =
  /** Evaluated at most once. */
  | { kind: 'value'; name: string; value: Expression }
  | { kind: 'free'; name: string }
  /** Has at least one pattern or dictionary. */
  | { kind: 'function'; name: string; dictionaries: string[]; rules: Rule[] };
