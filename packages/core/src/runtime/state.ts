/** What a branch of the search consists of, besides the graph. All of it is immutable once it is saved. */
import type { Machine } from './machine.js';
import { Trail, type Change } from './trail.js';
import type { Cell, Result, Value } from './values.js';

export type Resume<A = unknown, B = unknown, C = unknown> =
  (machine: Machine, frame: Frame<A, B, C>, value: Value) => Result;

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
  /** The threads other than the running one. */
  readonly threads: readonly Thread[];
  /** Set while a call is evaluated only to be compared. */
  readonly speculation: Speculation | undefined;
  /** What the branch has to tell with its answer: its guesses, and its steps when they are traced. */
  readonly notes: Notes | undefined;
  /** How many of the notes are guesses. */
  readonly guessCount: number;
  /** How many IO effects the branch has gone through. */
  readonly effectCount: number;
}

export interface Thread {
  readonly stack: Frame;
  /** It can run when one of these is bound or evaluated; at once if there are none; or when the `others` are done. */
  readonly awaits: readonly Cell[] | 'others';
  /** What needs the value, for messages. */
  readonly operation?: string;
}

export interface Speculation {
  /** Counts down with each tick. */
  readonly ticks: number;
  readonly mayBind: boolean;
  /** The frame below the speculation. */
  readonly base: Frame;
}

/** A list, newest first. The notes of an encapsulated search are nested in it. */
export interface Notes {
  readonly earlier: Notes | undefined;
  readonly note?: object;
  readonly nested?: Notes;
}

export const initialContext: Context = {
  laps: 0, threads: [], speculation: undefined, notes: undefined, guessCount: 0, effectCount: 0,
};

/** A saved branch. The top frame of its stack ignores the value that it gets. */
export class Branch {
  /** The older pending branches of the same depth-first search. */
  below: Branch | undefined = undefined;
  height = 0;
  /** Set once the goal's search has resumed it or moved it to another queue. */
  taken = false;

  constructor(readonly stack: Frame, readonly position: Change, readonly context: Context, readonly version: number) {}
}

/** A depth-first search with a trail of its own: the goal's, or an encapsulated one. */
export class Search {
  readonly trail = new Trail();
  /** The newest pending branch. */
  pending: Branch | undefined = undefined;
  /** Whether any state was saved, so that changes have to be trailed. */
  saved = false;
  /** Whether state was saved other than as a pending branch. */
  pinned = false;
  /** The `level` of the cells that this search may evaluate. */
  level: object = this;
  /** The search that is running this one. */
  outer: Search | undefined = undefined;

  push(branch: Branch): void {
    branch.below = this.pending;
    branch.height = this.pending === undefined ? 1 : this.pending.height + 1;
    this.pending = branch;
  }
}
