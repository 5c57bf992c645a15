import type { NativeCode } from '../link/routine.js';
import type { Machine } from '../runtime/machine.js';
import type { Frame } from '../runtime/state.js';
import { Closure, DONE, makeCell, type Cell, type Result, type Value } from '../runtime/values.js';
import { demandOnce } from '../search/narrowing.js';

/** The code that applies a function value to so many arguments. */
export function applyValue(machine: Machine, count: number): NativeCode {
  if (count > 2 || machine.observer !== undefined) {
    return (callee, ...args) => apply(machine, callee, args.slice(0, count));
  }
  return (given, first, second) => {
    const callee = (given as Cell).status === DONE ? (given as Cell).value! : given;
    if (callee instanceof Closure && callee.args.length + count === callee.procedure.arity) {
      const { procedure, args } = callee;
      switch (args.length) {
        case 0: return procedure.code(first, second);
        case 1: return procedure.code(args[0], first, second);
        case 2: return procedure.code(args[0], args[1], first, second);
        case 3: return procedure.code(args[0], args[1], args[2], first, second);
      }
    }
    return apply(machine, callee, count === 1 ? [first] : [first, second]);
  };
}

export function apply(machine: Machine, given: Value, args: readonly Value[]): Result {
  const callee = --machine.fuel < 0 ? machine.control(() => given) : demandOnce(machine, given, 'an application');
  if (callee === undefined) return machine.capture(applyResult, args);
  const { procedure, args: earlier } = callee as Closure;
  const all = [...earlier, ...args];
  if (all.length < procedure.arity) return new Closure(procedure, all);
  const rest = all.splice(procedure.arity);
  const result = machine.observer === undefined
    ? procedure.code(...all)
    : unfoldVisibly(machine, makeCell(machine.epoch, procedure, all), rest);
  if (rest.length === 0) return result;
  return result === undefined ? machine.capture(applyResult, rest) : apply(machine, result, rest);
}

function unfoldVisibly(machine: Machine, call: Cell, rest: readonly Value[]): Result {
  if (rest.length === 0) machine.observer!.rewriting?.(undefined, call);
  return machine.force(call);
}

function applyResult(machine: Machine, frame: Frame<readonly Value[]>, callee: Value): Result {
  return apply(machine, callee, frame.a);
}
