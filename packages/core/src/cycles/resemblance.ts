import type { Machine } from '../runtime/machine.js';
import {
  Ancestry, argumentsOf, BUSY, Cell, Data, fieldsOf, Float, hasValue, haveSameRoot, isPending, type Field, type Value,
} from '../runtime/values.js';

const MAX_DEPTH = 5;

/**
 * A quick look, which evaluates and allocates nothing: whether two lists of arguments are built alike near their
 * roots, with producers taken as calls. Once a recursion repeats, they are.
 */
export function resemble(machine: Machine, later: readonly Value[], earlier: readonly Value[], depth = MAX_DEPTH): boolean {
  for (let index = 0; index < later.length; index++) if (!alike(machine, later[index], earlier[index], depth)) return false;
  return true;
}

/** A hash of the same parts. It tends to be equal for arguments that resemble each other and are evaluated as far. */
export function fingerprint(machine: Machine, values: readonly Value[], depth = MAX_DEPTH): number {
  let hash = 0;
  for (const value of values) hash = Math.imul(hash, 1_000_003) + hashOf(machine, value, depth) | 0;
  return hash;
}

/** The call that a cell stands for, if it can be compared as one: a producer's, or one that cannot choose. */
export function callOf(start: Value): Cell | undefined {
  for (let cell = start; cell instanceof Cell; cell = cell.value!) {
    const { procedure } = cell;
    if (procedure?.producer && procedure.keepsCall && cell.status !== BUSY) return cell;
    if (!hasValue(cell)) return isPending(cell) && !procedure!.chooses ? cell : undefined;
  }
  return undefined;
}

function hashOf(machine: Machine, given: Value, depth: number): number {
  const call = callOf(given);
  if (call?.procedure!.producer) return depth === 0 ? 1 : fingerprint(machine, argumentsOf(call), depth - 1) + 1;
  const value = machine.follow(given);
  if (typeof value !== 'object') return typeof value === 'string' ? value.charCodeAt(0) : Number(value) | 0;
  if (value instanceof Float) return value.value * 1024 | 0;
  if (!(value instanceof Data)) return 0;
  return value.info.index + (depth === 0 ? 0 : 31 * fingerprint(machine, fieldsOf(value), depth - 1));
}

function alike(machine: Machine, later: Field, earlier: Field, depth: number): boolean {
  if (later === earlier || depth === 0 || earlier instanceof Ancestry) return true;
  if (Array.isArray(later)) return resemble(machine, later, earlier as Value[], depth);
  const left = machine.follow(later!);
  const right = machine.follow(earlier as Value);
  if (left === right) return true;
  const call = callOf(later!);
  const other = call && callOf(earlier as Value);
  if (other !== undefined && call!.procedure === other.procedure) return fieldsAlike(machine, call!, other, other.procedure!.arity, depth);
  if (left instanceof Cell || right instanceof Cell) return true;
  return haveSameRoot(left, right) && (!(left instanceof Data) || fieldsAlike(machine, left, right as Data, left.info.arity, depth));
}

function fieldsAlike(machine: Machine, later: Data | Cell, earlier: Data | Cell, count: number, depth: number): boolean {
  return alike(machine, later.a, earlier.a, depth - 1) && alike(machine, later.b, earlier.b, depth - 1)
    && (count < 3 || alike(machine, later.c, earlier.c, depth - 1));
}
