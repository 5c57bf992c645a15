/**
 * In a group with assumptions, a call passes its ancestry to each member that its right-hand side names. It is an
 * ordinary first argument, so a lambda or partial application keeps the parent that it was made under.
 */
import { NO_PARENT } from '../runtime/values.js';
import { local, newLocal, value, walk } from './code.js';
import type { Routine } from './routine.js';

export function passAncestry(routines: readonly Routine[]): void {
  const defined = routines.filter(routine => routine.body !== undefined);
  for (const routine of defined.filter(each => each.group?.isTracked)) {
    routine.takesAncestry = true;
    routine.prependParams([newLocal()]);
  }
  for (const { body, group, params } of defined) {
    walk(body!, code => {
      if (code.kind !== 'call' && code.kind !== 'partial' || !code.routine.takesAncestry) return;
      code.args = [code.routine.group === group ? local(params[0]) : value(NO_PARENT), ...code.args];
    });
  }
}
