/** What a branch has to tell with its answer. */
import { prepend, toArray } from './list.js';
import type { Machine } from './machine.js';
import type { GuessNote } from './state.js';

const GUESSES_PER_ASSUMPTION = 3;

export function wantsGuess(machine: Machine, assumption: object): boolean {
  let count = 0;
  for (const note of machine.context.guesses) if (note.assumption === assumption) count++;
  return count < GUESSES_PER_ASSUMPTION;
}

export function noteGuess(machine: Machine, note: GuessNote): void {
  if (wantsGuess(machine, note.assumption)) machine.amend({ guesses: [...machine.context.guesses, note] });
}

/** Adds the notes of an inner search's branch to those of the branch that `leave` returns to. */
export function passOnNotes(machine: Machine, leave: () => void): void {
  const { guesses, steps } = machine.context;
  const printed = guesses.map(({ assumption, describe }) => ({ assumption, guess: describe() }));
  leave();
  for (const { assumption, guess } of printed) noteGuess(machine, { assumption, describe: () => guess });
  if (steps === undefined) return;
  let all = machine.context.steps;
  const before = all?.first.count ?? 0;
  for (const note of toArray(steps).reverse()) all = prepend({ ...note, count: before + note.count }, all);
  machine.amend({ steps: all });
}
