import { stronglyConnectedComponents } from '@cocurry/core';
import type { Definition, ResolvedAssumption, ResolvedItem, ResolvedModule } from '../names/index.js';
import type { DeclaredInstance } from './declarations/declared.js';
import type { Environment } from './environment.js';
import { tooDeep } from './inference/depth.js';
import { checkDeclaredFunction, checkImportedAssumption, inferFunctions } from './inference/functions.js';
import { inferGoal } from './inference/goals.js';
import { Inference } from './inference/inference.js';
import { checkDefaultMethods, checkInstance } from './inference/methods.js';

/** A part of a module's code that is checked, cached and lowered as one. */
export type Unit =
  /** One function with a signature, or several without that call each other. */
  | { readonly kind: 'functions'; readonly functions: readonly Definition[] }
  | { readonly kind: 'class'; readonly item: ResolvedItem }
  | { readonly kind: 'instance'; readonly item: ResolvedItem; readonly declared?: DeclaredInstance }
  | { readonly kind: 'assumption'; readonly item: ResolvedItem; readonly assumption: ResolvedAssumption }
  | { readonly kind: 'goal'; readonly item: ResolvedItem };

/** Each unit comes after those whose inferred types it uses. */
export function unitsOf(module: ResolvedModule, instances: Iterable<DeclaredInstance>): Unit[] {
  const definitions = [...module.definitions.values()];
  const units = stronglyConnectedComponents(definitions.filter(({ signature }) => !signature), ({ uses }) =>
    uses.flatMap(({ kind, id }) => {
      const used = kind === 'function' ? module.definitions.get(id) : undefined;
      return used && !used.signature ? [used] : [];
    }),
  ).map((functions): Unit => ({ kind: 'functions', functions }));
  for (const definition of definitions)
    if (definition.signature) units.push({ kind: 'functions', functions: [definition] });
  for (const assumption of module.importedAssumptions)
    units.push({ kind: 'assumption', item: assumption.item, assumption });
  const instanceOf = new Map([...instances].map((instance) => [instance.item, instance]));
  for (const item of module.items) {
    const { kind } = item.syntax.declaration;
    if (kind === 'instance') units.push({ kind, item, declared: instanceOf.get(item) });
    if (kind === 'class' || kind === 'goal') units.push({ kind, item });
  }
  return units;
}

/** What the unit is made of. While these objects stay, so does its code. */
export function sourcesOf(unit: Unit): readonly (Definition | ResolvedItem)[] {
  return unit.kind === 'functions' ? unit.functions : [unit.item];
}

export function itemsOf(unit: Unit | { readonly item: ResolvedItem }): readonly ResolvedItem[] {
  return 'functions' in unit ? unit.functions.flatMap(({ items }) => items) : [unit.item];
}

export function inferUnit(unit: Unit, environment: Environment): Inference {
  const [first] = itemsOf(unit);
  const inference = new Inference(environment, first);
  try {
    check(inference, unit);
    return inference;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    // The inference so far is half done, so it is dropped.
    const failed = new Inference(environment, inference.item);
    failed.problems.push(tooDeep(inference.item));
    return failed;
  }
}

function check(inference: Inference, unit: Unit): void {
  switch (unit.kind) {
    case 'functions': {
      const [first] = unit.functions;
      return first.signature ? checkDeclaredFunction(inference, first) : inferFunctions(inference, unit.functions);
    }
    case 'class':
      return checkDefaultMethods(inference, unit.item);
    case 'instance':
      return checkInstance(inference, unit.item, unit.declared);
    case 'assumption':
      return checkImportedAssumption(inference, unit.assumption);
    case 'goal': {
      const { declaration } = unit.item.syntax;
      if (declaration.kind === 'goal') inferGoal(inference, declaration);
    }
  }
}
