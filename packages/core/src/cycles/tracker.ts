/** What happens at a call of a function with assumptions: it closes against an ancestor, goes round again, or both. */
import type { Linker } from '../link/linker.js';
import type { NativeCode } from '../link/routine.js';
import { either, postpone } from '../runtime/frames.js';
import type { Machine } from '../runtime/machine.js';
import { Cell, type Result, type Value } from '../runtime/values.js';
import { isSettled, speculate } from '../search/speculation.js';
import { applicableAssumptions, guessesOf, type Applicable } from './applicable.js';
import { Call, Family, UNTABLED_CALLS, type Tracked } from './calls.js';
import { CallIndex } from './call-index.js';
import { candidatesFor } from './candidates.js';
import { commit } from './commit.js';
import { Comparer, type Match } from './comparison.js';
import { holdsChoosingFunction, isGround } from './contents.js';
import { Credit } from './credit.js';
import { closeAgainst, runRules, unfold } from './guessing.js';
import { Tabling } from './tabling.js';

/** Down to which depth a call is compared with all its ancestors, and the steps that each comparison gets free. */
const PLAIN = { fullDepth: 16, freeSteps: 16 };
/** The same, where the calls need not come in a fixed order: with choices, free variables or branching. */
const CAREFUL = { fullDepth: 512, freeSteps: 200 };
/** The steps that a speculation gets free, and how many speculations a call gets free and at most. */
const SPECULATION = { freeSteps: 5000, free: 8, most: 100 };
/** When so many comparisons have run out of steps, the data is long and alike, and scanning it is of no use. */
const MAX_EXHAUSTIONS = 3;
/** A tracked call uses more of the JavaScript stack than others. */
const FUEL_PER_CALL = 4;

const NONE: readonly Cell[] = [];

export class Tracker {
  private readonly machine: Machine;
  private readonly comparer: Comparer;
  private readonly credit: Credit;
  private readonly tabling: Tabling;

  /** If laps are bounded, every shortest cycle has to be found, or else the search might not end. */
  constructor(private readonly linker: Linker, private readonly boundsLaps: boolean) {
    this.machine = linker.machine;
    this.comparer = new Comparer(linker);
    this.credit = new Credit(this.machine);
    this.tabling = new Tabling(this.machine, this.comparer, (tracked, ancestry, args) => this.compare(tracked, ancestry, args));
  }

  codeFor(tracked: Tracked): NativeCode {
    const { routine: { arity, assumptions }, unfolded } = tracked;
    const maySkip = assumptions[0]?.patterns === undefined;
    if (arity > 4 || !maySkip) return (ancestry, ...args) => this.enter(tracked, ancestry, args.slice(0, arity - 1));
    return (ancestry, a, b, c) => {
      const index = (ancestry as Partial<Call>).family?.index;
      if (index === undefined || index.skips === 0) return this.enter(tracked, ancestry, [a, b, c].slice(0, arity - 1));
      index.skips--;
      return unfolded.code(ancestry, a, b, c);
    };
  }

  private enter(tracked: Tracked, ancestry: Value, args: readonly Value[]): Result {
    const { machine } = this;
    const { group, chooses, assumptions } = tracked.routine;
    if ((machine.fuel -= FUEL_PER_CALL) < 0 || machine.isAttempting && assumptions.length > 0) {
      return machine.control(() => this.enter(tracked, ancestry, args));
    }
    const mayBeTabled = group!.isBranching && !chooses && !machine.observer?.wantsAllCalls;
    return mayBeTabled ? this.tabling.enter(tracked, ancestry, args) : this.compare(tracked, ancestry, args);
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
    if (family.index !== undefined && family.index.skips > 0) {
      family.index.skips--;
      return runRules(tracked, parent ?? family, args);
    }
    const call = new Call(tracked, args, parent, family, machine.epoch, machine.context.guesses);
    if (parent === undefined || routine.assumptions.length === 0) return unfold(machine, call);
    const candidates = this.candidates(call);
    return candidates === undefined ? runRules(tracked, parent, args) : this.scan(call, candidates, 0, NONE, false);
  }

  /** Undefined if the call need not even be an ancestor. */
  private candidates(call: Call): readonly Call[] | undefined {
    const { machine, credit } = this;
    const { family, procedure, first: { parent: root } } = call;
    const { hasFixedGuesses, isBranching } = procedure.group!;
    const fullDepth = this.fullDepth(call);
    // Where it does not matter which call closes the cycle, most can be passed over.
    const anyCallWillDo = hasFixedGuesses && !isBranching && !isOpen(call) && root!.guess === undefined && !machine.observer?.wantsAllCalls;
    if (!anyCallWillDo || call.depth <= fullDepth) {
      family.index = undefined;
      return candidatesFor(machine, call, fullDepth, isOpen(call) || credit.affordsThorough(call, 1));
    }
    return (family.index ??= new CallIndex(machine, call.parent!.args)).visit(call, () => credit.affordsThorough(call, 8));
  }

  private fullDepth(call: Call): number {
    if (isOpen(call)) return this.boundsLaps ? Infinity : CAREFUL.fullDepth;
    if (isCareful(call)) return CAREFUL.fullDepth;
    return call.family.exhaustions < MAX_EXHAUSTIONS ? PLAIN.fullDepth : 2;
  }

