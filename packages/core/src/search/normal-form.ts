/** Evaluating all of a value, which may be cyclic. The arguments of partial applications are left as they are. */
import { BranchMap } from '../runtime/branch-map.js';
import { prepend, type List } from '../runtime/list.js';
import type { Machine } from '../runtime/machine.js';
import type { Frame } from '../runtime/state.js';
import { Cell, Data, fieldAt, hasValue, type Result, type Value } from '../runtime/values.js';
import { demandOnce } from './narrowing.js';
import { joinThreads } from './threads.js';

interface Traversal {
  readonly root: Value;
  readonly seen: BranchMap;
  /** If set, the name of the operation, which waits for variables. */
  readonly ground: string | undefined;
}

/** Returns the root's head normal form. */
export function normalForm(machine: Machine, root: Value, ground?: string): Result {
  return traverse(machine, { root, seen: new BranchMap(machine), ground }, root, undefined, undefined);
}

/** The normal form, once all threads have ended. */
export function finalForm(machine: Machine, root: Value): Result {
  return machine.andThen(normalForm(machine, root), value => machine.context.threads.length === 0
    ? value
    : machine.andThen(joinThreads(machine), () => finalForm(machine, root)));
}

/** `variables` were unbound when they were passed; one may since have been bound to a call. */
function traverse(machine: Machine, traversal: Traversal, start: Value, rest: List<Value>, free: List<Cell>): Result {
  const { seen, ground } = traversal;
  for (let next = start, waiting = rest, variables = free; ;) {
    const value = --machine.fuel < 0
      ? machine.control(() => next)
      : ground === undefined ? machine.force(next) : demandOnce(machine, next, ground);
    if (value === undefined) return machine.capture(resume, traversal, waiting, variables);
    if (value instanceof Data && value.info.arity > 0 && seen.visit(value)) {
      for (let index = value.info.arity - 1; index > 0; index--) waiting = prepend(fieldAt(value, index), waiting);
      next = value.a as Value;
      continue;
    }
    if (value instanceof Cell) variables = prepend(value, variables);
    if (waiting === undefined) [waiting, variables] = splitBound(variables);
    if (waiting === undefined) {
      seen.close();
      return machine.follow(traversal.root);
    }
    next = waiting.first;
    waiting = waiting.rest;
  }
}

function splitBound(variables: List<Cell>): [bound: List<Value>, unbound: List<Cell>] {
  let bound: List<Value>, unbound: List<Cell>;
  for (let node = variables; node !== undefined; node = node.rest) {
    if (hasValue(node.first)) bound = prepend<Value>(node.first, bound);
    else unbound = prepend(node.first, unbound);
  }
  return [bound, unbound];
}

function resume(machine: Machine, frame: Frame<Traversal, List<Value>, List<Cell>>, value: Value): Result {
  return traverse(machine, frame.a, value, frame.b, frame.c);
}
