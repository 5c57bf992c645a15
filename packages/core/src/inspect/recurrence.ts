/** Watches the start of a goal that did not end, for a recursion that keeps getting deeper. */
import { applicableAssumptions } from '../cycles/applicable.js';
import { Call, type Family } from '../cycles/calls.js';
import { candidatesFor } from '../cycles/candidates.js';
import { Comparer } from '../cycles/comparison.js';
import type { Recurrence } from '../evaluation/outcome.js';
import type { Linker } from '../link/linker.js';
import type { Routine } from '../link/routine.js';
import type { Machine } from '../runtime/machine.js';
import type { CallView, Observer } from '../runtime/observer.js';
import { Cell, isPending } from '../runtime/values.js';
import { isOwn } from '../search/narrowing.js';
import { attempt } from '../search/speculation.js';
import { showCall } from './show.js';

const FULL_DEPTH = 16;
const COMPARISON_STEPS = 40;
/** A recursion is suspect from this depth on. */
const MIN_DEPTH = 12;
const CALLS_SHOWN = 3;

interface Progress {
  /** How many recursions began before it. */
  readonly order: number;
  /** The machine's steps when it last reached a new depth. */
  grewAt: number;
  deepest: Call;
  repeating?: Recurrence;
  changing?: Recurrence;
}

export class RecurrenceProbe implements Observer {
  readonly wantsAllCalls = true;
  /** Set when a constant is found to need its own value. */
  loopingConstant: Recurrence | undefined = undefined;
  private readonly families = new WeakMap<Family, Progress>();
  private readonly suspects: Progress[] = [];
  private comparer: Comparer | undefined = undefined;
  private begun = 0;

  constructor(private readonly machine: Machine, private readonly linker: () => Linker) {}

  /** An assumption helps only if it ends the outermost recursion. Otherwise the innermost is the source of the change. */
  get recurrence(): Recurrence | undefined {
    const growing = this.suspects.filter(({ grewAt }) => grewAt > this.machine.steps / 2).sort((a, b) => a.order - b.order);
    return this.loopingConstant ?? growing[0]?.repeating ?? growing.findLast(({ repeating }) => !repeating)?.changing;
  }

  unfolding(call: CallView): void {
    // A recursion that only goes on by laps has its assumption.
    if (!(call instanceof Call) || this.machine.context.laps > 0) return;
    if (call.depth === 0) this.families.set(call.family, { order: this.begun++, grewAt: 0, deepest: call });
    const progress = this.families.get(call.family);
    if (progress === undefined || call.depth <= progress.deepest.depth) return;
    progress.deepest = call;
    progress.grewAt = this.machine.steps;
    progress.repeating ??= this.repetition(call);
    if (call.depth !== MIN_DEPTH) return;
    const earlier = call.ancestors().reverse().slice(0, CALLS_SHOWN);
    progress.changing = this.describe('changes', call.procedure, earlier);
    this.suspects.push(progress);
  }

  looping(cell: Cell): void {
    const routine = cell.procedure as Routine;
    if (routine.name !== undefined && routine.arity === 0) {
      this.loopingConstant = this.describe('repeats', routine, [{ procedure: routine, args: [] }]);
    }
  }

  private repetition(call: Call): Recurrence | undefined {
    const comparer = this.comparer ??= new Comparer(this.linker());
    comparer.forget();
    const ancestor = candidatesFor(this.machine, call, FULL_DEPTH, false).find(({ args }) => {
      const verdict = comparer.compare(call.args, args, COMPARISON_STEPS, []);
      return typeof verdict !== 'string' && !(verdict instanceof Cell) && verdict.bindings.every(([cell]) => cell.procedure);
    });
    if (ancestor === undefined || applicableAssumptions(comparer, call.procedure, call.args).assumptions.length > 0) return undefined;
    return this.describe('repeats', call.procedure, [ancestor]);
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
