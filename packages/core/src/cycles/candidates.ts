/** Which ancestors a call is compared with. */
import type { Machine } from '../runtime/machine.js';
import type { Call } from './calls.js';
import { resemble } from './resemblance.js';

const NONE: readonly Call[] = [];

/**
 * Down to `fullDepth`, all those of the same function. Deeper, at most three, by Brent's method: a recursion that
 * repeats comes round to its checkpoint within three times its own length. Unless `isThorough`, an ancestor is left out
 * if its parent does not resemble the call's; the parents' arguments have been evaluated by now, so that is quick.
 */
export function candidatesFor(machine: Machine, call: Call, fullDepth: number, isThorough: boolean): readonly Call[] {
  if (call.depth <= fullDepth) return call.ancestors();
  const { tracked, checkpoint, first } = call;
  const inStep = call.ancestorInStep();
  let found = inStep?.tracked === tracked ? [inStep] : NONE;
  if (checkpoint !== inStep && isPlausible(machine, call, checkpoint, isThorough)) found = [...found, checkpoint];
  if (first !== inStep && isPlausible(machine, call, first, isThorough)) found = [...found, first];
  // A call that runs again with a revised guess is there to be closed against.
  const root = first.parent!;
  return root.guess !== undefined && root.tracked === tracked ? [root, ...found] : found;
}

function isPlausible(machine: Machine, { tracked, parent }: Call, ancestor: Call, isThorough: boolean): boolean {
  if (ancestor.tracked !== tracked) return false;
  if (isThorough) return true;
  return parent!.tracked === ancestor.parent!.tracked && resemble(machine, parent!.args, ancestor.parent!.args);
}
