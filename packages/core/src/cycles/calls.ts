/** The records of calls that have ancestors, and which ancestors a call is compared with. */
import type { CallView } from '../runtime/observer.js';
import type { Guess, Routine } from '../link/routine.js';
import type { GuessNote } from '../runtime/state.js';
import { Ancestry, type Epoch, type Value } from '../runtime/values.js';
import type { CallIndex } from './call-index.js';
import type { Table } from './table.js';

/** A function whose calls are compared with their ancestors. */
export interface Tracked {
  readonly routine: Routine;
  /** Runs its rules. It takes the ancestry for the calls that they make, then the arguments. */
  readonly unfolded: Routine;
}

/** So many calls of a family are evaluated just as the semantics says. Later ones may be tabled. */
export const UNTABLED_CALLS = 64;

/** All the calls that descend from one call from outside their group. What is here only steers; it is not trailed. */
export class Family extends Ancestry {
  calls = 0;
  /** Whether free variables or choices have turned up in the arguments. */
  isOpen = false;
  /** Whether a call has closed against one that had no value yet, so that plain Curry would not end. */
  needsGuess = false;
  /** How many comparisons have run out of steps. */
  exhaustions = 0;
  /** The most steps that a comparison took to find a match. */
  matchSteps = 0;
  /** The credit that it takes to be granted a long comparison. */
  stake = 256;
  /** The number of calls at which tabling is next tried. */
  nextTabling = UNTABLED_CALLS;
  table: Table | undefined = undefined;
  index: CallIndex | undefined = undefined;
}

/** A guess that calls have closed on. */
export interface OpenGuess {
  readonly value: Value;
  readonly source: Guess;
  /** Oldest first; if there are many, only some. */
  readonly refuted: readonly Value[];
  readonly revisions: number;
  /** Set if plain Curry can go on without it. Then revising it must not hold up the branch that does. */
  readonly isOptional?: boolean;
}

export class Call extends Ancestry implements CallView {
  readonly depth: number;
  /** An ancestor, chosen so that any ancestor can be reached in logarithmically many jumps. */
  readonly jump: Call;
  /** The ancestor at depth 1, and the nearest one whose depth is a power of two. */
  readonly first: Call;
  readonly checkpoint: Call;
  /** How far up the ancestor is that it equals, or 0. */
  period = 0;
  /** How often it has come round. */
  repeats = 0;
  guess: OpenGuess | undefined = undefined;
  /** Its head normal form, once it has returned. */
  result: Value | undefined = undefined;

  /** `notes` are the branch's guesses from before the call. */
  constructor(
    readonly tracked: Tracked,
    readonly args: readonly Value[],
    readonly parent: Call | undefined,
    readonly family: Family,
    readonly epoch: Epoch,
    readonly notes: readonly GuessNote[],
  ) {
    super();
    if (parent === undefined) {
      this.depth = 0;
      this.jump = this.first = this.checkpoint = this;
    } else {
      const { depth, jump } = parent;
      this.depth = depth + 1;
      this.jump = depth - jump.depth === jump.depth - jump.jump.depth ? jump.jump : parent;
      this.first = depth === 0 ? this : parent.first;
      this.checkpoint = isPowerOfTwo(depth) ? parent : parent.checkpoint;
    }
  }

  get procedure(): Routine {
    return this.tracked.routine;
  }

  /** Those of the same function, nearest first. */
  ancestors(): Call[] {
    const found: Call[] = [];
    for (let each = this.parent; each !== undefined; each = each.parent) {
      if (each.tracked === this.tracked) found.push(each);
    }
    return found;
  }

  /** The ancestor that it equals if it goes on as its parent did. */
  ancestorInStep(): Call | undefined {
    const { period } = this.parent!;
    return period === 0 ? undefined : this.ancestorAt(this.depth - period);
  }

  descendsFrom(other: Call): boolean {
    return this.ancestorAt(other.depth) === other;
  }

  private ancestorAt(depth: number): Call {
    let call = this.parent!;
    while (call.depth > depth) call = call.jump.depth >= depth ? call.jump : call.parent!;
    return call;
  }
}

export function isPowerOfTwo(number: number): boolean {
  return (number & number - 1) === 0;
}
