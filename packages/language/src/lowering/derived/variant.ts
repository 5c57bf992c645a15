import type { Dictionary, Expression, Pattern, Rule } from '@cocurry/core';
import type { ConstructorInfo } from '../../types/facts.js';
import { constructorPattern, named, numberedNames, variable } from '../build.js';

/** A constructor, with the dictionary of the derived class for each of its fields. */
export interface Variant extends ConstructorInfo {
  readonly dictionaries: Dictionary[];
}

/** The rules of the derived methods, by their names in the Prelude. */
export type Methods = Record<string, Rule[]>;

export function rule(patterns: Pattern[], body: Expression): Rule {
  return { patterns, body };
}

/** A pattern that names each field, and those names. */
export function takeApart({ id, fields }: Variant, stem: string): { pattern: Pattern; values: Expression[] } {
  const names = numberedNames(stem, fields.length);
  return { pattern: constructorPattern(id, names.map(named)), values: names.map(variable) };
}
