import type { Origin } from '../program/program.js';
import type { Term } from '../terms/term.js';

export interface EvaluationOptions {
  /** `Infinity` for no limit. */
  maxAnswers: number;
  /** The most laps that an answer may take; `Infinity` for no limit. */
  unroll: number;
  /** Whether each answer gets its derivation. */
  trace: boolean;
  /** The size of the JavaScript stack, if it is more than 1. Deep recursion is faster there than on the heap. */
  stackMegabytes?: number;
}

/** The evaluator's only way to the outside. It runs synchronously. */
export interface Host {
  answer(answer: Answer): void;
  /** Called every millisecond or so. A reason stops the search. */
  interruption(): 'time' | 'memory' | 'cancelled' | undefined;
  write(text: string): void;
  /** What `Debug.Trace` prints. */
  debug(text: string): void;
  /** The next character of input, or undefined at its end. */
  readCharacter(): string | undefined;
  readonly programArguments: readonly string[];
  /** The milliseconds that the goal has run for. */
  readClock(): number;
  /** What these three throw becomes an IO error with that message. A variable that is not set is empty. */
  readVariable(name: string): string;
  readFile(path: string): string;
  writeFile(path: string, text: string, append: boolean): void;
}

/** The terms are minimised together, and their variables are named. */
export interface Answer {
  value: Term;
  bindings: { name: string; value: Term }[];
  laps: number;
  /** The guesses that the answer rests on; the first few of each assumption. */
  guesses: UsedGuess[];
  derivation?: Derivation;
}

/** Terms here and below are printed, and cut short where they are long. */
export interface UsedGuess {
  call: string;
  guess: string;
  /** The refuted guesses that led to this one, oldest first. */
  revisedFrom: string[];
  assumption: Origin;
}

export interface Derivation {
  steps: Step[];
  /** How many later steps were not recorded. */
  omitted: number;
}

export interface Step {
  kind: 'rule' | 'narrowing' | 'closing' | 'unification' | 'revision';
  /** The whole term before the step. */
  term: string;
  /** Offsets into `term`; absent if the redex is not in the part shown. */
  redex?: { start: number; end: number };
  /** What the step does, such as `rule 2 of zip`. */
  description: string;
  /** What the step binds. */
  substitution: { name: string; value: string }[];
  /** The rule or assumption used. */
  origin?: Origin;
  library: boolean;
  /** For a closing step: the index of the step that unfolded the ancestor. */
  ancestor?: number;
}

export type StopReason = 'answers' | 'time' | 'memory' | 'unroll' | 'suspended' | 'cancelled';

export type Outcome =
  /** `failures` says why, when there was no answer. */
  | { status: 'complete'; failures: Failure[] }
  | {
    status: 'stopped';
    reason: StopReason;
    /** The value as far as it was known, such as `1:1:1:…`. */
    prefix?: string;
    /** An `operation` with a space in it is a description, and any other a name. */
    suspension?: { variable: string; operation: string };
    recurrence?: Recurrence;
    endless?: Endlessness;
  }
  | { status: 'error'; message: string };

export type Failure =
  /** No rule or guard of the function matched. */
  | { kind: 'no-rule'; call: string; origin?: Origin }
  | { kind: 'not-unifiable'; left: string; right: string }
  | { kind: 'refuted'; call: string; guesses: string[]; origin: Origin };

/** A recursion that may be why a goal did not end. */
export interface Recurrence {
  /** `repeats`: it recurs with equal arguments and no assumption matches. `changes`: its arguments keep changing. */
  kind: 'repeats' | 'changes';
  /** The qualified name of a top-level function. That of a local or generated one holds a space. */
  function: string;
  arity: number;
  origin?: Origin;
  /** Whether the calls return before the next is made, as those of a function that builds a stream do. */
  isProductive: boolean;
  /** The call that repeats, or the first few calls. */
  calls: string[];
}

/** A reason for not ending that no further assumption would remove. */
export type Endlessness =
  /** The first few guesses of a call whose guess keeps being revised. */
  | { kind: 'revised'; call: string; guesses: string[]; origin: Origin }
  /** A call whose arguments need its own value. */
  | { kind: 'circular'; call: string };
