import { type Constraint, constructed, functionType, parameter, type Scheme, type Type } from './type.js';

/** All that a module declares, exported or not, for its importers to be checked against. It is plain JSON. */
export interface TypeInterface {
  readonly module: string;
  readonly facts: readonly (readonly [key: string, fact: Fact])[];
}

/** What an `Environment` knows under one key. */
export type Fact = Scheme | TypeInfo | ClassInfo | InstanceInfo | readonly Type[] | true;

/** Kinds are written as types, made of `*` and functions. */
export type Kind = Type;

export const star: Kind = constructed('*');

export interface TypeInfo {
  readonly name: string;
  readonly kind: Kind;
  readonly parameters: readonly string[];
  /** None for a synonym or an external type. */
  readonly constructors: readonly ConstructorInfo[];
  readonly isNewtype?: true;
  /** What a synonym stands for. */
  readonly expansion?: Type;
}

export interface ConstructorInfo {
  readonly id: string;
  readonly name: string;
  readonly fields: readonly Type[];
  /** For a record: one for each field. */
  readonly labels?: readonly { readonly id: string; readonly name: string }[];
  /** For an operator with two fields, which is shown between them. */
  readonly precedence?: number;
}

export interface ClassInfo {
  readonly name: string;
  /** That of its instances' types. */
  readonly kind: Kind;
  readonly superclasses: readonly string[];
  /** In the scheme of a method, the class's variable is the first parameter and the class the first constraint. */
  readonly methods: readonly { readonly id: string; readonly name: string; readonly hasDefault: boolean }[];
}

/** `instance context => class (type parameters)`. */
export interface InstanceInfo {
  readonly class: string;
  readonly type: string;
  readonly parameters: readonly string[];
  readonly context: readonly Constraint[];
}

export function instanceName(className: string, typeName: string): string {
  return `${className} ${typeName}`;
}

/** The instance's type under its context. */
export function schemeOfInstance({ type, parameters, context }: InstanceInfo): Scheme {
  return { parameters, context, type: appliedToParameters(type, parameters) };
}

export function schemeOfConstructor({ name, parameters }: TypeInfo, { fields }: ConstructorInfo): Scheme {
  return { parameters, context: [], type: functionType(fields, appliedToParameters(name, parameters)) };
}

export function appliedToParameters(name: string, parameters: readonly string[]): Type {
  return constructed(name, parameters.map((_, index) => parameter(index)));
}
