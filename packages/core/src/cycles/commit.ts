import { BranchMap } from '../runtime/branch-map.js';
import type { Machine } from '../runtime/machine.js';
import { Cell, Data, DONE, fieldAt, isPending, type Result, type Value } from '../runtime/values.js';
import { bind, isOwn } from '../search/narrowing.js';
import { permitBinding } from '../search/speculation.js';
import type { Match } from './comparison.js';

/** Makes the two sides of a comparison equal, and goes on. */
export function commit(machine: Machine, { bindings, twins }: Match, proceed: () => Result): Result {
  const apply = (): Result => {
    const variables = bindings.filter(([cell]) => cell.procedure === undefined);
    if (variables.length > 0) machine.observer?.binding?.('unification', variables);
    for (const [cell, value] of bindings) bind(machine, cell, value);
    for (const [later, earlier] of twins) tie(machine, later, earlier);
    return proceed();
  };
  return bindings.length === 0 ? apply() : permitBinding(machine, apply);
}

/** Where one of two equal values is evaluated less far than the other, it goes on as the other: so a stream closes. */
function tie(machine: Machine, later: Value, earlier: Value): void {
  const seen = new BranchMap(machine);
  const continues = (cell: Value, other: Value): boolean => {
    if (other instanceof Cell || !isPending(cell) || !cell.procedure!.producer || !isOwn(machine, cell)) return false;
    machine.assign(cell, cell.status, DONE, other);
    return true;
  };
  for (const pairs = [later, earlier]; pairs.length > 0;) {
    const right = machine.follow(pairs.pop()!);
    const left = machine.follow(pairs.pop()!);
    if (left === right || continues(left, right) || continues(right, left)) continue;
    if (!(left instanceof Data && right instanceof Data) || !seen.join(left, right)) continue;
    for (let index = 0; index < left.info.arity; index++) pairs.push(fieldAt(left, index), fieldAt(right, index));
  }
  seen.close();
}
