/** The entry of a function with assumptions: which ancestors, if any, a call is compared with. */
import type { Linker } from '../link/linker.js';
import type { NativeCode } from '../link/routine.js';
import type { Machine } from '../runtime/machine.js';
import type { Result, Value } from '../runtime/values.js';
import { applicableAssumptions } from './applicable.js';
import { CallIndex } from './call-index.js';
import { Call, Family, type Tracked } from './calls.js';
import { candidatesFor } from './candidates.js';
import { Comparer } from './comparison.js';
import { Credit } from './credit.js';
import { fullDepth, isOpen } from './effort.js';
import { runRules, unfold } from './guessing.js';
import { Scanner } from './scanner.js';
import { Tabling } from './tabling.js';

/** A tracked call uses more of the JavaScript stack than others. */
const FUEL_PER_CALL = 4;

export class Tracker {
  private readonly machine: Machine;
  private readonly comparer: Comparer;
  private readonly credit: Credit;
  private readonly scanner: Scanner;
  private readonly tabling: Tabling;

  /** If laps are bounded, every shortest cycle has to be found, or else the search might not end. */
  constructor(linker: Linker, private readonly boundsLaps: boolean) {
    this.machine = linker.machine;
    this.comparer = new Comparer(linker);
    this.credit = new Credit(this.machine);
    this.scanner = new Scanner(linker, this.comparer, this.credit);
    this.tabling = new Tabling(this.machine, this.comparer, this.compare.bind(this));
  }

  codeFor(tracked: Tracked): NativeCode {
    const { routine, unfolded } = tracked;
    const { arity, assumptions } = routine;
    const maySkip = assumptions[0]?.patterns === undefined;
    if (maySkip) unfolded.shortcut = { from: routine, isTaken: skipsCall };
    if (arity > 4 || !maySkip) return (ancestry, ...args) => this.enter(tracked, ancestry, args.slice(0, arity - 1));
    return (ancestry, a, b, c) => skipsCall(ancestry)
      ? unfolded.code(ancestry, a, b, c)
      : this.enter(tracked, ancestry, [a, b, c].slice(0, arity - 1));
  }

  private enter(tracked: Tracked, ancestry: Value, args: readonly Value[]): Result {
    const { machine } = this;
    const { group, chooses, assumptions } = tracked.routine;
    if ((machine.fuel -= FUEL_PER_CALL) < 0 || machine.isAttempting && assumptions.length > 0) {
      return this.enterLater(tracked, ancestry, args);
    }
    const mayBeTabled = group!.isBranching && !chooses && !machine.observer?.wantsAllCalls;
    return mayBeTabled ? this.tabling.enter(tracked, ancestry, args) : this.compare(tracked, ancestry, args);
  }

  /** It is apart from `enter`, which would otherwise allocate the closure's variables on every call. */
  private enterLater(tracked: Tracked, ancestry: Value, args: readonly Value[]): Result {
    return this.machine.control(() => this.enter(tracked, ancestry, args));
  }

  private compare(tracked: Tracked, ancestry: Value, args: readonly Value[]): Result {
    const { machine, comparer } = this;
    const { routine } = tracked;
    const parent = ancestry instanceof Call ? ancestry : undefined;
    const family = parent?.family ?? (ancestry instanceof Family ? ancestry : new Family());
    family.calls++;
    this.credit.earn();
    if (!machine.isAttempting) comparer.forget();
    if (routine.assumptions[0]?.patterns !== undefined && !machine.observer?.wantsAllCalls) {
      const { assumptions, undecided } = applicableAssumptions(comparer, routine, args);
      // No call that equals this one can close, so it need not be anyone's ancestor.
      if (assumptions.length === 0 && !undecided) return runRules(tracked, parent ?? family, args);
    }
    if (family.index?.skipsNext()) return runRules(tracked, parent ?? family, args);
    const call = new Call(tracked, args, parent, family, machine.epoch, machine.context.guesses);
    if (parent === undefined || routine.assumptions.length === 0) return unfold(machine, call);
    const candidates = this.candidates(call);
    return candidates === undefined ? runRules(tracked, parent, args) : this.scanner.scan(call, candidates);
  }

  /** Undefined if the call need not even be an ancestor. */
  private candidates(call: Call): readonly Call[] | undefined {
    const { machine, credit } = this;
    const { family, procedure, first: { parent: root } } = call;
    const { hasFixedGuesses, isBranching } = procedure.group!;
    const depth = fullDepth(call, this.boundsLaps);
    // Where it does not matter which call closes the cycle, most can be passed over.
    const anyCallWillDo = hasFixedGuesses && !isBranching && !isOpen(call) && root!.guess === undefined;
    if (anyCallWillDo && call.depth > depth && !machine.observer?.wantsAllCalls) {
      return (family.index ??= new CallIndex(machine, credit, call.parent!.args)).visit(call);
    }
    family.index = undefined;
    return candidatesFor(machine, call, depth, isOpen(call) || credit.affordsThorough(call, 1));
  }
}

function skipsCall(ancestry: Value): boolean {
  return (ancestry as Partial<Call>).family?.index?.skipsNext() ?? false;
}