  /** `tried` are the cells that were speculated on for this call. */
  private scan(call: Call, candidates: readonly Call[], start: number, tried: readonly Cell[], hasMatched: boolean): Result {
    const { machine, comparer, credit } = this;
    const free = freeSteps(call);
    for (let index = start; index < candidates.length; index++) {
      const granted = credit.grant(call);
      const verdict = comparer.compare(call.args, candidates[index].args, free + granted, tried);
      credit.settle(call, granted, granted - comparer.steps);
      machine.fuel -= (free + granted - comparer.steps >> 2) + 1;
      if (comparer.steps < 0) call.family.exhaustions++;
      call.family.isOpen ||= comparer.isOpen;
      if (typeof verdict === 'string') continue;
      if (!(verdict instanceof Cell)) call.family.matchSteps = Math.max(call.family.matchSteps, free + granted - comparer.steps);

      const applicable = verdict instanceof Cell ? undefined : applicableAssumptions(comparer, call.procedure, call.args, tried);
      const needed = applicable === undefined ? verdict : applicable.undecided;
      if (needed instanceof Cell && tried.length < (credit.isSpent && !isOpen(call) ? SPECULATION.free : SPECULATION.most)) {
        return this.evaluate(call, needed, () => this.scan(call, candidates, index, [...tried, needed], hasMatched));
      }
      if (applicable === undefined || applicable.assumptions.length === 0) continue;
      const scanOn = (): Result => this.scan(call, candidates, index + 1, tried, true);
      return this.close(call, candidates[index], verdict as Match, applicable, scanOn);
    }
    return hasMatched ? this.goRound(call) : unfold(machine, call);
  }

  private evaluate(call: Call, cell: Cell, proceed: () => Result): Result {
    const { machine, credit } = this;
    const granted = credit.grant(call);
    const { steps } = machine;
    const plainMayEnd = (): boolean => call.procedure.rulesChoose || !call.family.needsGuess;
    return machine.andThen(speculate(machine, cell, SPECULATION.freeSteps + granted, plainMayEnd), () => {
      const used = machine.steps - steps - SPECULATION.freeSteps;
      credit.settle(call, granted, isSettled(cell) ? Math.min(used, granted - 1) : used);
      return machine.control(proceed);
    });
  }

  private close(call: Call, ancestor: Call, match: Match, applicable: Applicable, scanOn: () => Result): Result {
    const { machine } = this;
    const { family, procedure } = call;
    const guesses = guessesOf(applicable);
    // Where a pattern narrows an argument, going round covers its other values; but not if that cannot end.
    const isCertain = match.bindings.length === 0 && !applicable.undecided && (applicable.isCertain || ancestor.result === undefined);
    const isDeterministic = isCertain && !procedure.rulesChoose && !holdsChoosingFunction(this.linker, call.args);
    let isSettled = false;
    const close = (): Result => commit(machine, match, () =>
      closeAgainst(machine, ancestor, guesses, isDeterministic, () => isSettled = true));

    machine.write(call, 'period', call.depth - ancestor.depth);
    if (ancestor.result === undefined && !family.needsGuess) [family.needsGuess, family.nextTabling] = [true, UNTABLED_CALLS];
    // A tail recursion on ground arguments has the same values whenever it is called, whatever it chooses.
    const { isTailRecursive, isBranching, hasFixedGuesses } = procedure.group!;
    const repeatsItself = isDeterministic || isCertain && isTailRecursive && isGround(machine, call.args);
    if (!repeatsItself) return either(machine, close, scanOn);

    machine.write(call, 'repeats', ancestor.repeats + 1);
    // The same closing was offered one time round before.
    if (call.repeats === 2 && !isBranching && ancestor.result === undefined) return machine.control(() => machine.search.backtrack());
    const lapsMayDiffer = call.repeats < 2 && !hasFixedGuesses && !(isDeterministic && this.hasOneGuessSet(call, ancestor));
    // Plain Curry can go on from a call that has returned. A guess may take its place only once it is known to hold.
    const plainGoesOn = ancestor.result !== undefined && ancestor.guess === undefined && !guesses.some(guess => guess.isKnot);
    if (!lapsMayDiffer && !plainGoesOn) return close();
    return either(machine, close, () => isSettled && !lapsMayDiffer ? machine.search.backtrack() : this.goRound(call));
  }

  /** Whether all the calls on the cycle have the same guesses, so that it does not matter which of them closes it. */
  private hasOneGuessSet(call: Call, ancestor: Call): boolean {
    let common: string | undefined;
    for (let each = call; each !== ancestor; each = each.parent!) {
      const { assumptions, undecided } = applicableAssumptions(this.comparer, each.procedure, each.args);
      const key = JSON.stringify(assumptions.map(assumption => assumption.fixedKey));
      if (undecided || assumptions.some(({ fixedKey }) => fixedKey === undefined) || key !== (common ??= key)) return false;
    }
    return true;
  }

  private goRound(call: Call): Result {
    const { machine } = this;
    return machine.control(() => {
      const { context: { laps }, search, supervisor } = machine;
      if (supervisor.permitLaps(laps + 1)) postpone(machine, { laps: laps + 1 }, () => unfold(machine, call));
      return search.backtrack();
    });
  }
}

/** A call whose parent has matched is likely to match too, and to take as long for it. */
function freeSteps(call: Call): number {
  const { depth, parent, family } = call;
  const least = (isCareful(call) && depth <= CAREFUL.fullDepth ? CAREFUL : PLAIN).freeSteps + 32 - Math.clz32(family.calls);
  return least + (parent!.period > 0 ? 4 * family.matchSteps : 0);
}

function isOpen({ procedure, family }: Call): boolean {
  return procedure.rulesChoose || family.isOpen;
}

function isCareful(call: Call): boolean {
  return isOpen(call) || call.procedure.group!.isBranching && call.family.calls > call.depth + 1;
}
