import type * as core from '@cocurry/core';
import type { TypeInfo } from '../types/facts.js';
import { resolve, type Type } from '../types/type.js';
import { constructorPattern, named, variable, wildcard } from './build.js';

/** The parts of a type beyond this many are left unknown. At worst, a deeply buried `""` then prints as `[]`. */
const loweredParts = 1_000;

export function coreType(root: Type): core.Type {
  let remaining = loweredParts;
  const lower = (given: Type): core.Type => {
    const type = resolve(given);
    if (type.kind === 'parameter') return type;
    if (type.kind !== 'constructor' || remaining-- <= 0) return { kind: 'unknown' };
    return { kind: 'type', name: type.name, args: type.args.map(lower) };
  };
  return lower(root);
}

export function lowerDataType({ name, constructors }: TypeInfo): core.DataType {
  return { name, constructors: constructors.map(({ id, fields }) => ({ name: id, fields: fields.map(coreType) })) };
}

/** One function for each field label. */
export function selectorsOf({ constructors }: TypeInfo): core.CoreFunction[] {
  const selectors = new Map<string, core.CoreFunction>();
  for (const { id, labels = [] } of constructors) {
    for (const label of labels) {
      if (!selectors.has(label.id)) selectors.set(label.id, { name: label.id, dictionaries: [], rules: [] });
      const args = labels.map((other) => (other === label ? named('%field') : wildcard));
      selectors.get(label.id)!.rules.push({ patterns: [constructorPattern(id, args)], body: variable('%field') });
    }
  }
  return [...selectors.values()];
}
