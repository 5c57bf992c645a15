/** Watches the start of a goal that did not end, for a recursion that keeps getting deeper. */
import { applicableAssumptions } from '../cycles/applicable.js';
import { Call, type Family } from '../cycles/calls.js';
import { Comparer } from '../cycles/comparison.js';
import { resemble } from '../cycles/resemblance.js';
import type { Endlessness, Recurrence } from '../evaluation/outcome.js';
import type { Linker } from '../link/linker.js';
import type { Routine } from '../link/routine.js';
import type { Origin } from '../program/program.js';
import type { Machine } from '../runtime/machine.js';
import type { CallView, Observer } from '../runtime/observer.js';
import { argumentsOf, Cell, isPending, type Value } from '../runtime/values.js';
import { isOwn } from '../search/narrowing.js';
import { attempt } from '../search/speculation.js';
import { showCall, showValue } from './show.js';

const COMPARISON_STEPS = 40;
/** A recursion is suspect from this depth on. */
const MIN_DEPTH = 12;
const MAX_COMPARISONS = 500;
/** A guess is suspect once it has been revised so often. */
const MIN_REVISIONS = 24;
const CALLS_SHOWN = 3;

interface Progress {
  /** How many recursions began before it. */
  readonly order: number;
  /** The machine's steps when it last reached a new depth. */
  grewAt: number;
  deepest: Call;
}

export class RecurrenceProbe implements Observer {
  readonly wantsAllCalls = true;
  private circular: Endlessness | undefined = undefined;
  private revision: Endlessness | undefined = undefined;
  private revisedAt = 0;
  /** A constant that needs its own value. */
  private loopingConstant: Recurrence | undefined = undefined;
  private readonly families = new WeakMap<Family, Progress>();
  private readonly suspects: Progress[] = [];
  private readonly revised = new WeakMap<object, Value[]>();
  private begun = 0;

  constructor(private readonly machine: Machine) {}

  get hasEnough(): boolean {
    return this.circular !== undefined || this.loopingConstant !== undefined;
  }

  conclude(linker: Linker): { recurrence?: Recurrence; endless?: Endlessness } {
    const endless = this.circular ?? (this.revisedAt > this.machine.steps / 2 ? this.revision : undefined);
    if (endless !== undefined) return { endless };
    const recurrence = this.loopingConstant ?? this.growingRecursion(linker);
    return recurrence === undefined ? {} : { recurrence };
  }

  /** An assumption helps only if it ends the outermost recursion. Otherwise the innermost causes the change. */
  private growingRecursion(linker: Linker): Recurrence | undefined {
    const comparer = new Comparer(linker);
    const growing = this.suspects.filter(({ grewAt }) => grewAt > this.machine.steps / 2)
      .sort((a, b) => a.order - b.order).map(({ deepest }) => deepest.parent!);
    if (growing.length === 0) return undefined;
    const repeated = this.firstRepeated(growing[0], comparer);
    if (repeated !== undefined) {
      const { procedure, args } = repeated;
      const isCovered = applicableAssumptions(comparer, procedure, args).assumptions.length > 0;
      return isCovered ? undefined : this.describe('repeats', procedure, [repeated]);
    }
    const changing = growing.findLast(call => this.firstRepeated(call, comparer) === undefined)!;
    return this.describe('changes', changing.procedure, changing.ancestors().reverse().slice(0, CALLS_SHOWN));
  }

  unfolding(call: CallView): void {
    // A recursion that only goes on by laps has its assumption.
    if (!(call instanceof Call) || this.machine.context.laps > 0) return;
    if (call.depth === 0) this.families.set(call.family, { order: this.begun++, grewAt: 0, deepest: call });
    const progress = this.families.get(call.family);
    if (progress === undefined || call.depth <= progress.deepest.depth) return;
    progress.deepest = call;
    progress.grewAt = this.machine.steps;
    if (call.depth === MIN_DEPTH) this.suspects.push(progress);
  }

  revising(call: CallView, refuted: Value, _guess: Value, origin: Origin): void {
    const { machine, revised } = this;
    // Each revision runs the call anew, with the same list of arguments.
    const guesses = revised.get(call.args) ?? [];
    revised.set(call.args, guesses);
    if (guesses.push(refuted) > MIN_REVISIONS) this.revisedAt = machine.steps;
    if (guesses.length !== MIN_REVISIONS) return;
    const shown = guesses.slice(0, CALLS_SHOWN).map(guess => showValue(machine, guess));
    this.revision = { kind: 'revised', call: showCall(machine, call), guesses: shown, origin };
  }

  looping(cell: Cell): void {
    const routine = cell.procedure as Routine;
    const call = { procedure: routine, args: argumentsOf(cell) };
    if (routine.name !== undefined && routine.arity === 0) this.loopingConstant ??= this.describe('repeats', routine, [call]);
    else this.circular ??= { kind: 'circular', call: showCall(this.machine, call) };
  }

  /** The first call that comes round, if this one repeats an ancestor. */
  private firstRepeated(call: Call, comparer: Comparer): Call | undefined {
    let comparisons = MAX_COMPARISONS;
    const areEqual = (later: Call, earlier: Call, isThorough: boolean): boolean => {
      if (!isThorough && !resemble(this.machine, later.args, earlier.args) || --comparisons < 0) return false;
      const verdict = comparer.compare(later.args, earlier.args, COMPARISON_STEPS, []);
      return typeof verdict !== 'string' && !(verdict instanceof Cell) && verdict.bindings.every(([cell]) => cell.procedure);
    };
    const ancestors = call.ancestors();
    const period = ancestors.findIndex((ancestor, index) => areEqual(call, ancestor, index < MIN_DEPTH)) + 1;
    if (period === 0) return undefined;
    const calls = [call, ...ancestors].reverse();
    const isRepeated = (each: Call, index: number): boolean => areEqual(calls[index + period], each, index < MIN_DEPTH);
    return calls.slice(0, -period).find(isRepeated) ?? call;
  }

  private describe(kind: Recurrence['kind'], routine: Routine, calls: readonly CallView[]): Recurrence {
    const { name, origin, shown } = routine;
    const isProductive = calls[0] instanceof Call && calls[0].result !== undefined;
    // `nat 2` says more than `nat (1 + 1)`.
    for (const arg of calls.flatMap(call => call.args).map(each => this.machine.follow(each))) {
      if (isPending(arg) && isOwn(this.machine, arg) && !arg.procedure!.producer) attempt(this.machine, arg, 100);
    }
    const texts = calls.map(call => showCall(this.machine, call));
    return { kind, function: name!, arity: shown.end - shown.start, origin, isProductive, calls: texts };
  }
}
