/** Frames of general use. */
import type { Machine } from './machine.js';
import { Frame, type Context } from './state.js';
import type { Result, Value } from './values.js';

export function runAction(_machine: Machine, frame: Frame<() => Result>): Result {
  return frame.a();
}

export function runFailure(machine: Machine): Result {
  return machine.supervisor.fail();
}

export function giveValue(_machine: Machine, frame: Frame<Value>): Result {
  return frame.a;
}

export function callContinuation(_machine: Machine, frame: Frame<(value: Value) => Result>, value: Value): Result {
  return frame.a(value);
}

/** A frame that ignores its value and runs the action, on top of `next`. */
export function actionFrame(action: () => Result, next?: Frame): Frame {
  const frame = new Frame(runAction, action, undefined, undefined);
  frame.next = next;
  return frame;
}

/** Sets the branch aside with these changes, to go on with the action later. The continuation must be on the heap. */
export function postpone(machine: Machine, changes: Partial<Context>, action: () => Result): void {
  machine.search.defer(machine.save(actionFrame(action, machine.stack), { ...machine.context, ...changes }));
}

/** A choice between two actions. */
export function either(machine: Machine, first: () => Result, second: () => Result): Result {
  return machine.choose(actionFrame(first), actionFrame(second));
}

/** A choice among the items, in their order. */
export function forAny<Item>(
  machine: Machine, items: readonly Item[], action: (item: Item) => Result, start = 0,
): Result {
  if (start === items.length - 1) return action(items[start]);
  return either(machine, () => action(items[start]), () => forAny(machine, items, action, start + 1));
}
