/**
 * Whether two lists of arguments unify as regular terms. It changes nothing but to evaluate calls that are cheap and
 * deterministic; what a match needs bound or linked, it returns.
 */
import type { Linker } from '../link/linker.js';
import type { Machine } from '../runtime/machine.js';
import {
  Ancestry, argumentsOf, Cell, childrenOf, hasFailed, hasValue, haveSameRoot, isPending, isVariable, type Value,
} from '../runtime/values.js';
import { isOwn } from '../search/narrowing.js';
import { attempt } from '../search/speculation.js';
import { holdsChoosingFunction, mentions } from './contents.js';
import { callOf } from './resemblance.js';

/** What it takes to make the two sides equal. */
export interface Match {
  /** Variables, and nondeterministic calls that become the earlier call that they repeat. */
  readonly bindings: readonly (readonly [Cell, Value])[];
  /** Deterministic producers that are known to be equal. */
  readonly twins: readonly (readonly [Value, Value])[];
}

/** A cell is one that has to be evaluated first, with real choices. */
export type Verdict = Match | Cell | 'different' | 'unknown';

type Outcome = 'equal' | 'different' | 'unknown';

/** How deep calls in the arguments of calls are compared as calls. */
const MAX_NESTING = 12;
/** So many calls of evaluation count as one step of comparison. */
const CALLS_PER_STEP = 16;
/** Pairs are not remembered until there have been so many. */
const UNREMEMBERED = 16;

export class Comparer {
  /** What is left of the steps. */
  steps = 0;
  /** Whether the last comparison met a free variable or a call that may choose. */
  isOpen = false;
  private readonly machine: Machine;
  private pairCount = 0;
  private blocking: Cell | undefined = undefined;
  private tried: readonly Cell[] = [];
  /** Calls that could not be evaluated cheaply, since `forget`. */
  private readonly costly = new Set<Cell>();
  /** A union-find forest of the nodes taken to be equal, and its edges in order. */
  private readonly assumed = new Map<Value, Value>();
  private readonly assumptions: Value[] = [];
  private bindings: [Cell, Value][] = [];
  private twins: [Value, Value][] = [];

  constructor(private readonly linker: Linker) {
    this.machine = linker.machine;
  }

  forget(): void {
    if (this.costly.size > 0) this.costly.clear();
  }

  /** `tried` are cells that speculation has had its go at. `later` is bound to `earlier` where either would do. */
  compare(later: readonly Value[], earlier: readonly Value[], steps: number, tried: readonly Cell[]): Verdict {
    this.steps = steps;
    this.isOpen = false;
    this.pairCount = 0;
    this.blocking = undefined;
    this.tried = tried;
    const outcome = this.compareAll(later, earlier, 0);
    const match = outcome === 'equal' ? { bindings: [...this.bindings], twins: [...this.twins] } : undefined;
    this.retract(0, 0, 0);
    if (outcome === 'unknown' && this.steps >= 0) return this.blocking ?? outcome;
    return outcome === 'equal' ? match! : outcome;
  }

  /** Breadth first, so that a difference is found even beside something endless. */
  private compareAll(later: readonly Value[], earlier: readonly Value[], nesting: number): Outcome {
    const queue: Value[] = [];
    if (!this.enqueue(later, earlier, queue)) return 'different';
    let outcome: Outcome = 'equal';
    for (let index = 0; index < queue.length; index += 2) {
      if (--this.steps < 0) return 'unknown';
      const found = this.comparePair(queue[index], queue[index + 1], queue, nesting);
      if (found === 'different') return found;
      if (found === 'unknown') outcome = found;
    }
    return outcome;
  }

  /** False if two of them differ at their roots. */
  private enqueue(later: readonly Value[], earlier: readonly Value[], queue: Value[]): boolean {
    for (let index = 0; index < later.length; index++) {
      const left = this.machine.follow(later[index]);
      const right = this.machine.follow(earlier[index]);
      if (left === right || right instanceof Ancestry) continue;
      if (!(left instanceof Cell || right instanceof Cell || haveSameRoot(left, right))) return false;
      queue.push(later[index], earlier[index]);
    }
    return true;
  }

