/** Watches the start of a goal that did not end, for a recursion that keeps getting deeper. */
import { applicableAssumptions } from '../cycles/applicable.js';
import { Call, type Family } from '../cycles/calls.js';
import { Comparer } from '../cycles/comparison.js';
import { resemble } from '../cycles/resemblance.js';
import type { Recurrence } from '../evaluation/outcome.js';
import type { Linker } from '../link/linker.js';
import type { Routine } from '../link/routine.js';
import type { Machine } from '../runtime/machine.js';
import type { CallView, Observer } from '../runtime/observer.js';
import { Cell, isPending } from '../runtime/values.js';
import { isOwn } from '../search/narrowing.js';
import { attempt } from '../search/speculation.js';
import { showCall } from './show.js';

const COMPARISON_STEPS = 40;
/** A recursion is suspect from this depth on. */
const MIN_DEPTH = 12;
const MAX_COMPARISONS = 500;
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
  /** Set when a constant is found to need its own value. */
  loopingConstant: Recurrence | undefined = undefined;
  private readonly families = new WeakMap<Family, Progress>();
  private readonly suspects: Progress[] = [];
  private begun = 0;

  constructor(private readonly machine: Machine) {}

  /** An assumption helps only if it ends the outermost recursion. Otherwise the innermost is the source of the change. */
  conclude(linker: Linker): Recurrence | undefined {
    const comparer = new Comparer(linker);
    const growing = this.suspects.filter(({ grewAt }) => grewAt > this.machine.steps / 2)
      .sort((a, b) => a.order - b.order).map(({ deepest }) => deepest.parent!);
    if (this.loopingConstant !== undefined || growing.length === 0) return this.loopingConstant;
    const repeated = this.repeatedBy(growing[0], comparer);
    if (repeated !== undefined) {
      const { procedure, args } = repeated;
      const isCovered = applicableAssumptions(comparer, procedure, args).assumptions.length > 0;
      return isCovered ? undefined : this.describe('repeats', procedure, [repeated]);
    }
    const changing = growing.findLast(call => this.repeatedBy(call, comparer) === undefined)!;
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

  looping(cell: Cell): void {
    const routine = cell.procedure as Routine;
    if (routine.name !== undefined && routine.arity === 0) {
      this.loopingConstant = this.describe('repeats', routine, [{ procedure: routine, args: [] }]);
    }
  }

  /** The oldest ancestor that the call equals. */
  private repeatedBy(call: Call, comparer: Comparer): Call | undefined {
    const alike = call.ancestors().filter(({ args, depth }) => depth < MIN_DEPTH || resemble(this.machine, call.args, args));
    return alike.slice(-MAX_COMPARISONS).findLast(({ args }) => {
      const verdict = comparer.compare(call.args, args, COMPARISON_STEPS, []);
      return typeof verdict !== 'string' && !(verdict instanceof Cell) && verdict.bindings.every(([cell]) => cell.procedure);
    });
  }

  private describe(kind: Recurrence['kind'], routine: Routine, calls: readonly CallView[]): Recurrence {
    const { name, origin, shown } = routine;
    // `nat 2` says more than `nat (1 + 1)`.
    for (const arg of calls.flatMap(call => call.args).map(each => this.machine.follow(each))) {
      if (isPending(arg) && isOwn(this.machine, arg) && !arg.procedure!.producer) attempt(this.machine, arg, 100);
    }
    return { kind, function: name!, arity: shown.end - shown.start, origin, calls: calls.map(call => showCall(this.machine, call)) };
  }
}
