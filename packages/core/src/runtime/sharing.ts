/**
 * Updating a cell with its value. A value that depends on no choice is not trailed, so backtracking keeps it and
 * deterministic work is done once for all branches.
 */
import type { Machine } from './machine.js';
import type { Frame } from './state.js';
import { CellChange } from './trail.js';
import { BUSY, DONE, Epoch, type Cell, type Procedure, type Result, type Value } from './values.js';

/** The cell, the epoch of its making, and the machine's version when its evaluation began. */
type OwnUpdate = Frame<Cell, Epoch, number>;
/** The cell, the trail entry that marks it busy, and the version. */
type SharedUpdate = Frame<Cell, CellChange, number>;

/** Evaluates a cell that other branches can see. It keeps its arguments, in case they have to evaluate it again. */
export function evaluateShared(machine: Machine, cell: Cell, procedure: Procedure): Result {
  const { status } = cell;
  const { version } = machine;
  if (procedure.isUnshared) machine.version++;
  cell.status = BUSY;
  const result = procedure.enter(cell.a, cell.b, cell.c);
  if (result === undefined) {
    const busy = new CellChange(cell, status, undefined);
    machine.search.trail.record(busy);
    return machine.capture(updateShared, cell, busy, version);
  }
  if (machine.version === version) return shareValue(machine, cell, result);
  cell.status = status;
  machine.assign(cell, status, DONE, result);
  return result;
}

export function updateOwn(machine: Machine, frame: OwnUpdate, value: Value): Result {
  const cell = frame.a;
  if (machine.version === frame.c) {
    cell.status = DONE;
    cell.value = value;
  } else {
    machine.assign(cell, frame.b, DONE, value);
  }
  if (machine.context.threads.length > 0) machine.interrupt();
  return value;
}

updateOwn.ignoresStack = true;

export function updateShared(machine: Machine, frame: SharedUpdate, value: Value): Result {
  const { a: cell, b: busy } = frame;
  if (machine.context.threads.length > 0) machine.interrupt();
  if (machine.version !== frame.c) {
    machine.assign(cell, BUSY, DONE, value);
    return value;
  }
  busy.cell = undefined;
  // Another branch may have finished first, and its value may be in use.
  return shareValue(machine, cell, busy.status === DONE ? busy.value! : value);
}

/** The cell that a frame is waiting to update, if it is such a frame. */
export function updatedCell(frame: Frame): Cell | undefined {
  return frame.resume === updateOwn || frame.resume === updateShared ? frame.a as Cell : undefined;
}

/** Drops the frames above `base`. The cells that they were evaluating have failed, or else are as they were. */
export function abandonFrames(machine: Machine, base: Frame | undefined, failed: boolean): void {
  const failure = failed ? new Epoch(undefined, false, machine.search.level) : undefined;
  for (let frame = machine.stack!; frame !== base; frame = frame.next!) {
    if (frame.resume === updateOwn) {
      const { a: cell, b: born } = frame as OwnUpdate;
      machine.assign(cell, born, failure ?? born, undefined);
    } else if (frame.resume === updateShared) {
      const { a: cell, b: busy } = frame as SharedUpdate;
      machine.hasAbandonedCells = true;
      machine.assign(cell, BUSY, failure ?? busy.status, busy.value);
    }
  }
  machine.stack = base;
}

function shareValue(machine: Machine, cell: Cell, value: Value): Value {
  cell.status = DONE;
  cell.value = value;
  if (!cell.procedure!.keepsCall && !machine.hasAbandonedCells) cell.a = cell.b = cell.c = undefined;
  // The cells in the value have become visible to other branches.
  machine.epoch = new Epoch(machine.search.level);
  return value;
}
