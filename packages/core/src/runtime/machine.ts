/**
 * Compiled code runs on the JavaScript stack, but only for a bounded number of calls. When its fuel is spent, or when
 * it needs its continuation (to choose, fail or suspend), it returns undefined, and each caller in turn captures the
 * rest of its own work as a frame. The loop here then runs those frames. So recursion is limited by the heap alone.
 */
import { UNIT } from './basic-data.js';
import { evaluateShared, updateOwn } from './sharing.js';
import { Branch, Frame, initialContext, Search, type Context, type Resume } from './state.js';
import { CellChange, FieldChange } from './trail.js';
import { BUSY, Cell, DONE, Epoch, FAILED, TRAILED, type Procedure, type Result, type Value } from './values.js';

/** The most calls between two ticks, and so the deepest that the JavaScript stack gets. */
export const FUEL = 1000;

/** What the machine asks of the layers above it. They all run with the whole continuation on the heap. */
export interface Supervisor {
  /** Called whenever the fuel has run out. */
  tick(): void;
  /** The current branch has failed. */
  backtrack(): Result;
  /** Whether a choice may be made here; if not, this has moved on to something else. */
  permitChoice(): boolean;
  /** Evaluates a cell that belongs to an enclosing search. */
  forceOutside(cell: Cell): Result;
  /** Goes on when the cell is bound or evaluated. */
  await(cell: Cell, operation?: string): Result;
  /** Whether the cell must not be evaluated by the current speculation; if so, this has ended it. */
  refuse(cell: Cell): boolean;
}

export class Machine {
  fuel = FUEL;
  /** Calls and frames run up to the last tick. */
  steps = 0;
  search = new Search();
  epoch = new Epoch(this.search);
  /** Goes up whenever evaluation depends on the branch. While it stands still, results hold in all branches. */
  version = 0;
  context: Context = initialContext;
  stack: Frame | undefined = undefined;
  /** Whether calls are being evaluated only to be compared. */
  speculating = false;
  halted = false;
  supervisor!: Supervisor;
  /** The second side of a choice that is being made. */
  alternative: Frame | undefined = undefined;

  private firstCaptured: Frame | undefined = undefined;
  private lastCaptured: Frame | undefined = undefined;

  /** Runs frames until something sets `halted`. */
  run(): void {
    let value: Value = UNIT;
    while (!this.halted) {
      if (--this.fuel < 0) {
        this.push(giveValue, value);
        this.steps += FUEL;
        this.fuel = FUEL;
        this.supervisor.tick();
        continue;
      }
      const frame = this.stack!;
      this.stack = frame.next;
      const result = frame.resume(this, frame, value);
      if (result !== undefined) {
        value = result;
        continue;
      }
      this.linkCaptured();
      if (this.alternative !== undefined) this.makeChoice(this.alternative);
    }
  }

