/**
 * A search that runs inside a branch of another. It has its own stack and trail. Whenever it needs something that
 * belongs outside, it is paused, and the enclosing branch takes it up again afterwards, once for each of its choices.
 */
import { prepend, prependAll, toArray, type List } from '../runtime/list.js';
import type { Machine } from '../runtime/machine.js';
import { initialContext, Search, type Branch, type Context, type Frame } from '../runtime/state.js';
import { Epoch, Level, Opaque, type Result, type Value } from '../runtime/values.js';

/** The state of the enclosing branch. */
interface Caller {
  readonly search: Search;
  readonly stack: Frame | undefined;
  readonly context: Context;
  readonly epoch: Epoch;
  readonly version: number;
  readonly outerVersion: number;
  readonly depth: number;
}

/** The branches that an inner search has yet to try. */
export class Remainder extends Opaque {
  constructor(readonly search: InnerSearch, readonly pending: List<Branch>, readonly deferred: List<Branch>) {
    super();
  }
}

export class InnerSearch extends Search {
  caller!: Caller;
  private pending: List<Branch> = undefined;
  private deferred: List<Branch> = undefined;
  private readonly origin = this.trail.position;

  /**
   * A search that is `strong` evaluates the cells of the enclosing level itself, and takes that back when it leaves.
   * `exhausted` runs in the enclosing branch.
   */
  constructor(protected readonly machine: Machine, private readonly strong: boolean, private exhausted: () => Result) {
    super(strong ? machine.search.level : new Level());
    this.saved = strong;
  }

  /** Undefined if no branch is left. */
  get remainder(): Remainder | undefined {
    const { pending, deferred } = this;
    return pending === undefined && deferred === undefined ? undefined : new Remainder(this, pending, deferred);
  }

  /** Makes this the machine's search, with an empty stack. The whole continuation must be on the heap. */
  enter(remainder?: Remainder): void {
    const { machine } = this;
    const { search, stack, context, epoch, version, outerVersion, depth } = machine;
    this.caller = { search, stack, context, epoch, version, outerVersion, depth };
    this.enclosingSpeculation = context.speculation ?? search.enclosingSpeculation;
    this.pending = remainder?.pending;
    this.deferred = remainder?.deferred;
    machine.search = this;
    machine.stack = undefined;
    machine.epoch = new Epoch(this.level);
    machine.setContext({ ...initialContext, laps: context.laps });
  }

  leave(): void {
    const { machine, caller } = this;
    if (this.strong) this.trail.moveTo(this.origin);
    machine.search = caller.search;
    machine.stack = caller.stack;
    machine.epoch = caller.epoch;
    machine.depth = caller.depth;
    machine.version = caller.version + (machine.outerVersion === caller.outerVersion ? 0 : 1);
    machine.setContext(caller.context);
  }

  /** Leaves, and puts a frame on the enclosing stack that comes back here with the value that it gets. */
  pause(): void {
    const { machine, remainder } = this;
    const branch = machine.save(machine.stack!);
    this.leave();
    machine.push(resumeSearch, this, branch, remainder);
  }

  resume(branch: Branch, remainder: Remainder | undefined, value: Value): Result {
    this.enter(remainder);
    this.machine.restore(branch);
    return value;
  }

  override add(branch: Branch): void {
    this.pending = prepend(branch, this.pending);
  }

  override defer(branch: Branch): void {
    this.deferred = prepend(branch, this.deferred);
  }

  override backtrack(): Result {
    if (this.pending === undefined && this.deferred !== undefined) {
      this.pending = prependAll(toArray(this.deferred).reverse(), undefined);
      this.deferred = undefined;
    }
    if (this.pending === undefined) {
      this.leave();
      return this.exhausted();
    }
    this.machine.restore(this.pending.first);
    this.pending = this.pending.rest;
    return 0;
  }
}

/** Runs an action in the innermost search of that level, and gives its result to the current one. */
export function outside(machine: Machine, level: Level, action: () => Result): Result {
  if (machine.search.level === level) return action();
  return machine.control(() => {
    pauseUntil(machine, search => search.level === level);
    return action();
  });
}

/** Pauses inner searches until the machine is in the wanted one, or else in the goal's. */
export function pauseUntil(machine: Machine, isWanted: (search: Search) => boolean): void {
  while (machine.search instanceof InnerSearch && !isWanted(machine.search)) machine.search.pause();
}

function resumeSearch(
  _machine: Machine, frame: Frame<InnerSearch, Branch, Remainder | undefined>, value: Value,
): Result {
  return frame.a.resume(frame.b, frame.c, value);
}
