import type { CoreModule, Goal } from '@cocurry/core';
import type { ResolvedItem } from '../names/index.js';
import type { GoalDeclaration } from '../syntax/index.js';
import { ioTypeName } from '../types/prelude.js';
import { globalOf } from '../types/source.js';
import { inferUnit } from '../types/units.js';
import { lowerGoal } from './code/goals.js';
import { Lowering } from './lowering.js';
import { ModuleCode, type SourceModule } from './module-code.js';
import { assembleModule, type Part } from './parts.js';
import { type Blocker, Reach } from './reach.js';

export type LinkedGoal =
  | { readonly ok: true; readonly goal: Goal; readonly modules: CoreModule[]; readonly isIO: boolean }
  /** With no blocker, the cause lies in no item. */
  | { readonly ok: false; readonly blockers: Blocker[] };

/**
 * Lowers a goal and what it reaches of the user's modules: its own, which comes first, and those that that imports.
 * Errors in what it does not reach are no obstacle.
 */
export function linkGoal(item: ResolvedItem, modules: readonly SourceModule[]): LinkedGoal {
  const [home] = modules;
  const reach = new Reach(modules, item);
  reach.addItem(item, home);
  // Generated code and the evaluator call on the Prelude unasked, so as a source module it is needed whole.
  const prelude = modules.find(({ typed }) => typed.resolved.name === 'Prelude');
  for (const part of prelude ? ModuleCode.of(prelude).parts : []) reach.addPart(part, prelude!);
  reach.complete();
  if (reach.isBlocked) return blocked(reach, modules);

  const lowering = new Lowering(inferUnit({ kind: 'goal', item }, home.typed.environment), ModuleCode.of(home).locate);
  const goal = lowerGoal(lowering, item.syntax.declaration as GoalDeclaration);
  reach.addReferences(lowering);
  reach.complete();
  addImportedAssumptions(reach, item, modules);
  if (reach.isBlocked) return blocked(reach, modules);

  const reached = [...reach.parts];
  const lowered = modules.map((module) => {
    const codes = reached.flatMap(([part, owner]) => (owner === module ? ModuleCode.of(module).codeOf(part) : []));
    return assembleModule(module.typed.resolved.name, false, codes);
  });
  return { ok: true, goal, modules: lowered, isIO: goal.type.kind === 'type' && goal.type.name === ioTypeName };
}

/**
 * The library may call a function that the user's code never names, so every assumption on an imported function is
 * taken. One that has or reaches an error stops only the goals that name its function.
 */
function addImportedAssumptions(reach: Reach, goal: ResolvedItem, modules: readonly SourceModule[]): void {
  const isSound = (part: Part, module: SourceModule): boolean => {
    const trial = new Reach(modules, goal);
    trial.addPart(part, module);
    trial.complete();
    return !trial.isBlocked;
  };
  for (const module of modules) {
    for (const part of ModuleCode.of(module).parts) {
      if (part.kind !== 'assumption') continue;
      if (reach.has(part.assumption.function.id) || isSound(part, module)) reach.addPart(part, module);
    }
    for (const item of module.typed.resolved.items) {
      const subject = assumedFunction(item);
      if (subject && reach.has(subject) && module.hasError(item.syntax)) reach.block(item.syntax, module);
    }
  }
  reach.complete();
}

/** Also for an assumption that is too faulty to be part of anything. */
function assumedFunction(item: ResolvedItem): string | undefined {
  const { declaration } = item.syntax;
  const isBroken = declaration.kind === 'broken' && declaration.resembles === 'assumption';
  const name = isBroken ? declaration.values[0] : declaration.kind === 'assumption' ? item.head?.name : undefined;
  return name && globalOf(item, name)?.id;
}

function blocked(reach: Reach, modules: readonly SourceModule[]): LinkedGoal {
  for (const module of reach.blockers.size === 0 ? modules : []) {
    const { resolved, declarations } = module.typed;
    const imports = resolved.items.filter(({ syntax: { declaration } }) =>
      (declaration.kind === 'broken' ? declaration.resembles : declaration.kind) === 'import');
    for (const { syntax } of [...imports, ...declarations.excuses])
      if (module.hasError(syntax)) reach.block(syntax, module);
  }
  return { ok: false, blockers: [...reach.blockers.values()] };
}
