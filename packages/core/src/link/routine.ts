import type { Origin } from '../program/program.js';
import { NO_PARENT, type Field, type Procedure, type Result, type Value } from '../runtime/values.js';
import type { Code, Local } from './code.js';

/** It may be passed more arguments than it takes. */
export type NativeCode = (...args: Value[]) => Result;

/** How a function uses an argument: not at all, as its own result, while it runs, or perhaps after it has returned. */
export const Use = { none: 0, tail: 1, strict: 2, lazy: 3 } as const;
export type Use = typeof Use[keyof typeof Use];

/** Functions that name each other. */
export interface Group {
  readonly members: readonly Routine[];
  /** Whether calls of its members have an `Ancestry` as their first argument. */
  isTracked: boolean;
  /** Whether every recursive call is the caller's result. */
  isTailRecursive: boolean;
  /** Whether one call may lead to several recursive ones. */
  isBranching: boolean;
  /** Whether all its assumptions have the same guesses, which ignore the arguments. */
  hasFixedGuesses: boolean;
}

export interface LinkedAssumption {
  readonly origin: Origin;
  /** The patterns as values, with `NO_PARENT` for what matches anything. Absent if all do. */
  readonly patterns: readonly Value[] | undefined;
  readonly guesses: readonly Guess[];
  /** The same for assumptions whose guesses are written alike. Absent if they depend on the arguments. */
  readonly fixedKey: string | undefined;
}

export interface Guess {
  /** Takes the call's arguments. */
  readonly routine: Routine;
  /** Whether it is `_`. */
  readonly isKnot: boolean;
  readonly assumption: LinkedAssumption;
}

/** A function at one choice of dictionaries, or a piece that was lifted out of one. */
export class Routine implements Procedure {
  /** Absent if the routine is native. */
  body: Code | undefined = undefined;
  params: Local[] = [];
  /** The qualified name of a top-level function, or a local function's own and a space and `local`. */
  name: string | undefined = undefined;
  origin: Origin | undefined = undefined;
  shown: { start: number; end: number };
  assumptions: LinkedAssumption[] = [];
  /** What a native routine calls. */
  callees: Routine[] = [];
  uses: Use[] | undefined = undefined;
  /** The parameter that is evaluated before anything else happens, or -1. */
  firstDemand: number | undefined = undefined;
  /** Parameters that may be evaluated before the call. */
  strictParams: number[] | undefined = undefined;
  /** Set for the native routine that applies its first argument to the others. */
  isApply = false;
  /** Set for the routine that stands for `if` in a derivation. It uses just one of its later arguments. */
  isConditional = false;

  /** Absent unless it is recursive. */
  group: Group | undefined = undefined;
  takesAncestry = false;
  chooses = false;
  /** As `chooses`, but leaving out the guesses of its own group. */
  rulesChoose = false;
  /** Whether it may have several values, by choices or by where a cycle is closed. */
  forks = false;
  producer = false;
  keepsCall = false;
  isUnshared = false;

  code: NativeCode = (...args) => this.compiled()(...args);
  enter: (a: Field, b: Field, c: Field) => Result = (a, b, c) => {
    this.compiled();
    return this.enter(a, b, c);
  };

  /** Stands in for a call of itself under a constructor; see `unrolledCode`. */
  unrolled: NativeCode | undefined = undefined;
  /** Set if it runs a tracked function's rules: whether a call of that, given its ancestry, comes straight here. */
  shortcut: { readonly from: Routine; readonly isTaken: (ancestry: Value) => boolean } | undefined = undefined;
  private isCompiled = false;

  /** `compile` is called when the routine first runs. */
  constructor(readonly label: string, public arity: number, public compile: (routine: Routine) => NativeCode) {
    this.shown = { start: 0, end: arity };
  }

  prependParams(locals: readonly Local[]): void {
    this.params = [...locals, ...this.params];
    this.arity += locals.length;
    this.shown = { start: this.shown.start + locals.length, end: this.shown.end + locals.length };
  }

  /** The arguments for a call from native code. */
  withoutParent(args: readonly Value[]): readonly Value[] {
    return this.takesAncestry ? [NO_PARENT, ...args] : args;
  }

  private compiled(): NativeCode {
    if (this.isCompiled) return this.code;
    const code = this.code = this.compile(this);
    this.isCompiled = true;
    this.enter = this.arity > 3
      ? (a, b, c) => code(a as Value, b as Value, ...(c as Value[]))
      : code as (a: Field, b: Field, c: Field) => Result;
    return code;
  }
}

/** A routine in TypeScript. Unless it says otherwise, it is done with its arguments when it returns. */
export function nativeRoutine(label: string, arity: number, code: NativeCode): Routine {
  const routine = new Routine(label, arity, () => code);
  routine.uses = Array<Use>(arity).fill(Use.strict);
  routine.firstDemand = -1;
  return routine;
}
