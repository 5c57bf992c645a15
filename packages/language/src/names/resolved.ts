import type { Problem } from '../diagnostics/index.js';
import type {
  Assumption,
  Case,
  CyclicTerm,
  Equation,
  Expression,
  FunctionHead,
  Item,
  LocalDeclaration,
  Name,
  OperatorChain,
  Pattern,
  PatternChain,
  RecordExpression,
  Signature,
  Span,
} from '../syntax/index.js';
import type { CurrySymbol, GlobalSymbol, LocalSymbol, Role } from './symbols.js';

/** A module whose names are resolved. Its items and definitions keep their identity while an edit leaves them alone. */
export interface ResolvedModule {
  readonly name: string;
  /** In source order. */
  readonly items: readonly ResolvedItem[];
  /** The top-level functions by id, in source order. */
  readonly definitions: ReadonlyMap<string, Definition>;
  /** Those about imported functions, methods apart. The others are in their function's `Definition`. */
  readonly importedAssumptions: readonly ResolvedAssumption[];
  readonly interface: ModuleInterface;
  /** Set if an import failed, so that names, and instances too, may be missing through no fault of the code. */
  readonly incomplete: boolean;
}

/** Those that the module states, in source order for each function. */
export function assumptionsOf({ definitions, importedAssumptions }: ResolvedModule): ResolvedAssumption[] {
  return [...[...definitions.values()].flatMap(({ assumptions }) => assumptions), ...importedAssumptions];
}

/** What importers see of a module's names. It is plain JSON. */
export interface ModuleInterface {
  readonly name: string;
  /** Includes what it exports of other modules. */
  readonly exports: readonly GlobalSymbol[];
  /** Set if it may export more, because its header or one of the imports that it passes on is broken. */
  readonly incomplete?: true;
}

/** An item with the tables that say what its names mean. */
export interface ResolvedItem {
  readonly syntax: Item;
  /**
   * For every name that is declared or used: in expressions, patterns, types, fields, signatures and heads of rules.
   * A name without an entry is unknown or ambiguous, which has been reported. A name in a pattern is a variable if
   * its symbol is local, a constructor if that is its kind, and otherwise the function of a functional pattern.
   */
  readonly symbols: ReadonlyMap<Name, CurrySymbol>;
  /** Every chain has a tree, also where its fixities conflict. */
  readonly expressionTrees: ReadonlyMap<OperatorChain, ExpressionTree>;
  /** Includes the chains in a `FunctionHead`, but not the chain that the head was split from. */
  readonly patternTrees: ReadonlyMap<PatternChain, PatternTree>;
  /** For each non-empty list in a `let` or `where`: its groups of mutually recursive bindings, those used first. */
  readonly blocks: ReadonlyMap<readonly LocalDeclaration[], readonly (readonly LocalBinding[])[]>;
  /** For a top-level rule or an assumption. Absent if the left side names no function, which has been reported. */
  readonly head?: FunctionHead;
  /** For a class, its default methods; for an instance, its methods. Those that are not of the class are left out. */
  readonly methods: readonly Method[];
  /** For a goal: those of its `where … free`, and the undeclared ones, which are in no block. By first occurrence. */
  readonly goalVariables: readonly LocalSymbol[];
  readonly locals: readonly LocalSymbol[];
  /** All of these that it holds, so that checks need not search for them. */
  readonly landmarks: readonly (Case | CyclicTerm | RecordExpression)[];
  /** The functions that its functional patterns call. */
  readonly patternFunctions: readonly Name[];
  /** The globals that it refers to, once each. What it declares itself is not among them, unless it is also used. */
  readonly uses: readonly GlobalSymbol[];
  /** The names that could not be resolved. Their problems are made later, since suggestions depend on every name. */
  readonly unknown: readonly UnknownName[];
  readonly problems: readonly Problem[];
  /** Whether the item has an unknown name or an error of resolution. Such an item is never lowered. */
  readonly faulty: boolean;
}

export interface UnknownName {
  readonly name: Name;
  readonly role: Role;
}

/** A top-level function: all the items that declare it. */
export interface Definition {
  readonly symbol: GlobalSymbol;
  /** Of one arity: a rule with another is reported and left out. None if it is external or broken. */
  readonly rules: readonly Rule[];
  /** `f'default`, which applies where no other rule does. Its head has the symbol of `f`. */
  readonly defaultRule?: Rule;
  readonly signature?: { readonly item: ResolvedItem; readonly declaration: Signature };
  readonly external: boolean;
  /** Those of this module that have the right arity. */
  readonly assumptions: readonly ResolvedAssumption[];
  /** Every item about it, broken and left-out ones included, in source order. */
  readonly items: readonly ResolvedItem[];
  /** Set if a rule or the signature has a syntax error or is missing: infer nothing from the rest for its users. */
  readonly broken: boolean;
  /** The globals that its rules, signature and assumptions use, once each. */
  readonly uses: readonly GlobalSymbol[];
}

export interface Rule {
  /** Has the tables for the rule. */
  readonly item: ResolvedItem;
  readonly equation: Equation;
  readonly head: FunctionHead;
}

export interface ResolvedAssumption {
  readonly item: ResolvedItem;
  readonly declaration: Assumption;
  readonly function: GlobalSymbol;
  readonly head: FunctionHead;
}

export interface Method {
  readonly symbol: GlobalSymbol;
  /** At least one, and of one arity. */
  readonly rules: readonly Rule[];
}

/** The signatures are on the symbols. */
export type LocalBinding =
  /** At least one rule, and of one arity. `x = e` is a function of one rule without parameters. */
  | { readonly kind: 'function'; readonly symbol: LocalSymbol; readonly rules: readonly Rule[] }
  | { readonly kind: 'pattern'; readonly symbols: readonly LocalSymbol[]; readonly equation: Equation }
  | { readonly kind: 'free'; readonly symbol: LocalSymbol };

/** A chain with its fixities applied. The leaves are the chain's operands, without their `Negation`. */
export type ExpressionTree = Expression | Operation<ExpressionTree> | UnaryMinus;
export type PatternTree = Pattern | Operation<PatternTree>;

export interface Operation<Tree> extends Span {
  readonly kind: 'operation';
  readonly operator: Name;
  readonly left: Tree;
  readonly right: Tree;
}

/** `Prelude.negate` of the operand. */
export interface UnaryMinus extends Span {
  readonly kind: 'unary-minus';
  readonly operand: ExpressionTree;
}
