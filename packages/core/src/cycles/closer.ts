/** What becomes of a call that equals an ancestor: it closes against that one, goes round again, or both. */
import type { Linker } from '../link/linker.js';
import { either, postpone } from '../runtime/frames.js';
import type { Machine } from '../runtime/machine.js';
import type { Result } from '../runtime/values.js';
import { applicableAssumptions, guessesOf, type Applicable } from './applicable.js';
import { UNTABLED_CALLS, type Call } from './calls.js';
import { commit } from './commit.js';
import type { Comparer, Match } from './comparison.js';
import { holdsChoosingFunction, isGround } from './contents.js';
import { closeAgainst, unfold } from './guessing.js';

export class Closer {
  private readonly machine: Machine;

  constructor(private readonly linker: Linker, private readonly comparer: Comparer) {
    this.machine = linker.machine;
  }

  /** `scanOn` goes on with the other ancestors. */
  close(call: Call, ancestor: Call, match: Match, applicable: Applicable, scanOn: () => Result): Result {
    const { machine } = this;
    const { family, procedure } = call;
    const guesses = guessesOf(applicable);
    const hasReturned = ancestor.result !== undefined;
    // Where a pattern narrows an argument, going round covers its other values; but not if that cannot end.
    const isCertain = match.bindings.length === 0 && !applicable.undecided && (applicable.isCertain || !hasReturned);
    const isDeterministic = isCertain && !procedure.rulesChoose && !holdsChoosingFunction(this.linker, call.args);
    let isSettled = false;
    const close = (): Result => commit(machine, match, () =>
      closeAgainst(machine, ancestor, guesses, isDeterministic, () => isSettled = true));

    machine.write(call, 'period', call.depth - ancestor.depth);
    if (!hasReturned && !family.needsGuess) [family.needsGuess, family.nextTabling] = [true, UNTABLED_CALLS];
    // A tail recursion on ground arguments has the same values whenever it is called, whatever it chooses.
    const { isTailRecursive, isBranching, hasFixedGuesses } = procedure.group!;
    const repeatsItself = isDeterministic || isCertain && isTailRecursive && isGround(machine, call.args);
    if (!repeatsItself) return either(machine, close, scanOn);

    machine.write(call, 'repeats', ancestor.repeats + 1);
    // The same closing was offered one time round before.
    if (call.repeats === 2 && !isBranching && !hasReturned) return machine.control(() => machine.search.backtrack());
    const lapsMayDiffer = call.repeats < 2 && !hasFixedGuesses
      && !(isDeterministic && this.hasOneGuessSet(call, ancestor));
    // Plain Curry can go on from a call that has returned. A guess may take its place only once it is known to hold.
    const plainGoesOn = hasReturned && ancestor.guess === undefined && !guesses.some(guess => guess.isKnot);
    if (!lapsMayDiffer && !plainGoesOn) return close();
    return either(machine, close, () => isSettled && !lapsMayDiffer ? machine.search.backtrack() : this.goRound(call));
  }

  goRound(call: Call): Result {
    const { machine } = this;
    return machine.control(() => {
      const { context: { laps }, search, supervisor } = machine;
      if (supervisor.permitLaps(laps + 1)) postpone(machine, { laps: laps + 1 }, () => unfold(machine, call));
      return search.backtrack();
    });
  }

  /** Whether all the calls on the cycle have the same guesses, so that it does not matter which of them closes it. */
  private hasOneGuessSet(call: Call, ancestor: Call): boolean {
    let common: string | undefined;
    for (let each = call; each !== ancestor; each = each.parent!) {
      const { assumptions, undecided } = applicableAssumptions(this.comparer, each.procedure, each.args);
      if (undecided || assumptions.some(({ fixedKey }) => fixedKey === undefined)) return false;
      const key = JSON.stringify(assumptions.map(assumption => assumption.fixedKey));
      if (key !== (common ??= key)) return false;
    }
    return true;
  }
}
