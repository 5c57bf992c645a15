/**
 * Compiled code runs on the JavaScript stack, but only for a bounded number of calls. When its fuel is spent, or when
 * it needs its continuation (to choose, fail or suspend), it returns undefined, and each caller in turn captures the
 * rest of its own work as a frame. The loop here then runs those frames. So recursion is limited by the heap alone.
 */
import { UNIT } from './basic-data.js';
import { callContinuation, giveValue, runAction, runFailure } from './frames.js';
import type { Observer } from './observer.js';
import { evaluateShared, updateOwn } from './sharing.js';
import { Branch, Frame, initialContext, type Context, type Resume, type Search } from './state.js';
import type { Supervisor } from './supervisor.js';
import { CellChange, FieldChange } from './trail.js';
import { BUSY, Cell, DONE, Epoch, type Procedure, type Result, type Value } from './values.js';

/** The usual number of calls between two ticks, and so the deepest that the JavaScript stack gets. */
export const FUEL = 1000;

export class Machine {
  fuel = FUEL;
  /** The fuel that there was at the last refuelling, and the steps before that. */
  private tank = FUEL;
  private earlierSteps = 0;
  /** Goes up whenever evaluation depends on the branch. While it stands still, results hold in all branches. */
  version = 0;
  /** Goes up whenever evaluation depends on the branch of an enclosing search. */
  outerVersion = 0;
  /** How many choices led to this branch. */
  depth = 0;
  search!: Search;
  epoch = DONE;
  context: Context = initialContext;
  stack: Frame | undefined = undefined;
  /** Whether calls are being evaluated only to be compared. */
  speculating = false;
  /** Whether that is being tried on the JavaScript stack alone, so that any unwinding ends it. */
  isAttempting = false;
  /** Once set, the trail may make a cell a call again that has since got a shared value, so it needs its arguments. */
  hasAbandonedCells = false;
  halted = false;
  supervisor!: Supervisor;
  observer: Observer | undefined = undefined;
  /** If there is an observer: the innermost cell that is being evaluated on the JavaScript stack. */
  redex: Cell | undefined = undefined;

  private firstCaptured: Frame | undefined = undefined;
  private lastCaptured: Frame | undefined = undefined;
  /** Set while the stack unwinds for a failure whose continuation nobody needs. */
  private isFailing = false;
  /** The second side of a choice that is being made. */
  private alternative: Frame | undefined = undefined;

  /** The calls and frames that have been run. */
  get steps(): number {
    return this.earlierSteps + this.tank - this.fuel;
  }

  /** Runs frames until something sets `halted`. */
  run(): void {
    let value: Value = UNIT;
    while (!this.halted) {
      if (--this.fuel < 0) {
        this.push(giveValue, value);
        this.refuel(FUEL);
        this.supervisor.tick();
        continue;
      }
      let frame = this.stack!;
      let result: Result = value;
      // A long loop must not keep these alive.
      value = UNIT;
      this.stack = undefined;
      // Storing into the machine costs a write barrier, so frames that do not look at the stack run without that.
      for (; result !== undefined && frame.resume.ignoresStack === true && --this.fuel >= 0; frame = frame.next!) {
        result = frame.resume(this, frame, result);
      }
      this.stack = frame;
      if (result !== undefined && this.fuel >= 0) {
        this.stack = frame.next;
        result = frame.resume(this, frame, result);
      }
      while (result === undefined && this.isFailing) {
        this.isFailing = false;
        result = this.search.backtrack();
      }
      if (result !== undefined) {
        value = result;
        continue;
      }
      const alternative = this.linkCaptured();
      if (alternative !== undefined) this.makeChoice(alternative);
    }
  }

  /** Evaluates to head normal form, which may be an unbound variable. */
  force(start: Value): Result {
    let value = start;
    while (value instanceof Cell) {
      const { status, procedure } = value;
      if (status === DONE) {
        value = value.value!;
      } else if (status.isTrailed) {
        this.noteRead(status);
        value = value.value!;
      } else if (procedure === undefined) {
        return value;
      } else if (status === this.epoch && !this.speculating && this.observer === undefined) {
        return this.evaluateOwn(value, procedure, procedure.keepsCall);
      } else {
        return this.forceSlowly(value, procedure);
      }
    }
    return value;
  }

  /** Looks through evaluated and bound cells, without evaluating. */
  follow(start: Value): Value {
    let value = start;
    while (value instanceof Cell) {
      if (value.status.isTrailed) this.noteRead(value.status);
      else if (value.status !== DONE) break;
      value = value.value!;
    }
    return value;
  }

  /** Adds a frame under those captured so far. Callers return what this returns. */
  capture<A, B, C>(resume: Resume<A, B, C>, a?: A, b?: B, c?: C): undefined {
    return this.isFailing ? undefined : this.captureFrame(new Frame(resume, a as A, b as B, c as C));
  }

  /** Hands a result to a continuation, at once if it is there. A loop of these must spend fuel. */
  andThen(result: Result, continuation: (value: Value) => Result): Result {
    return result === undefined ? this.capture(callContinuation, continuation) : continuation(result);
  }

