import { Primitives } from '../builtins/primitives.js';
import { generate } from '../compile/generate.js';
import { simplify } from '../compile/simplify.js';
import { Tracker } from '../cycles/tracker.js';
import { Linker } from '../link/linker.js';
import type { Goal, Program } from '../program/program.js';
import type { Machine } from '../runtime/machine.js';
import type { EvaluationOptions, Host } from './outcome.js';

/** Wires the linker to the compiler, the cycle tracker and the primitives. */
export function makeLinker(
  program: Program, goal: Goal, options: EvaluationOptions, host: Host, machine: Machine,
): Linker {
  let tracker: Tracker | undefined;
  const linker: Linker = new Linker(program, machine, {
    compile: routine => {
      const { isObserved, hasChoices, primitives } = linker;
      const mayReorder = !hasChoices && !primitives.showsOrder && goal.variables.length === 0;
      return generate(machine, routine, simplify(routine, { isObserved, hasChoices, mayReorder }));
    },
    track: (routine, unfolded) => {
      tracker ??= new Tracker(linker, options.unroll < Infinity);
      return tracker.codeFor({ routine, unfolded });
    },
    primitives: owner => new Primitives(owner, host),
  });
  return linker;
}
