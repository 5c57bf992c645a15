import type { Item, Name, Signature, Span } from '../syntax/index.js';

/** What a name stands for. */
export type CurrySymbol = GlobalSymbol | LocalSymbol;

/** Functions and constructors share one namespace; types and classes share the other. */
export type Namespace = 'value' | 'type';

/** What the place of a name asks for. */
export type Role = 'value' | 'function' | 'constructor' | 'field' | 'type' | 'class';

export interface Fixity {
  readonly associativity: 'left' | 'right' | 'none';
  readonly precedence: number;
}

/**
 * Something declared at top level. It is plain JSON and holds no position. An edit leaves the very same object unless
 * one of these facts changes; to compare across edits or files, use `sameSymbol`.
 */
export interface GlobalSymbol {
  readonly kind: 'function' | 'constructor' | 'field' | 'method' | 'data' | 'synonym' | 'class';
  /** `Prelude.map`: unique in its namespace. The built-in `[]`, `:`, `()`, `(,)` and `(->)` are not qualified. */
  readonly id: string;
  /** Empty for what is built in. */
  readonly module: string;
  readonly name: string;
  /** The id of the type of a constructor or field, or of the class of a method. */
  readonly parent?: string;
  /** Absent without a fixity declaration. */
  readonly fixity?: Fixity;
  /** How many fields a constructor has, or parameters the first rule of a function. Absent if that is unknown. */
  readonly arity?: number;
  /** For a record constructor: the ids of its fields, in order. */
  readonly fields?: readonly string[];
  /** For a constructor: all those of its type, itself included, in order. */
  readonly siblings?: readonly { readonly name: string; readonly arity: number }[];
  /** For a data type, the names of its constructors and fields; for a class, of its methods. */
  readonly members?: readonly string[];
  /** Declared only by an item with a syntax error, so nothing more is known of it. */
  readonly broken?: true;
}

/** Something declared inside an item. The object is its identity, and lasts as long as its `ResolvedItem`. */
export interface LocalSymbol {
  /** `variable` is bound by a pattern or by `x = e`; `local-function` has parameters; `label` names a cycle. */
  readonly kind: 'variable' | 'local-function' | 'free-variable' | 'label' | 'type-variable';
  readonly name: string;
  readonly item: Item;
  /** The first occurrence that binds it. Another in the same rule's patterns is a repeated variable. */
  readonly declaration: Name;
  /** The part of the item in which it can be seen. */
  readonly scope: Span;
  readonly signature?: Signature;
  readonly fixity?: Fixity;
  /** Whether an expression or a repeated pattern variable refers to it. */
  readonly used: boolean;
}

export const defaultFixity: Fixity = { associativity: 'left', precedence: 9 };

/** What messages call each kind. */
export const kindNames: Record<GlobalSymbol['kind'], string> = {
  function: 'function',
  constructor: 'constructor',
  field: 'record field',
  method: 'class method',
  data: 'data type',
  synonym: 'type synonym',
  class: 'class',
};

export function isGlobal(symbol: CurrySymbol): symbol is GlobalSymbol {
  return 'id' in symbol;
}

export function namespaceOf({ kind }: Pick<CurrySymbol, 'kind'>): Namespace {
  return kind === 'data' || kind === 'synonym' || kind === 'class' || kind === 'type-variable' ? 'type' : 'value';
}

export function sameSymbol(first: CurrySymbol, second: CurrySymbol): boolean {
  if (!isGlobal(first) || !isGlobal(second)) return first === second;
  return first.id === second.id && namespaceOf(first) === namespaceOf(second);
}

/** Whether a symbol can stand where `role` is asked for. */
export function suits({ kind }: CurrySymbol, role: Role): boolean {
  if (role === 'type') return kind === 'data' || kind === 'synonym';
  if (role === 'value' || role === 'function') return namespaceOf({ kind }) === 'value';
  return kind === role;
}