  /** Runs an action once the whole continuation is in `stack`. */
  control(action: () => Result): undefined {
    return this.capture(runAction, action);
  }

  fail(): undefined {
    if (this.speculating || this.observer !== undefined) return this.capture(runFailure);
    this.isFailing = true;
    return undefined;
  }

  choose(first: Frame, second: Frame): undefined {
    this.alternative = second;
    return this.captureFrame(first);
  }

  /** Puts a frame on the heap stack, which must be whole. */
  push<A, B, C>(resume: Resume<A, B, C>, a?: A, b?: B, c?: C): void {
    const frame = new Frame(resume, a as A, b as B, c as C);
    frame.next = this.stack;
    this.stack = frame;
  }

  /** Puts the captured frames on top of the heap stack. Returns the other side, if they were captured for a choice. */
  linkCaptured(): Frame | undefined {
    const { lastCaptured, alternative } = this;
    lastCaptured!.next = this.stack;
    this.stack = this.firstCaptured;
    this.firstCaptured = this.lastCaptured = this.alternative = undefined;
    return alternative;
  }

  /** Saves the current state, to go on with `stack` any number of times. */
  save(stack: Frame, context = this.context): Branch {
    const { search } = this;
    search.saved = true;
    this.epoch = new Epoch(search.level);
    return new Branch(stack, search.trail.position, context, ++this.version, ++this.depth, undefined);
  }

  /** Returns how far the trail had to move. */
  restore(branch: Branch): number {
    this.stack = branch.stack;
    if (branch.context !== this.context) this.setContext(branch.context);
    this.version = branch.version;
    this.depth = branch.depth;
    this.epoch = branch.epoch ?? new Epoch(this.search.level);
    return this.search.trail.moveTo(branch.position);
  }

  setContext(context: Context): void {
    this.context = context;
    this.speculating = context.speculation !== undefined || this.isAttempting;
  }

  amend(changes: Partial<Context>): void {
    this.setContext({ ...this.context, ...changes });
  }

  /** Gives a cell a value, or a status without one, for this branch. `born` is the epoch in which it was made. */
  assign(cell: Cell, born: Epoch, status: Epoch, value: Value | undefined): void {
    const { search } = this;
    const trailed = born !== this.epoch && search.saved;
    if (trailed) {
      search.trail.record(new CellChange(cell, cell.status, cell.value));
      this.version++;
    }
    cell.status = trailed && status === DONE ? search.trailed : status;
    cell.value = value;
  }

  /** Sets a field of a record for this branch. */
  write<Target extends { epoch: Epoch }, Key extends keyof Target>(target: Target, key: Key, value: Target[Key]): void {
    if (target.epoch !== this.epoch && this.search.saved) {
      this.search.trail.record(new FieldChange(target, key, target[key]));
      this.version++;
    }
    target[key] = value;
  }

  /** Keeps what is being evaluated from being shared with other branches, of this search and those around it. */
  dependOnBranch(): void {
    this.version++;
    this.outerVersion++;
  }

  /** Sets how many calls there are until the next tick. It may only be more if the JavaScript stack is empty. */
  refuel(fuel: number): void {
    this.earlierSteps = this.steps;
    this.fuel = this.tank = fuel;
  }

  /** Makes the next call or frame tick. */
  interrupt(): void {
    this.earlierSteps -= this.fuel;
    this.fuel = 0;
  }

  private noteRead(status: Epoch): void {
    this.version++;
    if (status !== this.search.trailed) this.outerVersion++;
  }

  private captureFrame(frame: Frame): undefined {
    if (this.lastCaptured === undefined) this.firstCaptured = frame;
    else this.lastCaptured.next = frame;
    this.lastCaptured = frame;
    return undefined;
  }

  private makeChoice(second: Frame): void {
    if (this.speculating && !this.supervisor.permitChoice()) return;
    second.next = this.stack!.next;
    this.search.add(this.save(second));
  }

  /** Evaluates a cell that no other branch can see. */
  private evaluateOwn(cell: Cell, procedure: Procedure, keepArguments: boolean): Result {
    const { status, a, b, c } = cell;
    const { version } = this;
    cell.status = BUSY;
    if (!keepArguments) cell.a = cell.b = cell.c = undefined;
    const result = procedure.enter(a, b, c);
    if (result === undefined) return this.capture(updateOwn, cell, status, version);
    cell.status = DONE;
    cell.value = result;
    return result;
  }

  private forceSlowly(cell: Cell, procedure: Procedure): Result {
    const { status } = cell;
    if (status === BUSY) return this.supervisor.await(cell);
    if (status.failedIn !== undefined) {
      this.dependOnBranch();
      return status.failedIn === this.search.level ? this.fail() : this.supervisor.forceOutside(cell);
    }
    if (this.speculating && procedure.producer && procedure.chooses) return this.supervisor.endSpeculation();
    if (status.level !== this.search.level) return this.supervisor.forceOutside(cell);
    const { redex } = this;
    if (this.observer !== undefined) this.redex = cell;
    const result = status !== this.epoch && this.search.saved
      ? evaluateShared(this, cell, procedure)
      : this.evaluateOwn(cell, procedure, procedure.keepsCall || this.speculating);
    this.redex = redex;
    return result;
  }
}
