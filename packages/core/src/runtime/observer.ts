import type { Origin } from '../program/program.js';
import { Opaque, type Cell, type Procedure, type Value } from './values.js';

/** A call of a function, as the user would see it. */
export interface CallView {
  readonly procedure: Procedure;
  readonly args: readonly Value[];
}

/** The rule that a step applies. */
export class RuleSite extends Opaque {
  constructor(readonly description: string, readonly origin: Origin | undefined, readonly library: boolean) {
    super();
  }
}

/**
 * Hears what the evaluator does, for derivations and explanations. A program that is observed is compiled so that
 * every call is a cell that keeps its arguments.
 */
export interface Observer {
  /** Whether `unfolding` is to hear of every recursive call, and not only of those that an assumption is about. */
  readonly wantsAllCalls?: boolean;
  /** The call under evaluation is replaced by `result`. Without a site, that is the same call, written otherwise. */
  rewriting?(site: RuleSite | undefined, result: Value): void;
  /** Each variable is about to get its value. */
  binding?(kind: 'narrowing' | 'unification', bindings: readonly (readonly [Cell, Value])[]): void;
  unfolding?(call: CallView): void;
  /** The call under evaluation takes a guess. Without an ancestor, it takes the value of an equal call. */
  closing?(guess: Value, ancestor?: CallView, assumption?: Origin, isKnot?: boolean): void;
  revising?(call: CallView, refuted: Value, guess: Value, assumption: Origin): void;
  /** No rule matches the call under evaluation. */
  failing?(): void;
  clashing?(left: Value, right: Value): void;
  refuted?(call: CallView, guesses: readonly Value[], assumption: Origin): void;
  /** The cell's value depends on itself. */
  looping?(cell: Cell): void;
}
