/** How much comparing a call gets without paying for it from the credit. */
import type { Call } from './calls.js';

/** Down to which depth a call is compared with all its ancestors, and the steps that each comparison gets free. */
const PLAIN = { fullDepth: 16, freeSteps: 16 };
/** The same, where the calls need not come in a fixed order: with choices, free variables or branching. */
const CAREFUL = { fullDepth: 512, freeSteps: 200 };
/** When so many comparisons have run out of steps, the data is long and alike, and scanning it is of no use. */
const MAX_EXHAUSTIONS = 3;

export function fullDepth(call: Call, boundsLaps: boolean): number {
  if (isOpen(call)) return boundsLaps ? Infinity : CAREFUL.fullDepth;
  if (isCareful(call)) return CAREFUL.fullDepth;
  return call.family.exhaustions < MAX_EXHAUSTIONS ? PLAIN.fullDepth : 2;
}

/** A call whose parent has matched is likely to match too, and to take as long for it. */
export function freeSteps(call: Call): number {
  const { depth, parent, family } = call;
  const least = (isCareful(call) && depth <= CAREFUL.fullDepth ? CAREFUL : PLAIN).freeSteps;
  return least + 32 - Math.clz32(family.calls) + (parent!.period > 0 ? 4 * family.matchSteps : 0);
}

/** Whether choices or free variables take part in the recursion. */
export function isOpen({ procedure, family }: Call): boolean {
  return procedure.rulesChoose || family.isOpen;
}

function isCareful(call: Call): boolean {
  return isOpen(call) || call.procedure.group!.isBranching && call.family.calls > call.depth + 1;
}
