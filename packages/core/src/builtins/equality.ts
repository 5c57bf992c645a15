/** Derived `==`. It joins the nodes that it compares in a union-find structure, so it ends on cyclic values. */
import type { Routine } from '../link/routine.js';
import { FALSE, TRUE, truth } from '../runtime/basic-data.js';
import { BranchMap } from '../runtime/branch-map.js';
import type { Machine } from '../runtime/machine.js';
import type { Frame } from '../runtime/state.js';
import { Cell, Data, DONE, fieldAt, type Constructor, type Result, type Value } from '../runtime/values.js';
import { demandOnce } from '../search/narrowing.js';

/** The `==` of an instance that is not derived. That of `Int` and `Char` is built in. */
interface Method {
  readonly method: Routine;
  readonly isBuiltIn: boolean;
}

/** The pairs that are left to compare. */
interface Pairs {
  readonly test: Equality | Method;
  readonly left: Value;
  readonly right: Value;
  readonly rest: Pairs | undefined;
}

export class Equality {
  /** How to compare each field. */
  readonly fields = new Map<Constructor, readonly (Equality | Method)[]>();
  private heads: readonly Constructor[] | undefined = undefined;

  constructor(private readonly machine: Machine) {}

  test(left: Value, right: Value): Result {
    if (left instanceof Data && right instanceof Data && left.info.arity === 0) return truth(left.info === right.info);
    return compare(this.machine, new BranchMap(this.machine), { test: this, left, right, rest: undefined });
  }

  /** Evaluates a side, and narrows it if it is free, as rules would. */
  evaluate(side: Value): Data | undefined {
    const known = (side as Cell).status === DONE ? (side as Cell).value! : side;
    if ((known as Data).info !== undefined) return known as Data;
    return demandOnce(this.machine, known, this.heads ??= [...this.fields.keys()]) as Data | undefined;
  }
}

function compare(machine: Machine, seen: BranchMap, start: Pairs | undefined): Result {
  for (let pairs = start; pairs !== undefined;) {
    if (--machine.fuel < 0) return machine.capture(retry, seen, pairs);
    const { test } = pairs;
    if ('method' in test) {
      const result = test.method.code(...test.method.withoutParent([pairs.left, pairs.right]));
      if (result === undefined || result instanceof Cell) return afterMethod(machine, seen, pairs, result);
      if (result !== TRUE) return conclude(seen, FALSE);
      pairs = pairs.rest;
      continue;
    }
    const left = test.evaluate(pairs.left);
    const right = left && test.evaluate(pairs.right);
    if (left === undefined || right === undefined) return machine.capture(retry, seen, pairs);
    if (left.info !== right.info) return conclude(seen, FALSE);
    pairs = pairs.rest;
    const tests = test.fields.get(left.info)!;
    const same = countSameAtoms(tests, left, right);
    if (same === tests.length || !seen.join(left, right)) continue;
    for (let index = tests.length - 1; index >= same; index--) {
      pairs = { test: tests[index], left: fieldAt(left, index), right: fieldAt(right, index), rest: pairs };
    }
  }
  return conclude(seen, TRUE);
}

/** How many of the first fields are evaluated numbers or characters, and the same on both sides. */
function countSameAtoms(tests: readonly (Equality | Method)[], left: Data, right: Data): number {
  let count = 0;
  for (; count < tests.length && (tests[count] as Method).isBuiltIn; count++) {
    const field = fieldAt(left, count);
    if (typeof field === 'object' || field !== fieldAt(right, count)) break;
  }
  return count;
}

function conclude(seen: BranchMap, result: Data): Data {
  seen.close();
  return result;
}

function afterMethod(machine: Machine, seen: BranchMap, pairs: Pairs, result: Result): Result {
  return machine.andThen(result, value => value instanceof Cell
    ? afterMethod(machine, seen, pairs, demandOnce(machine, value, TRUE.info.siblings))
    : value === TRUE ? compare(machine, seen, pairs.rest) : conclude(seen, FALSE));
}

function retry(machine: Machine, frame: Frame<BranchMap, Pairs>): Result {
  return compare(machine, frame.a, frame.b);
}
