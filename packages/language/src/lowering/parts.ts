import type { CoreModule } from '@cocurry/core';
import type { ResolvedItem } from '../names/index.js';
import type { Environment } from '../types/environment.js';
import type { InstanceInfo, TypeInfo } from '../types/facts.js';
import { inferDerivedInstance } from '../types/inference/methods.js';
import { inferUnit, type Unit } from '../types/units.js';
import { lowerAssumption, lowerDefinition, lowerFunction } from './code/functions.js';
import { lowerDataType, selectorsOf } from './data-types.js';
import { lowerDerivedInstance } from './derived/derive.js';
import { assembleInstance, defaultMethodName, instanceMethodName } from './instances.js';
import { type Locate, Lowering } from './lowering.js';

/** A piece of a module that is lowered as one, and is in a program wholly or not at all. */
export type Part =
  | Exclude<Unit, { kind: 'goal' }>
  | { readonly kind: 'data'; readonly item: ResolvedItem; readonly type: TypeInfo }
  /** For a built-in type, any item will do. */
  | { readonly kind: 'derived'; readonly item: ResolvedItem; readonly info: InstanceInfo }
  /** A type synonym or a broken declaration. It has no code, but its errors stop the goals that use it. */
  | { readonly kind: 'no-code'; readonly item: ResolvedItem };

export interface PartCode extends Partial<Pick<CoreModule, 'types' | 'functions' | 'instances' | 'assumptions'>> {
  readonly references?: ReadonlySet<string>;
  readonly lacksInstance?: boolean;
}

/** The part must have no error, nor use anything that has one. */
export function lowerPart(part: Part, environment: Environment, locate: Locate): PartCode {
  if (part.kind === 'no-code') return {};
  if (part.kind === 'data') return { types: [lowerDataType(part.type)], functions: selectorsOf(part.type) };
  if (part.kind === 'derived') {
    const type = environment.type(part.info.type)!;
    const lowering = new Lowering(inferDerivedInstance(environment, part.item, part.info, type), locate);
    return withFindings(lowering, lowerDerivedInstance(lowering, part.info, type));
  }
  const lowering = new Lowering(inferUnit(part, environment), locate);
  return withFindings(lowering, lowerUnit(lowering, part));
}

export function assembleModule(name: string, library: boolean, codes: readonly PartCode[]): CoreModule {
  return {
    name,
    library,
    types: codes.flatMap(({ types }) => types ?? []),
    functions: codes.flatMap(({ functions }) => functions ?? []),
    instances: codes.flatMap(({ instances }) => instances ?? []),
    assumptions: codes.flatMap(({ assumptions }) => assumptions ?? [])
      .sort((first, second) => first.origin.line - second.origin.line),
  };
}

function withFindings({ references, lacksInstance }: Lowering, code: PartCode): PartCode {
  return { ...code, references, lacksInstance };
}

function lowerUnit(lowering: Lowering, unit: Exclude<Unit, { kind: 'goal' }>): PartCode {
  switch (unit.kind) {
    case 'functions':
      return {
        functions: unit.functions.flatMap((definition) => lowerDefinition(lowering, definition)),
        assumptions: unit.functions.flatMap(({ symbol, assumptions }) =>
          assumptions.flatMap((assumption) => lowerAssumption(lowering, assumption, symbol))),
      };
    case 'assumption':
      return { assumptions: lowerAssumption(lowering, unit.assumption, unit.assumption) };
    case 'class':
      return {
        functions: unit.item.methods.map(({ symbol, rules }) =>
          lowerFunction(lowering, defaultMethodName(symbol.id), symbol, rules)),
      };
    case 'instance': {
      const { info } = unit.declared!;
      const methods = unit.item.methods.map(({ symbol, rules }) =>
        lowerFunction(lowering, instanceMethodName(symbol.id, info), symbol, rules));
      return assembleInstance(lowering, info, methods);
    }
  }
}
