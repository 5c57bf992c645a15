/** Running a call, taking a guess for a later one, and checking and revising that guess. */
import { unify } from '../builtins/unification.js';
import { showCall, showValue } from '../inspect/show.js';
import type { Guess } from '../link/routine.js';
import { TRUE, UNIT } from '../runtime/basic-data.js';
import { forAny, postpone } from '../runtime/frames.js';
import type { Machine } from '../runtime/machine.js';
import { noteGuess } from '../runtime/notes.js';
import type { CallView } from '../runtime/observer.js';
import type { Frame } from '../runtime/state.js';
import { makeCell, type Result, type Value } from '../runtime/values.js';
import { outside } from '../search/inner-search.js';
import { spawn } from '../search/threads.js';
import { Call, type OpenGuess, type Tracked } from './calls.js';

/** A new guess is compared with so many refuted ones: the first few, and one that moves on as in Brent's method. */
const REMEMBERED_GUESSES = 16;
const REVISIONS_PER_DELAY = 8;

export function runRules({ unfolded }: Tracked, ancestry: Value, args: readonly Value[]): Result {
  return args.length > 3 ? unfolded.code(ancestry, ...args) : unfolded.code(ancestry, args[0], args[1], args[2]);
}

/** In a tail recursion a guess is the ancestor's value, so there is nothing to check and no frame is kept. */
export function unfold(machine: Machine, call: Call): Result {
  machine.observer?.unfolding?.(call);
  const result = runRules(call.tracked, call, call.args);
  if (call.procedure.group!.isTailRecursive) return result;
  return result === undefined ? machine.capture(resumeReturn, call) : returned(machine, call, result);
}

/**
 * The value of a call that closes against the ancestor. `onSettled` is called if the ancestor had returned, and its
 * guess has been found to hold. `isDeterministic` says that running the ancestor again gives the same.
 */
export function closeAgainst(
  machine: Machine, ancestor: Call, guesses: readonly Guess[], isDeterministic: boolean, onSettled?: () => void,
): Result {
  machine.dependOnBranch();
  const take = (value: Value, source: Guess): Result => {
    machine.observer?.closing?.(value, ancestor, source.assumption.origin, source.isKnot);
    return machine.force(value);
  };
  const shared = ancestor.guess;
  if (shared !== undefined) return take(shared.value, shared.source);

  // The guess belongs to the ancestor's search, which may be outside the current one.
  return outside(machine, ancestor.epoch.level!, () => forAny(machine, guesses, source => {
    const cell = guessCell(machine, source, ancestor.args);
    return machine.andThen(machine.force(cell), value => {
      const { result } = ancestor;
      const guess: OpenGuess = { value, source, refuted: [], revisions: 0 };
      if (ancestor.procedure.group!.isTailRecursive || result !== undefined && source.isKnot) {
        note(machine, ancestor, { ...guess, value: result ?? value });
        return take(result ?? value, source);
      }
      if (result === undefined) {
        machine.write(ancestor, 'guess', guess);
        return take(value, source);
      }
      // Part of the ancestor's value is being evaluated right now, so the guess is tried out on a second run.
      return machine.andThen(runAgain(machine, ancestor, { ...guess, isOptional: true }), settled => {
        machine.write(ancestor, 'guess', { ...guess, value: settled });
        if (!isDeterministic) spawn(machine, () => insist(machine, settled, result));
        onSettled?.();
        return take(settled, source);
      });
    });
  }));
}

export function guessCell(machine: Machine, { routine }: Guess, args: readonly Value[]): Value {
  return makeCell(machine.epoch, routine, routine.withoutParent(args));
}

export function note(machine: Machine, call: CallView, { value, source, refuted }: OpenGuess): void {
  const { assumption } = source;
  const show = (each: Value): string => showValue(machine, each);
  noteGuess(machine, {
    assumption,
    describe: () => ({
      call: showCall(machine, call), guess: show(value), revisedFrom: refuted.map(show), assumption: assumption.origin,
    }),
  });
}

function resumeReturn(machine: Machine, frame: Frame<Call>, result: Value): Result {
  return returned(machine, frame.a, result);
}

function returned(machine: Machine, call: Call, result: Value): Result {
  machine.write(call, 'result', result);
  const { guess } = call;
  if (guess === undefined) return result;
  return machine.andThen(unify(machine, guess.value, result, 'lazy'), holds => {
    if (holds !== TRUE) return revise(machine, call, guess, result, 0);
    note(machine, call, guess);
    return machine.force(result);
  });
}

/** The value is the next guess, unless it is one of the refuted ones from `index` on. */
function revise(machine: Machine, call: Call, guess: OpenGuess, value: Value, index: number): Result {
  const { refuted, revisions, source } = guess;
  if (index < refuted.length) {
    return machine.andThen(unify(machine, refuted[index], value, 'lazy'), isSame => {
      if (isSame !== TRUE) return revise(machine, call, guess, value, index + 1);
      machine.observer?.refuted?.(call, [...refuted, guess.value], source.assumption.origin);
      return machine.fail();
    });
  }
  const isFull = refuted.length === REMEMBERED_GUESSES;
  const remembered = !isFull ? [...refuted, guess.value]
    : (revisions & revisions - 1) === 0 ? refuted.with(-1, guess.value) : refuted;
  machine.observer?.revising?.(call, guess.value, value, source.assumption.origin);
  machine.amend({ guesses: call.notes });
  const revised = { ...guess, value, refuted: remembered, revisions: revisions + 1 };
  const proceed = (): Result => runAgain(machine, call, revised);
  if (!guess.isOptional || (revisions + 1) % REVISIONS_PER_DELAY > 0) return machine.control(proceed);
  return machine.control(() => {
    postpone(machine, { delay: machine.context.delay + 1 }, proceed);
    return machine.search.backtrack();
  });
}

/** Unless the recursion branches, the first run has offered all other ways to close, so this one starts a new chain. */
function runAgain(machine: Machine, { tracked, args, parent, family, repeats }: Call, guess: OpenGuess): Result {
  const { isBranching } = tracked.routine.group!;
  const { epoch, context } = machine;
  const call = new Call(tracked, args, isBranching ? parent : undefined, family, epoch, context.guesses);
  call.guess = guess;
  call.repeats = isBranching ? repeats : Infinity;
  return unfold(machine, call);
}

function insist(machine: Machine, left: Value, right: Value): Result {
  return machine.andThen(unify(machine, left, right, 'lazy'), holds => holds === TRUE ? UNIT : machine.fail());
}
