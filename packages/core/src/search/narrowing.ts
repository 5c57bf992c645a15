/** What happens when evaluation needs the value of a free variable. */
import { UNIT } from '../runtime/basic-data.js';
import { either, forAny } from '../runtime/frames.js';
import type { Machine } from '../runtime/machine.js';
import type { Frame } from '../runtime/state.js';
import {
  Cell, Constructor, DONE, hasValue, haveSameRoot, isVariable, makeData, makeVariable, type Result, type Value,
} from '../runtime/values.js';
import { outside } from './inner-search.js';
import { permitBinding } from './speculation.js';
import { EXCLUSION, spawn } from './threads.js';

/** What a variable may be narrowed to: a constructor with new variables, or a literal. */
export type Head = Constructor | Value;

/** The heads to narrow to, or the name of an operation that waits. */
export type Demand = readonly Head[] | string;

/** Evaluates to something other than a variable. A value that arrives through a frame may be one: demand it again. */
export function demandOnce(machine: Machine, value: Value, demand: Demand): Result {
  const result = machine.force(value);
  if (!(result instanceof Cell)) return result;
  if (hasValue(result)) return demandOnce(machine, result, demand);
  return typeof demand === 'string' ? machine.supervisor.await(result, demand) : narrow(machine, result, demand);
}

/** Evaluates to something other than a variable. */
export function demand(machine: Machine, value: Value, wanted: Demand): Result {
  return demandOnce(machine, value, wanted) ?? machine.capture(demandAgain, wanted);
}

/** Binds the variable to each head in turn, and returns its value. */
export function narrow(machine: Machine, variable: Cell, heads: readonly Head[]): Result {
  if (heads.length === 0) return machine.fail();
  if (!isOwn(machine, variable)) return narrowOutside(machine, variable, heads);
  return permitBinding(machine, () => forAny(machine, heads, head => instantiate(machine, variable, head)));
}

export function isOwn(machine: Machine, cell: Cell): boolean {
  return cell.status.level === machine.search.level;
}

/** The caller has `permitBinding`. */
export function bind(machine: Machine, variable: Cell, value: Value): void {
  machine.assign(variable, variable.status, DONE, value);
  if (machine.context.threads.length > 0) machine.interrupt();
}

function instantiate(machine: Machine, variable: Cell, head: Head): Result {
  const value = head instanceof Constructor
    ? makeData(head, head.fieldTypes.map(() => makeVariable(machine.epoch)))
    : head;
  machine.observer?.binding?.('narrowing', [[variable, value]]);
  bind(machine, variable, value);
  return value;
}

/**
 * The enclosing search must try every value, since no match is a result of the inner one too. Other literals cannot be
 * listed, so in their branch the variable stays free, and a thread waits to check it.
 */
function narrowOutside(machine: Machine, variable: Cell, heads: readonly Head[]): Result {
  const [first] = heads;
  const excludeLiterals = (): Result => {
    spawn(machine, () => machine.andThen(demand(machine, variable, EXCLUSION), value =>
      heads.some(head => haveSameRoot(head as Value, value)) ? machine.fail() : UNIT));
    return variable;
  };
  const narrowed = outside(machine, variable.status.level!, () => first instanceof Constructor
    ? narrow(machine, variable, first.siblings)
    : either(machine, () => narrow(machine, variable, heads), excludeLiterals));
  return machine.andThen(narrowed, value => isVariable(value) ? machine.fail() : value);
}

function demandAgain(machine: Machine, frame: Frame<Demand>, value: Value): Result {
  return demand(machine, value, frame.a);
}