  private comparePair(later: Value, earlier: Value, queue: Value[], nesting: number): Outcome {
    let left = this.resolve(later);
    let right = this.resolve(earlier);
    if (left !== right && nesting < MAX_NESTING && later instanceof Cell && earlier instanceof Cell) {
      const outcome = this.compareAsCalls(callOf(later), callOf(earlier), left, right, nesting);
      if (outcome !== 'different') return outcome;
    }
    if (left !== right && !this.takesAsItIs(left, right) && !this.takesAsItIs(right, left)) {
      const leftIsKnown = this.evaluate(left);
      if (!this.evaluate(right) || !leftIsKnown) return 'unknown';
      left = this.resolve(left);
      right = this.resolve(right);
    }
    if (left === right) return 'equal';
    if (isVariable(left) || isVariable(right)) return this.bindVariable(left, right);
    if (left instanceof Cell || right instanceof Cell) return hasFailed(left) && hasFailed(right) ? 'equal' : 'different';
    if (!haveSameRoot(left, right)) return 'different';
    const children = childrenOf(left);
    if (children.length === 0) return 'equal';
    if (++this.pairCount > UNREMEMBERED) this.assume(left, right);
    return this.enqueue(children, childrenOf(right), queue) ? 'equal' : 'different';
  }

  /** `different` only says that the values have to be compared. */
  private compareAsCalls(
    later: Cell | undefined, earlier: Cell | undefined, left: Value, right: Value, nesting: number,
  ): Outcome {
    if (later === undefined || later.procedure !== earlier?.procedure) return 'different';
    const { blocking } = this;
    const assumed = this.assumptions.length;
    const bound = this.bindings.length;
    const twinned = this.twins.length;
    const args = argumentsOf(later);
    this.blocking = undefined;
    let outcome = this.compareAll(args, argumentsOf(earlier!), nesting + 1);
    if (outcome === 'equal' && !this.link(later, args, this.resolve(left), this.resolve(right))) outcome = 'different';
    if (outcome === 'unknown' && this.blocking === undefined) outcome = 'different';
    if (outcome !== 'equal') this.retract(assumed, bound, twinned);
    if (outcome !== 'unknown' || blocking !== undefined) this.blocking = blocking;
    return outcome;
  }

  /** Equal calls that choose have equal values only if one of them has not chosen yet, and becomes the other. */
  private link(call: Cell, args: readonly Value[], left: Value, right: Value): boolean {
    if (left === right) return true;
    if (call.procedure!.chooses || holdsChoosingFunction(this.linker, args)) {
      return this.bindEither(left, right, isPending);
    }
    this.twins.push([left, right]);
    return true;
  }

  /** A variable takes a call only if that is a producer's, and not on itself: `x` for `map f x` has no value. */
  private takesAsItIs(variable: Value, other: Value): boolean {
    if (!isVariable(variable)) return false;
    return !isPending(other) || other.procedure.producer && !mentions(this.machine, other, variable);
  }

  private bindVariable(left: Value, right: Value): Outcome {
    return this.bindEither(left, right, isVariable) ? 'equal' : 'unknown';
  }

  private bindEither(left: Value, right: Value, isBindable: (value: Value) => value is Cell): boolean {
    this.isOpen = true;
    for (const [cell, value] of [[left, right], [right, left]]) {
      if (!isBindable(cell) || !isOwn(this.machine, cell)) continue;
      this.assume(cell, value);
      this.bindings.push([cell, value]);
      return true;
    }
    return false;
  }

  /** Whether the value is, or has been made, a head normal form, a variable or a failure. */
  private evaluate(value: Value): boolean {
    if (!(value instanceof Cell) || hasValue(value) || value.procedure === undefined) return true;
    const { machine } = this;
    const { chooses, producer } = value.procedure;
    this.isOpen ||= chooses;
    if (hasFailed(value)) machine.dependOnBranch();
    if (!isPending(value)) return hasFailed(value);
    if (chooses && producer || this.tried.includes(value)) return false;
    if (isOwn(machine, value) && !this.costly.has(value)) {
      const { fuel } = machine;
      const isSettled = attempt(machine, value, (this.steps + 8) * CALLS_PER_STEP);
      this.steps = Math.max(Math.min(this.steps, 1), this.steps - Math.floor((fuel - machine.fuel) / CALLS_PER_STEP));
      if (isSettled) return true;
      this.costly.add(value);
    }
    this.blocking ??= value;
    return false;
  }

  private resolve(start: Value): Value {
    let value = this.machine.follow(start);
    if (this.assumptions.length === 0) return value;
    for (let next = this.assumed.get(value); next !== undefined; next = this.assumed.get(value)) {
      value = this.machine.follow(next);
    }
    return value;
  }

  private assume(node: Value, other: Value): void {
    this.assumed.set(node, other);
    this.assumptions.push(node);
  }

  private retract(assumed: number, bound: number, twinned: number): void {
    while (this.assumptions.length > assumed) this.assumed.delete(this.assumptions.pop()!);
    while (this.bindings.length > bound) this.bindings.pop();
    while (this.twins.length > twinned) this.twins.pop();
  }
}
