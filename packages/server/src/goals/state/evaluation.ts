import type { Recurrence, Type } from '@cocurry/core';
import type { Diagnostic, PreparedGoal } from '@cocurry/language';
import type { AnswerReport, Limits, RunResult } from '../../runner/index.js';
import { Fingerprint } from './fingerprint.js';
import type { Site } from './sites.js';

/** A goal of an open document. It stays the same object while the document is edited. */
export interface TrackedGoal {
  readonly id: number;
  site: Site;
  /** It is always that of the code as it stands now. */
  evaluation?: Evaluation;
  /** The errors that keep it from being evaluated, in place of an evaluation. */
  blockers?: readonly Diagnostic[];
  /** Whether it may run again after an edit. */
  isLive: boolean;
}

/** One run of a goal, and all that has come of it so far. */
export class Evaluation {
  readonly code: Fingerprint;
  readonly isIO: boolean;
  readonly isProperty: boolean;
  readonly cancellation = new AbortController();
  readonly answers: AnswerReport[];
  hasStarted = false;
  output = '';
  /** What `Debug.Trace` printed. */
  trace = '';
  /** Set when it has ended. */
  result?: RunResult;

  /** A search for more answers starts with those that are known, so that they stay in view. */
  constructor(
    prepared: PreparedGoal,
    readonly limits: Limits,
    known: readonly AnswerReport[] = [],
  ) {
    this.answers = [...known];
    this.code = new Fingerprint(prepared);
    this.isIO = prepared.isIO;
    this.isProperty = isProperty(prepared.goal.type);
  }

  get isRunning(): boolean {
    return this.result === undefined;
  }

  get recurrence(): Recurrence | undefined {
    return this.result?.outcome.status === 'stopped' ? this.result.outcome.recurrence : undefined;
  }

  /** The limit that ended the search, if a wider one may give more. An IO goal would repeat its effects. */
  get liftableStop(): 'answers' | 'time' | 'unroll' | 'cancelled' | undefined {
    if (this.isIO || this.result?.outcome.status !== 'stopped') return undefined;
    const { reason } = this.result.outcome;
    if (reason === 'memory' || reason === 'suspended') return undefined;
    return reason === 'cancelled' && this.answers.length === 0 ? undefined : reason;
  }
}

function isProperty(type: Type): boolean {
  if (type.kind !== 'type') return false;
  return type.name === 'Prelude.IO' ? type.args.some(isProperty) : type.name === 'Test.Prop.Prop';
}
