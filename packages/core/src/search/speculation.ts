/** Evaluating a call only to compare it. Failure marks the cell; anything else in the way leaves it as it was. */
import { FALSE, TRUE } from '../runtime/basic-data.js';
import { postpone, runFailure } from '../runtime/frames.js';
import { FUEL, type Machine } from '../runtime/machine.js';
import { abandonFrames } from '../runtime/sharing.js';
import type { Frame, Speculation } from '../runtime/state.js';
import { hasFailed, hasValue, type Cell, type Result } from '../runtime/values.js';
import { outside, pauseUntil } from './inner-search.js';

/** How many choices one speculation may make in all its branches. */
const MAX_CHOICES = 1000;

/**
 * Evaluates the cell on the JavaScript stack, if that takes no choice, no binding and no more than `fuel` calls.
 * Returns whether it now has a value or has failed.
 */
export function attempt(machine: Machine, cell: Cell, fuel: number): boolean {
  const { stack, speculating, fuel: outerFuel } = machine;
  const granted = machine.fuel = Math.min(fuel, FUEL);
  machine.speculating = machine.isAttempting = true;
  if (machine.force(cell) === undefined) {
    machine.linkCaptured();
    abandonFrames(machine, stack, machine.stack!.resume === runFailure);
  }
  machine.speculating = speculating;
  machine.isAttempting = false;
  machine.fuel = outerFuel - (granted - machine.fuel);
  return isSettled(cell);
}

/** Evaluates the cell with real choices and bindings, for about so many steps. The result means nothing. */
export function speculate(machine: Machine, cell: Cell, steps: number, plainMayEnd = (): boolean => true): Result {
  const { level } = cell.status;
  if (level === undefined) return FALSE;
  return outside(machine, level, () => machine.control(() => {
    const { search, context } = machine;
    if (machine.fuel > FUEL) machine.refuel(FUEL);
    machine.push(finish, context.speculation);
    const allowance = { steps, choices: MAX_CHOICES };
    const outer = innermostSpeculation(machine);
    machine.amend({ speculation: { search, base: machine.stack!, outer, allowance, hasBound: false, plainMayEnd } });
    return machine.force(cell);
  }));
}

export function isSettled(cell: Cell): boolean {
  return hasValue(cell) || hasFailed(cell);
}

/** Whether the current evaluation is only for a comparison, here or in an enclosing search. */
export function isSpeculative(machine: Machine): boolean {
  return machine.speculating || machine.search.enclosingSpeculation !== undefined;
}

export function innermostSpeculation({ context, search }: Machine): Speculation | undefined {
  return context.speculation ?? search.enclosingSpeculation;
}

/** Ends a speculation early. The whole continuation must be on the heap. */
export function abandon(machine: Machine, speculation: Speculation, failed: boolean): Result {
  pauseUntil(machine, search => search === speculation.search);
  abandonFrames(machine, speculation.base, failed);
  return FALSE;
}

/** Charges the running speculations, and ends those that have nothing left. */
export function chargeSpeculations(machine: Machine, steps: number): void {
  let spent: Speculation | undefined;
  for (let each = innermostSpeculation(machine); each !== undefined; each = each.outer) {
    if ((each.allowance.steps -= Math.min(steps, FUEL)) < 0) spent = each;
  }
  if (spent !== undefined) abandon(machine, spent, false);
}

export function permitChoice(machine: Machine): boolean {
  const speculation = machine.context.speculation!;
  if (--speculation.allowance.choices >= 0) return true;
  abandon(machine, speculation, false);
  return false;
}

/**
 * Runs an action that binds variables. If the value is never needed, a speculative binding makes answers less general
 * than they are in plain Curry; so there is also a branch without it, at the cost of a lap.
 */
export function permitBinding(machine: Machine, action: () => Result): Result {
  if (!machine.speculating) return action();
  return machine.control(() => {
    const { context, search, supervisor } = machine;
    const speculation = context.speculation!;
    if (!speculation.hasBound && supervisor.permitLaps(context.laps + 1)) {
      let outermost = speculation;
      while (outermost.outer?.search === search) outermost = outermost.outer;
      const without = (): Result => outermost.plainMayEnd() ? abandon(machine, outermost, false) : search.backtrack();
      postpone(machine, { laps: context.laps + 1 }, without);
    }
    machine.amend({ speculation: { ...speculation, hasBound: true } });
    return action();
  });
}

/** Forces a cell of an enclosing search; speculatively, if it is wanted only to be compared. */
export function forceOutside(machine: Machine, cell: Cell): Result {
  if (!machine.speculating) {
    return outside(machine, cell.status.level ?? cell.status.failedIn!, () => machine.force(cell));
  }
  return machine.control(() => machine.andThen(
    speculate(machine, cell, machine.context.speculation!.allowance.steps),
    () => hasValue(cell) ? machine.force(cell) : machine.supervisor.endSpeculation(),
  ));
}

function finish(machine: Machine, frame: Frame<Speculation | undefined>): Result {
  machine.amend({ speculation: frame.a });
  if (machine.context.threads.length > 0) machine.interrupt();
  return TRUE;
}
