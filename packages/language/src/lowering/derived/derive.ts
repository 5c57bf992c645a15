import type { CoreFunction, Dictionary, Instance } from '@cocurry/core';
import type { InstanceInfo, TypeInfo } from '../../types/facts.js';
import { classes } from '../../types/prelude.js';
import { assembleInstance, instanceMethodName, ownDictionary } from '../instances.js';
import type { Lowering } from '../lowering.js';
import { deriveBounded, deriveData, deriveEnum, deriveOrd } from './order.js';
import { deriveRead, deriveShow } from './text.js';
import type { Methods, Variant } from './variant.js';

const derivers = new Map<string, (variants: readonly Variant[], own: Dictionary) => Methods>([
  [classes.data, deriveData],
  [classes.eq, () => ({})],
  [classes.ord, deriveOrd],
  [classes.enum, deriveEnum],
  [classes.bounded, deriveBounded],
  [classes.show, deriveShow],
  [classes.read, deriveRead],
]);

/** The inference has the evidence for the instance and for the fields of each constructor. */
export function lowerDerivedInstance(
  lowering: Lowering,
  info: InstanceInfo,
  { constructors }: TypeInfo,
): { instances: Instance[]; functions: CoreFunction[] } {
  const variants = constructors.map((constructor) => ({
    ...constructor,
    dictionaries: lowering.evidenceOf(constructor),
  }));
  const methods = derivers.get(info.class)!(variants, ownDictionary(lowering, info));
  const functions = Object.entries(methods).map(([method, rules]) => (
    { name: instanceMethodName(`Prelude.${method}`, info), dictionaries: lowering.parametersOf(info), rules }
  ));
  const comparesStructure = info.class === classes.eq || info.class === classes.data;
  const equality = variants.map(({ id, dictionaries }) => ({ constructor: id, fields: dictionaries }));
  return assembleInstance(lowering, info, functions, comparesStructure ? equality : undefined);
}
