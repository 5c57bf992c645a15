/** `findall` and its relatives. The values come as a lazy list, depth first. */
import { CONS, FALSE, NIL, TRUE, UNIT } from '../runtime/basic-data.js';
import { callContinuation } from '../runtime/frames.js';
import type { Machine } from '../runtime/machine.js';
import { passOnNotes } from '../runtime/notes.js';
import { Cell, Data, type Procedure, type Result, type Value } from '../runtime/values.js';
import { copyOut } from './copy-out.js';
import { InnerSearch, type Remainder } from './inner-search.js';
import { finalForm } from './normal-form.js';
import { joinThreads } from './threads.js';

/** `begin` makes the expression, inside the search. `rest` is the procedure that runs `moreValues`. */
export function allValues(machine: Machine, begin: () => Value, strong: boolean, rest: Procedure): Result {
  return machine.control(() => {
    const search = new InnerSearch(machine, strong, () => NIL);
    search.enter();
    machine.push(callContinuation, (value: Value) => {
      const { remainder, caller: { epoch } } = search;
      const copy = copyOut(machine, value, epoch);
      passOnNotes(machine, () => search.leave());
      return new Data(CONS, copy, remainder ? new Cell(epoch, rest, remainder, undefined, undefined) : NIL, undefined);
    });
    return finalForm(machine, search.root = begin());
  });
}

export function moreValues(machine: Machine, remainder: Remainder): Result {
  return machine.control(() => {
    remainder.search.enter(remainder);
    return remainder.search.backtrack();
  });
}

/** Whether the expression has a head normal form. */
export function hasHead(machine: Machine, begin: () => Value): Result {
  return machine.control(() => {
    const search = new InnerSearch(machine, false, () => FALSE);
    search.enter();
    machine.push(callContinuation, () => {
      passOnNotes(machine, () => search.leave());
      return TRUE;
    });
    machine.push(callContinuation, () => machine.context.threads.length > 0 ? joinThreads(machine) : UNIT);
    return machine.force(search.root = begin());
  });
}
