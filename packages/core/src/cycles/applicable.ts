import type { Guess, LinkedAssumption, Routine } from '../link/routine.js';
import { Cell, type Value } from '../runtime/values.js';
import type { Comparer } from './comparison.js';

/** Patterns are finite, so this only bounds the evaluation that matching them may try. */
const PATTERN_STEPS = 10_000;

export interface Applicable {
  /** Those whose patterns match, or may be made to. */
  readonly assumptions: readonly LinkedAssumption[];
  /** Whether they match without binding a variable. */
  readonly isCertain: boolean;
  /** Whether that of some other assumption is not known, and what would have to be evaluated to know it. */
  readonly undecided: Cell | boolean;
}

export function applicableAssumptions(
  comparer: Comparer, { assumptions: all }: Routine, args: readonly Value[], tried: readonly Cell[] = [],
): Applicable {
  let isCertain = true;
  let undecided: Cell | boolean = false;
  const assumptions = all.filter(({ patterns }) => {
    if (patterns === undefined) return true;
    const verdict = comparer.compare(args, patterns, PATTERN_STEPS, tried);
    if (verdict === 'different') return false;
    if (verdict === 'unknown' || verdict instanceof Cell) {
      if (!(undecided instanceof Cell)) undecided = verdict === 'unknown' || verdict;
      return false;
    }
    isCertain &&= verdict.bindings.length === 0;
    return true;
  });
  return { assumptions, isCertain, undecided };
}

export function guessesOf({ assumptions }: Applicable): Guess[] {
  return assumptions.flatMap(assumption => assumption.guesses);
}
