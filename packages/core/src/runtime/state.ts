/** What a branch of the search consists of, besides the graph. All of it is immutable once it is saved. */
import type { Step, UsedGuess } from '../evaluation/outcome.js';
import type { List } from './list.js';
import type { Machine } from './machine.js';
import { Trail, type Change } from './trail.js';
import { Epoch, type Cell, type Level, type Result, type Value } from './values.js';

export interface Resume<A = unknown, B = unknown, C = unknown> {
  (machine: Machine, frame: Frame<A, B, C>, value: Value): Result;
  /** Set if it needs the machine's stack only after it has unwound. */
  ignoresStack?: boolean;
}

/** The rest of a computation, waiting for a value. */
export class Frame<A = unknown, B = unknown, C = unknown> {
  next: Frame | undefined = undefined;
  readonly resume: Resume;

  constructor(resume: Resume<A, B, C>, readonly a: A, readonly b: B, readonly c: C) {
    this.resume = resume as Resume;
  }
}

/** The parts of a branch's state that seldom change. */
export interface Context {
  readonly laps: number;
  /** So many laps more count for the order in which branches run. */
  readonly delay: number;
  /** The threads other than the running one. */
  readonly threads: readonly Thread[];
  /** Set while a call is evaluated only to be compared. */
  readonly speculation: Speculation | undefined;
  /** The first few guesses that the branch rests on. */
  readonly guesses: readonly GuessNote[];
  /** Newest first, if they are traced. */
  readonly steps: List<StepNote>;
  /** How many IO effects the branch has gone through. */
  readonly effectCount: number;
  /** Where the innermost `catch` began. */
  readonly handler: Branch | undefined;
}

export const initialContext: Context = {
  laps: 0, delay: 0, threads: [], speculation: undefined, guesses: [], steps: undefined, effectCount: 0,
  handler: undefined,
};

export interface Thread {
  /** Its top frame ignores the value that it gets. */
  readonly stack: Frame;
  /** It can run when one of these cells is bound or evaluated, at once, or when the other threads are done. */
  readonly awaits: readonly Cell[] | 'nothing' | 'others';
  /** What needs the value, for messages. */
  readonly operation?: string;
}

export interface Speculation {
  readonly search: Search;
  /** The frame below the speculation. */
  readonly base: Frame;
  /** The speculation that this one runs in, in this search or one around it. */
  readonly outer: Speculation | undefined;
  /** What is left, for all its branches together. */
  readonly allowance: { steps: number; choices: number };
  readonly hasBound: boolean;
  /** Whether plain Curry may have an answer without what it binds. */
  readonly plainMayEnd: () => boolean;
}

export interface GuessNote {
  readonly assumption: object;
  /** Prints the guess as the graph stands. */
  describe(): UsedGuess;
}

export interface StepNote {
  /** Absent past the limit of a derivation's length. */
  readonly step: Step | undefined;
  /** How many steps there are up to this one. */
  readonly count: number;
  /** The calls that the step unfolds and closes against. */
  readonly unfolds?: object;
  readonly closes?: object;
}

export class Branch {
  constructor(
    readonly stack: Frame,
    readonly position: Change,
    readonly context: Context,
    readonly version: number,
    /** How many choices led here. */
    readonly depth: number,
    /** Set if the branch was only interrupted, and so goes on just once. */
    readonly epoch: Epoch | undefined,
  ) {}
}

/** A search with a trail of its own: the goal's, or an encapsulated one. */
export abstract class Search {
  readonly trail = new Trail();
  /** The status of the cells whose values are on this trail. */
  readonly trailed = new Epoch(undefined, true);
  /** Whether any state was saved, so that changes have to be trailed. */
  saved = false;
  /** The speculation of an enclosing search that this one runs in. */
  enclosingSpeculation: Speculation | undefined = undefined;
  /** The term that is being evaluated, for derivations. */
  root: Value | undefined = undefined;

  constructor(readonly level: Level) {}

  /** Takes the other side of a choice. Its top frame ignores the value that it gets. */
  abstract add(branch: Branch): void;
  /** Takes a branch with more laps or delay, to be run after those with less. */
  abstract defer(branch: Branch): void;
  /** Drops the current branch and goes on with another. */
  abstract backtrack(): Result;
}
