/** Unification of regular terms in the graph: no occurs check, and union-find to end on cycles. */
import { FALSE, TRUE } from '../runtime/basic-data.js';
import { BranchMap } from '../runtime/branch-map.js';
import type { Machine } from '../runtime/machine.js';
import type { Frame } from '../runtime/state.js';
import {
  Cell, childrenOf, Data, fieldAt, haveSameRoot, isVariable, type Result, type Value,
} from '../runtime/values.js';
import { bind, isOwn, narrow } from '../search/narrowing.js';
import { normalForm } from '../search/normal-form.js';
import { permitBinding } from '../search/speculation.js';

/**
 * - `strict` is `=:=`: both sides must have a normal form.
 * - `test` is the same, but gives False where that fails.
 * - `lazy` checks a guess. It gives False too, and evaluates no more than it must.
 * - `pattern` is `=:<=`: a variable on the left takes the right side as it is, and is `strict` where it occurs again.
 */
export type Strictness = 'strict' | 'test' | 'lazy' | 'pattern';

interface Unification {
  readonly seen: BranchMap;
  /** The variables of a pattern that have been bound, and their values. */
  readonly taken: BranchMap | undefined;
}

interface Pairs {
  readonly strictness: Strictness;
  readonly left: Value;
  readonly right: Value;
  readonly rest: Pairs | undefined;
}

export function unify(machine: Machine, left: Value, right: Value, strictness: Strictness): Result {
  if (left === right && typeof left !== 'object') return TRUE;
  const taken = strictness === 'pattern' ? new BranchMap(machine) : undefined;
  return solve(machine, { seen: new BranchMap(machine), taken }, { strictness, left, right, rest: undefined });
}

function solve(machine: Machine, unification: Unification, start: Pairs | undefined): Result {
  const { seen, taken } = unification;
  for (let pairs = start; pairs !== undefined;) {
    const { strictness, rest } = pairs;
    if (--machine.fuel < 0) return machine.capture(retry, unification, pairs);
    if (strictness === 'lazy' && machine.follow(pairs.left) === machine.follow(pairs.right)) {
      pairs = rest;
      continue;
    }
    const first = machine.force(pairs.left);
    if (first === undefined) return machine.capture(retry, unification, pairs);
    if (strictness === 'pattern' && (taken!.has(pairs.left) || taken!.has(first))) {
      pairs = { ...pairs, strictness: 'strict' };
      continue;
    }
    const takesCall = (strictness === 'lazy' || strictness === 'pattern') && first instanceof Cell;
    const right = takesCall ? machine.follow(pairs.right) : machine.force(pairs.right);
    if (right === undefined) return machine.capture(retry, unification, pairs);
    const left = machine.follow(first);
    if (left instanceof Cell || right instanceof Cell) {
      if (strictness === 'pattern' && takesCall) for (const node of [left, right]) taken!.add(node);
      // Evaluating the right side may have bound the left one to a call.
      const isCall = left instanceof Cell && !isVariable(left);
      const outcome = isCall ? FALSE : solveVariable(machine, left, right, strictness, takesCall);
      if (outcome === undefined) return machine.capture(retryUnlessSolved, unification, pairs);
      if (outcome === TRUE) pairs = rest;
      continue;
    }
    if (!haveSameRoot(left, right)) {
      return conclude(unification, strictness === 'lazy' || strictness === 'test' ? FALSE : clash(machine, left, right));
    }
    pairs = withChildren(left, right, seen, pairs);
  }
  return conclude(unification, TRUE);
}

function conclude({ seen, taken }: Unification, result: Result): Result {
  seen.close();
  taken?.close();
  return result;
}

function withChildren(left: Value, right: Value, seen: BranchMap, { strictness, rest }: Pairs): Pairs | undefined {
  let pairs = rest;
  if (left instanceof Data) {
    if (left.info.arity === 0 || !seen.join(left, right)) return rest;
    for (let index = left.info.arity - 1; index >= 0; index--) {
      pairs = { strictness, left: fieldAt(left, index), right: fieldAt(right as Data, index), rest: pairs };
    }
  } else if (typeof left === 'object' && seen.join(left, right)) {
    const others = childrenOf(right);
    childrenOf(left).forEach((child, index) => {
      pairs = { strictness, left: child, right: others[index], rest: pairs };
    });
  }
  return pairs;
}

/** One side is a variable. Gives True if the pair is solved, and False if it is to be looked at again. */
function solveVariable(
  machine: Machine, left: Value, right: Value, strictness: Strictness, takesCall: boolean,
): Result {
  if (left === right) return TRUE;
  const isBindable = (side: Value): boolean => isVariable(side) && isOwn(machine, side);
  const leftIsBound = isBindable(left) || !isBindable(right) && isVariable(left);
  const [variable, value] = (leftIsBound ? [left, right] : [right, left]) as [Cell, Value];
  if (!isOwn(machine, variable)) {
    // It belongs to an enclosing search, which has to try all its values.
    const known = value instanceof Cell
      ? isVariable(value) ? machine.supervisor.await(variable, '=:=') : machine.force(value)
      : narrow(machine, variable, [value instanceof Data ? value.info : value]);
    return machine.andThen(known, () => FALSE);
  }
  return permitBinding(machine, () => {
    if (strictness !== 'lazy') machine.observer?.binding?.('unification', [[variable, value]]);
    bind(machine, variable, value);
    const isComplete = takesCall || strictness === 'lazy' || !(value instanceof Data) || value.info.arity === 0;
    return isComplete ? TRUE : machine.andThen(normalForm(machine, value), () => TRUE);
  });
}

function clash(machine: Machine, left: Value, right: Value): Result {
  machine.observer?.clashing?.(left, right);
  return machine.fail();
}

function retry(machine: Machine, frame: Frame<Unification, Pairs>): Result {
  return solve(machine, frame.a, frame.b);
}

function retryUnlessSolved(machine: Machine, frame: Frame<Unification, Pairs>, outcome: Value): Result {
  return solve(machine, frame.a, outcome === TRUE ? frame.b.rest : frame.b);
}