  /** Evaluates to head normal form, which may be an unbound variable. */
  force(start: Value): Result {
    let value = start;
    while (value instanceof Cell) {
      const { status, procedure } = value;
      if (status === DONE) {
        value = value.value!;
      } else if (status === TRAILED) {
        this.version++;
        value = value.value!;
      } else if (procedure === undefined) {
        return value;
      } else if (status === this.epoch && !this.speculating) {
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
      if (value.status === TRAILED) this.version++;
      else if (value.status !== DONE) break;
      value = value.value!;
    }
    return value;
  }

  /** Adds a frame under those captured so far. Callers return what this returns. */
  capture<A, B, C>(resume: Resume<A, B, C>, a?: A, b?: B, c?: C): undefined {
    return this.captureFrame(new Frame(resume, a as A, b as B, c as C));
  }

  /** `capture`, for a continuation written as a closure. */
  later(continuation: (value: Value) => Result): undefined {
    return this.capture(callContinuation, continuation);
  }

  /** Hands a result to a continuation, at once if it is there. Not for loops, which would deepen the stack. */
  andThen(result: Result, continuation: (value: Value) => Result): Result {
    return result === undefined ? this.later(continuation) : continuation(result);
  }

  /** Runs an action once the whole continuation is in `stack`. `cause` tells a speculation why it cannot go on. */
  control(action: () => Result, cause: ControlCause = 'other'): undefined {
    return this.capture(runControl, action, cause);
  }

  fail(): undefined {
    return this.capture(runFailure);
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

  /** Saves the current state, to go on with `stack`. */
  save(stack: Frame, context = this.context): Branch {
    const { search } = this;
    search.saved = true;
    this.epoch = new Epoch(search.level);
    return new Branch(stack, search.trail.position, context, ++this.version);
  }

  restore(branch: Branch): void {
    this.search.trail.moveTo(branch.position);
    this.stack = branch.stack;
    this.setContext(branch.context);
    this.version = branch.version;
    this.epoch = new Epoch(this.search.level);
  }

  setContext(context: Context): void {
    this.context = context;
    this.speculating = context.speculation !== undefined;
  }

  amend(changes: Partial<Context>): void {
    this.setContext({ ...this.context, ...changes });
  }

  /** Gives a cell a value, or a status without one, for this branch. `born` is the epoch in which it was made. */
  assign(cell: Cell, born: Epoch, status: Epoch, value: Value | undefined): void {
    const trailed = born !== this.epoch && this.search.saved;
    if (trailed) {
      this.search.trail.record(new CellChange(cell, cell.status, cell.value));
      this.version++;
    }
    cell.status = trailed && status === DONE ? TRAILED : status;
    cell.value = value;
  }

  /** Sets a field of a record for this branch. */
  write<Target extends { epoch: Epoch }, Key extends keyof Target>(target: Target, key: Key, value: Target[Key]): void {
    if (target.epoch !== this.epoch && this.search.saved) {
      this.search.trail.record(new FieldChange(target, key, target[key]));
    }
    target[key] = value;
  }

  /** Makes the next call or frame tick. */
  interrupt(): void {
    this.steps -= this.fuel;
    this.fuel = 0;
  }

  /** Puts the captured frames on top of the heap stack. */
  linkCaptured(): void {
    const last = this.lastCaptured;
    if (last === undefined) return;
    last.next = this.stack;
    this.stack = this.firstCaptured;
    this.firstCaptured = this.lastCaptured = undefined;
  }

  private captureFrame(frame: Frame): undefined {
    if (this.lastCaptured === undefined) this.firstCaptured = frame;
    else this.lastCaptured.next = frame;
    this.lastCaptured = frame;
    return undefined;
  }

  private makeChoice(second: Frame): void {
    this.alternative = undefined;
    if (this.speculating && !this.supervisor.permitChoice()) return;
    second.next = this.stack!.next;
    this.search.push(this.save(second));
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
    if (status === FAILED) return this.fail();
    if (this.speculating && this.supervisor.refuse(cell)) return undefined;
    if (status.level !== this.search.level) return this.supervisor.forceOutside(cell);
    if (status !== this.epoch && this.search.saved) return evaluateShared(this, cell, procedure);
    return this.evaluateOwn(cell, procedure, procedure.keepsCall || this.speculating);
  }
}

/** `search`: it starts an encapsulated search or a call that may close a cycle. */
export type ControlCause = 'search' | 'binding' | 'other' | { foreign: Cell };

export function runControl(_machine: Machine, frame: Frame<() => Result, ControlCause>): Result {
  return frame.a();
}

export function runFailure(machine: Machine): Result {
  return machine.supervisor.backtrack();
}

export function giveValue(_machine: Machine, frame: Frame<Value>): Result {
  return frame.a;
}

export function callContinuation(_machine: Machine, frame: Frame<(value: Value) => Result>, value: Value): Result {
  return frame.a(value);
}

/** A frame that ignores its value and runs the action, on top of `next`. */
export function actionFrame(action: () => Result, next?: Frame): Frame {
  const frame = new Frame(callContinuation, action, undefined, undefined);
  frame.next = next;
  return frame;
}
