import type { CoreModule, Derivation, Goal, Outcome, TermViews, UsedGuess } from '@cocurry/core';

/** A goal to run, as plain data. */
export interface Job {
  goal: Goal;
  /** The user's modules that the goal needs. */
  modules: readonly CoreModule[];
  /** The library modules that it needs: JSON files of one `CoreModule` each, which a worker reads once. */
  libraryFiles: readonly string[];
  limits: Limits;
  /** Whether answers get their derivations. */
  trace: boolean;
  /** Whether cyclic terms get their views. */
  views: boolean;
  /** About how many characters of one term are printed before the rest becomes `…`. */
  maxLength: number;
  /** As for `printTerm`: a term no larger than this is printed in full, whatever `maxLength` says. */
  fullSize?: number;
  world: World;
}

/** Each is `Infinity` for no limit, except the memory. */
export interface Limits {
  maxAnswers: number;
  unroll: number;
  seconds: number;
  megabytes: number;
}

export const defaultLimits: Limits = { maxAnswers: 10, unroll: Infinity, seconds: 5, megabytes: 2048 };

/** What an IO goal can reach. */
export interface World {
  /** `interactive` asks the listener, and lets files be devices and pipes too. */
  input: 'empty' | 'interactive';
  /** Both go to the listener, but `captured` output ends after 100,000 characters, with a note that says so. */
  output: 'captured' | 'streamed';
  /** The folder that relative paths start from, or the message that every file access fails with. */
  files: { directory: string } | { refusal: string };
  /** Whether the environment variables of the process can be read. */
  variables: 'visible' | { refusal: string };
  programArguments: readonly string[];
}

/** Hears a run as it goes. Nothing arrives once the run's promise has settled. */
export interface RunListener {
  /** The job has left the queue. */
  started?(): void;
  answer?(answer: AnswerReport): void;
  /** More of what an IO goal prints. */
  output?(text: string): void;
  /** More of what `Debug.Trace` prints. */
  debug?(text: string): void;
  /** More input, or undefined at its end. The wait does not count as time. */
  input?(): Promise<string | undefined>;
}

export interface AnswerReport {
  /** The whole answer on one line: `{x = a:y {y -> b:y}} True`. */
  text: string;
  value: TermReport;
  bindings: { name: string; value: TermReport }[];
  laps: number;
  guesses: UsedGuess[];
  derivation?: Derivation;
}

export interface TermReport {
  text: string;
  /** Present if the job asks for views and the term is cyclic. */
  views?: TermViews;
}

export interface RunResult {
  outcome: Outcome;
  /** Of evaluation alone. */
  milliseconds: number;
  /** How many answers the listener got. */
  answerCount: number;
}
