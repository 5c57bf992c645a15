/** Quick looks at arguments near their roots, with producers taken as calls. They evaluate and allocate nothing. */
import type { Machine } from '../runtime/machine.js';
import {
  Ancestry, BUSY, Cell, Data, Float, hasValue, haveSameRoot, isPending, type Field, type Value,
} from '../runtime/values.js';

const MAX_DEPTH = 5;
/** Small, so that a hash stays an integer that V8 need not box. */
const HASH = { factor: 8191, mask: 0x3fffffff };

/** Whether two lists of arguments are built alike. Once a recursion repeats, they are. */
export function resemble(
  machine: Machine, later: readonly Value[], earlier: readonly Value[], depth = MAX_DEPTH,
): boolean {
  for (let index = 0; index < later.length; index++) {
    if (!alike(machine, later[index], earlier[index], depth)) return false;
  }
  return true;
}

/** It tends to be equal for arguments that resemble each other and are evaluated as far. */
export function fingerprint(machine: Machine, values: readonly Value[], depth = MAX_DEPTH): number {
  let hash = 0;
  for (let index = 0; index < values.length; index++) hash = mix(hash, hashOf(machine, values[index], depth));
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
  if (typeof given !== 'object') return typeof given === 'string' ? given.charCodeAt(0) : Number(given) & HASH.mask;
  if (given instanceof Data) return mix(hashOfFields(machine, given, given.info.arity, depth), given.info.index);
  if (!(given instanceof Cell)) return given instanceof Float ? given.value * 1024 & HASH.mask : 0;
  const call = callOf(given);
  if (call?.procedure!.producer) return mix(hashOfFields(machine, call, call.procedure!.arity, depth), 1);
  const value = machine.follow(given);
  return value instanceof Cell ? 0 : hashOf(machine, value, depth);
}

function hashOfFields(machine: Machine, { a, b, c }: Data | Cell, count: number, depth: number): number {
  if (depth === 0 || count === 0) return 0;
  const first = hashOf(machine, a as Value, depth - 1);
  if (count === 1) return first;
  const firstTwo = mix(first, hashOf(machine, b as Value, depth - 1));
  if (count === 2) return firstTwo;
  const rest = count > 3 ? fingerprint(machine, c as Value[], depth - 1) : hashOf(machine, c as Value, depth - 1);
  return mix(firstTwo, rest);
}

function mix(hash: number, part: number): number {
  return Math.imul(hash, HASH.factor) + part & HASH.mask;
}

function alike(machine: Machine, later: Field, earlier: Field, depth: number): boolean {
  if (later === earlier || depth === 0 || earlier instanceof Ancestry) return true;
  if (Array.isArray(later)) return resemble(machine, later, earlier as Value[], depth);
  const left = machine.follow(later!);
  const right = machine.follow(earlier as Value);
  if (left === right) return true;
  const call = callOf(later!);
  const other = call && callOf(earlier as Value);
  if (other !== undefined && call!.procedure === other.procedure) {
    return fieldsAlike(machine, call!, other, other.procedure!.arity, depth - 1);
  }
  if (left instanceof Cell || right instanceof Cell) return true;
  if (!haveSameRoot(left, right)) return false;
  return !(left instanceof Data) || fieldsAlike(machine, left, right as Data, left.info.arity, depth - 1);
}

function fieldsAlike(machine: Machine, left: Data | Cell, right: Data | Cell, count: number, depth: number): boolean {
  return alike(machine, left.a, right.a, depth) && alike(machine, left.b, right.b, depth)
    && (count < 3 || alike(machine, left.c, right.c, depth));
}
