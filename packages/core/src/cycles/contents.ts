/** What can be reached from a value, through the arguments of unevaluated calls too. */
import type { Linker } from '../link/linker.js';
import type { Machine } from '../runtime/machine.js';
import { argumentsOf, Cell, childrenOf, Closure, isPending, type Value } from '../runtime/values.js';

/** A function that chooses does so anew each time that it is applied. */
export function holdsChoosingFunction({ machine, hasChoosingClosures }: Linker, values: readonly Value[]): boolean {
  return hasChoosingClosures && reaches(machine, values, mayChoose);
}

export function isGround(machine: Machine, values: readonly Value[]): boolean {
  return !reaches(machine, values, value => value instanceof Cell && (!isPending(value) || mayChoose(value)));
}

export function mentions(machine: Machine, value: Value, variable: Value): boolean {
  return reaches(machine, [value], part => part === variable);
}

function mayChoose(value: Value): boolean {
  return (value instanceof Cell || value instanceof Closure) && value.procedure?.chooses === true;
}

function reaches(machine: Machine, roots: readonly Value[], isWanted: (value: Value) => boolean): boolean {
  const reached = new Set(roots.map(value => machine.follow(value)));
  for (const value of reached) {
    if (isWanted(value)) return true;
    for (const part of isPending(value) ? argumentsOf(value) : childrenOf(value)) reached.add(machine.follow(part));
  }
  return false;
}
