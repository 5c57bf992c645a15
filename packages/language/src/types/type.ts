/**
 * Types as the checker sees them. They are graphs: a part may be shared many times over, so whatever walks a type
 * must not walk a shared part twice. Types in schemes have no `variable` or `rigid` part, and are plain JSON.
 */
export type Type = ConstructedType | AppliedType | TypeParameter | TypeVariable | RigidVariable | UnknownType;

/** A type constructor with some or all of its arguments. Built in are `(->)`, `[]`, `()`, `(,)` and so on. */
export interface ConstructedType {
  readonly kind: 'constructor';
  readonly name: string;
  readonly args: readonly Type[];
  /** The synonym by which the user wrote this type. It matters only for printing. */
  readonly synonym?: { readonly name: string; readonly args: readonly Type[] };
}

/** Such as `m a`, where `m` is not known to be a constructor. */
export interface AppliedType {
  readonly kind: 'application';
  readonly callee: Type;
  readonly argument: Type;
}

/** The nth variable of the enclosing scheme or declaration. */
export interface TypeParameter {
  readonly kind: 'parameter';
  readonly index: number;
}

/** A type that inference has yet to find. */
export interface TypeVariable {
  readonly kind: 'variable';
  binding: Type | undefined;
  /** The depth of the outermost binding group that can see it. Only deeper variables are generalised. */
  level: number;
  /** Bounds the length of the chains of variables that lead here. */
  rank: number;
  /** Set if it must be a number type. That is known early, so that the error is where the other type comes in. */
  numeric: boolean;
}

/** A variable of a signature, while the definition is checked against it. It equals only itself. */
export interface RigidVariable {
  readonly kind: 'rigid';
  readonly name: string;
  readonly level: number;
  /** What declares it, for messages, such as ``the signature of `f` ``. */
  readonly owner: string;
}

/** The type of something whose error is already reported. It fits everywhere, so it causes no further error. */
export interface UnknownType {
  readonly kind: 'unknown';
}

export interface Constraint {
  readonly class: string;
  readonly type: Type;
}

/** A type for all values of its parameters that meet the context. A use passes one dictionary a constraint. */
export interface Scheme {
  /** The name of each parameter, or `''` if the user gave it none. */
  readonly parameters: readonly string[];
  readonly context: readonly Constraint[];
  readonly type: Type;
}

export const arrow = '(->)';
export const unknownType: Type = { kind: 'unknown' };
export const unknownScheme = monomorphic(unknownType);
export const intType = constructed('Prelude.Int');
export const floatType = constructed('Prelude.Float');
export const charType = constructed('Prelude.Char');
export const boolType = constructed('Prelude.Bool');
export const unitType = constructed('()');
export const stringType = listType(charType);

export function constructed(name: string, args: readonly Type[] = []): ConstructedType {
  return { kind: 'constructor', name, args };
}

export function parameter(index: number): TypeParameter {
  return { kind: 'parameter', index };
}

export function freshVariable(level: number): TypeVariable {
  return { kind: 'variable', binding: undefined, level, rank: 0, numeric: false };
}

export function listType(element: Type): Type {
  return constructed('[]', [element]);
}

export function tupleType(components: readonly Type[]): Type {
  return constructed(tupleName(components.length), components);
}

export function functionType(parameters: readonly Type[], result: Type): Type {
  return parameters.reduceRight((rest, first) => constructed(arrow, [first, rest]), result);
}

export function applied(callee: Type, argument: Type): Type {
  if (callee.kind === 'constructor') return constructed(callee.name, [...callee.args, argument]);
  return callee.kind === 'unknown' ? callee : { kind: 'application', callee, argument };
}

export function monomorphic(type: Type): Scheme {
  return { parameters: [], context: [], type };
}

/** The name of both the type and its constructor; `()` for size 0. */
export function tupleName(size: number): string {
  return `(${','.repeat(Math.max(0, size - 1))})`;
}

/** The inverse of `tupleName`. */
export function tupleSize(name: string): number | undefined {
  if (name === '()') return 0;
  return name.startsWith('(,') ? name.length - 1 : undefined;
}

/** What a type is known to be so far, at its top. */
export function resolve(given: Type): Type {
  const type = follow(given);
  if (type.kind !== 'application') return type;
  const callee = resolve(type.callee);
  return callee.kind === 'constructor' || callee.kind === 'unknown' ? applied(callee, type.argument) : type;
}

/** Follows bound variables. Unlike `resolve`, it makes no new node, so its result identifies a shared part. */
export function follow(type: Type): Type {
  while (type.kind === 'variable' && type.binding) type = type.binding;
  return type;
}

/** `m` for `m a b`. */
export function headOf(type: Type): Type {
  let head = resolve(type);
  while (head.kind === 'application') head = resolve(head.callee);
  return head;
}

export function isConstructed(type: Type, name: string): boolean {
  const resolved = resolve(type);
  return resolved.kind === 'constructor' && resolved.name === name;
}

/** `a`, if the type is the constructor of this name applied to `a`. */
export function argumentOf(type: Type, name: string): Type | undefined {
  const resolved = resolve(type);
  return resolved.kind === 'constructor' && resolved.name === name ? resolved.args[0] : undefined;
}

/** Whether all that is known of the type is that it is one of numbers. */
export function isNumber(type: Type): boolean {
  const resolved = resolve(type);
  return resolved.kind === 'variable' && resolved.numeric;
}

/** How many arguments a function of this type is known to take. */
export function arityOf(type: Type): number {
  let arity = 0;
  for (let rest = resolve(type); rest.kind === 'constructor' && rest.name === arrow; rest = resolve(rest.args[1])) {
    arity++;
  }
  return arity;
}
