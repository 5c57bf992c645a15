import type { CoreFunction, Dictionary, Instance } from '@cocurry/core';
import { type InstanceInfo, instanceName } from '../types/facts.js';
import { shortName } from '../types/prelude.js';
import { callPrelude, dictionaryParameter, numberedNames, text } from './build.js';
import type { Lowering } from './lowering.js';

export function defaultMethodName(method: string): string {
  return `${method} default`;
}

export function instanceMethodName(method: string, info: InstanceInfo): string {
  return `${method} ${instanceName(info.class, info.type)}`;
}

/** The dictionary of an instance, as its own methods see it. */
export function ownDictionary(lowering: Lowering, info: InstanceInfo): Dictionary {
  const args = lowering.parametersOf(info).map(dictionaryParameter);
  return { kind: 'instance', name: instanceName(info.class, info.type), args };
}

/**
 * Makes an instance of the methods that it defines, which are among `defined`. The others are the class's defaults, or
 * else raise an error. With `equality`, the evaluator supplies the class's first method.
 */
export function assembleInstance(
  lowering: Lowering,
  info: InstanceInfo,
  defined: readonly CoreFunction[],
  equality?: Instance['equality'],
): { instances: Instance[]; functions: CoreFunction[] } {
  const { environment } = lowering.inference;
  const { superclasses, methods } = environment.class(info.class)!;
  const dictionaries = lowering.parametersOf(info);
  const functions = new Map(defined.map((method) => [method.name, method]));
  const table = methods.slice(equality ? 1 : 0).map(({ id, name, hasDefault }) => {
    const own = instanceMethodName(id, info);
    if (!functions.has(own) && hasDefault) {
      lowering.references.add(defaultMethodName(id));
      return { method: id, function: defaultMethodName(id), dictionaries: [ownDictionary(lowering, info)] };
    }
    if (!functions.has(own)) {
      const message = `The instance ${shortName(info.class)} ${shortName(info.type)} does not define ${name}.`;
      const ownContext = numberedNames('m', environment.value(id).context.length - 1);
      const rules = [{ patterns: [], body: callPrelude('error', text(message)) }];
      functions.set(own, { name: own, dictionaries: [...dictionaries, ...ownContext], rules });
    }
    return { method: id, function: own, dictionaries: dictionaries.map(dictionaryParameter) };
  });
  const instance: Instance = {
    name: instanceName(info.class, info.type),
    class: info.class,
    type: info.type,
    dictionaries,
    superclasses: lowering.evidenceOf(info).map((dictionary, index) => ({ class: superclasses[index], dictionary })),
    methods: table,
    ...(equality && { equality }),
  };
  return { instances: [instance], functions: [...functions.values()] };
}
