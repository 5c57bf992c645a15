/**
 * Residuation. A branch runs one thread at a time. The right side of `&` becomes a thread only when everything else
 * waits, and a thread whose variable has been bound goes before the one that bound it.
 */
import { UNIT } from '../runtime/basic-data.js';
import { actionFrame } from '../runtime/frames.js';
import type { Machine } from '../runtime/machine.js';
import { Frame, type Thread } from '../runtime/state.js';
import { BUSY, Cell, hasValue, type Result, type Value } from '../runtime/values.js';
import { InnerSearch } from './inner-search.js';
import { abandon } from './speculation.js';

/** The operation of a thread that only keeps a variable from some literals. Left unbound, it gives no answer. */
export const EXCLUSION = 'an exclusion';

/** Waits until one of the cells is bound or evaluated, and then runs `proceed`. */
export function suspend(machine: Machine, cells: readonly Cell[], operation: string, proceed: () => Result): Result {
  return machine.control(() => {
    const { speculation } = machine.context;
    if (speculation !== undefined) return abandon(machine, speculation, false);
    park(machine, { stack: actionFrame(proceed, machine.stack), awaits: cells, operation });
    return runAnother(machine);
  });
}

/** Evaluates `left`, and offers `right` to be evaluated while that waits. */
export function forceBeside(machine: Machine, left: Value, right: Value): Result {
  return machine.force(left) ?? machine.capture(offerSibling, right);
}

/** Adds a thread that has to end before the branch has an answer. */
export function spawn(machine: Machine, action: () => Result): void {
  park(machine, { stack: threadStack(action), awaits: 'nothing' });
}

/** Waits for all other threads to end. */
export function joinThreads(machine: Machine): Result {
  return machine.control(() => {
    park(machine, { stack: actionFrame(() => UNIT, machine.stack), awaits: 'others' });
    return runAnother(machine);
  });
}

/** At a tick: switches to a thread that no longer has to wait, if there is one. */
export function preferWoken(machine: Machine): void {
  const woken = machine.speculating ? undefined : machine.context.threads.find(isWoken);
  if (woken === undefined) return;
  park(machine, { stack: machine.stack!, awaits: 'nothing' });
  run(machine, woken);
}

function runAnother(machine: Machine): Result {
  const { threads } = machine.context;
  const ready = threads.find(isWoken) ?? threads.findLast(thread => thread.awaits === 'nothing');
  if (ready !== undefined) return run(machine, ready);
  if (threads.length === 1 && threads[0].awaits === 'others') return run(machine, threads[0]);
  for (let index = threads.length - 1; index >= 0; index--) {
    const sibling = unstartedSibling(machine, threads[index]);
    if (sibling === undefined) continue;
    machine.stack = threadStack(() => machine.force(sibling));
    return UNIT;
  }
  return deadlock(machine, threads);
}

/** An enclosing search may bind what this one waits for. With no variable to wait for, a value depends on itself. */
function deadlock(machine: Machine, threads: readonly Thread[]): Result {
  const cells = threads.flatMap(awaitedCells);
  const stuck = threads.find(thread => awaitedCells(thread).some(cell => cell.procedure === undefined));
  const { search } = machine;
  if (search instanceof InnerSearch) {
    machine.stack = actionFrame(() => runAnother(machine));
    search.pause();
    return suspend(machine, cells.filter(isPending), stuck?.operation ?? '', () => UNIT);
  }
  if (stuck !== undefined) {
    if (threads.some(thread => thread.operation === EXCLUSION)) return search.backtrack();
    return machine.supervisor.flounder(awaitedCells(stuck).find(cell => !cell.procedure)!, stuck.operation!);
  }
  if (cells.length > 0) machine.observer?.looping?.(cells[0]);
  const spin = machine.stack = actionFrame(() => UNIT);
  spin.next = spin;
  return UNIT;
}

function unstartedSibling(machine: Machine, thread: Thread): Cell | undefined {
  for (let frame: Frame | undefined = thread.stack; frame !== undefined; frame = frame.next) {
    if (frame.resume !== offerSibling) continue;
    const right = machine.follow(frame.a as Value);
    if (right instanceof Cell && right.procedure !== undefined && right.status !== BUSY) return right;
  }
  return undefined;
}

function offerSibling(_machine: Machine, _frame: Frame<Value>, value: Value): Result {
  return value;
}

function threadStack(action: () => Result): Frame {
  return actionFrame(action, new Frame(runAnother, undefined, undefined, undefined));
}

function park(machine: Machine, thread: Thread): void {
  machine.version++;
  machine.amend({ threads: [...machine.context.threads, thread] });
}

function run(machine: Machine, thread: Thread): Result {
  machine.amend({ threads: machine.context.threads.filter(other => other !== thread) });
  machine.stack = thread.stack;
  return UNIT;
}

function awaitedCells({ awaits }: Thread): readonly Cell[] {
  return typeof awaits === 'string' ? [] : awaits;
}

function isWoken({ awaits }: Thread): boolean {
  return typeof awaits !== 'string' && !awaits.every(isPending);
}

function isPending(cell: Cell): boolean {
  return cell.procedure === undefined ? !hasValue(cell) : cell.status === BUSY;
}
