import type { Blocked, PreparedGoal } from '@cocurry/language';
import { coreFileOf } from '@cocurry/language/library-files';
import { setTimeout as delay } from 'node:timers/promises';
import { type AnswerReport, type Limits, Runner } from '../../runner/index.js';
import type { ServerContext } from '../../server/context.js';
import type { CurryDocument } from '../../server/document.js';
import { Evaluation, type TrackedGoal } from '../state/evaluation.js';
import { configuredLimits, jobFor, widerLimits } from './jobs.js';
import { recordInto } from './listener.js';
import { showProgress } from './progress.js';
import { Refresher } from './refresher.js';

/** So that a goal that does not end keeps no other waiting. */
const CONCURRENT_GOALS = 3;
/** A goal runs again only once the typing has paused for this long. */
const LIVE_PAUSE_MILLISECONDS = 150;

interface StartOptions {
  readonly limits?: Limits;
  /** The answers of an earlier search of the same code. */
  readonly known?: readonly AnswerReport[];
  readonly pause?: number;
}

/** Starts and ends the evaluations of goals, and tells the client what has changed. */
export class Launcher {
  readonly runner = new Runner({ concurrency: CONCURRENT_GOALS });
  private readonly refresher: Refresher;
  private isWarm = false;

  constructor(private readonly context: ServerContext) {
    this.refresher = new Refresher(context);
  }

  /** Gets ready for a first click, unless that has come already. */
  expectGoals(): void {
    if (!this.isWarm) this.runner.warmUp([coreFileOf('Prelude')], configuredLimits(this.context.settings).megabytes);
    this.isWarm = true;
  }

  /** Gives the end of the run. A goal that is running already goes on as it is. */
  evaluate(document: CurryDocument, goal: TrackedGoal): Promise<void> | undefined {
    if (goal.evaluation?.isRunning && !goal.evaluation.cancellation.signal.aborted) return undefined;
    return this.start(document, goal, document.analysis.prepareGoal(goal.site.source));
  }

  searchFurther(document: CurryDocument, goal: TrackedGoal): Promise<void> | undefined {
    const { evaluation, site } = goal;
    if (!evaluation?.liftableStop) return undefined;
    const limits = widerLimits(evaluation, this.context.settings);
    return this.start(document, goal, document.analysis.prepareGoal(site.source), {
      limits,
      known: evaluation.answers,
    });
  }

  /** After an edit: keeps the answers if the goal runs the same code, and otherwise drops them or runs it again. */
  catchUp(document: CurryDocument, goal: TrackedGoal): void {
    const { evaluation, blockers } = goal;
    if (!evaluation && !blockers) return;
    const isLive =
      goal.isLive && !evaluation?.cancellation.signal.aborted && this.context.settings.boolean('live', true);
    // Should the rest fail, no answer of the old text is left.
    goal.evaluation = goal.blockers = undefined;
    const prepared = document.analysis.prepareGoal(goal.site.source);
    goal.evaluation = evaluation;
    if (prepared.ok && evaluation?.code.follow(prepared)) return;
    if (isLive && !(prepared.ok && prepared.isIO)) {
      void this.start(document, goal, prepared, { pause: LIVE_PAUSE_MILLISECONDS });
    } else {
      this.clear(goal);
      this.refresher.didEnd();
    }
  }

  clear(goal: TrackedGoal): void {
    if (goal.evaluation || goal.blockers) this.refresher.didChange();
    if (goal.evaluation?.recurrence) this.context.refreshDiagnostics();
    goal.evaluation?.cancellation.abort();
    goal.evaluation = goal.blockers = undefined;
    goal.isLive = false;
  }

  dispose(): Promise<void> {
    this.refresher.dispose();
    return this.runner.dispose();
  }

  private async start(
    document: CurryDocument,
    goal: TrackedGoal,
    prepared: PreparedGoal | Blocked,
    options: StartOptions = {},
  ): Promise<void> {
    const { context, refresher } = this;
    this.isWarm = true;
    this.clear(goal);
    goal.isLive = !(prepared.ok && prepared.isIO);
    if (!prepared.ok) {
      goal.blockers = prepared.diagnostics.filter(({ severity }) => severity === 'error');
      return refresher.didEnd();
    }
    const { limits = configuredLimits(context.settings), known, pause } = options;
    const evaluation = (goal.evaluation = new Evaluation(prepared, limits, known));
    const { signal } = evaluation.cancellation;
    refresher.didChange();
    if (pause) await delay(pause, undefined, { signal }).catch(() => {});

    const endProgress = showProgress(context, goal.site.text, evaluation);
    const listener = recordInto(context, goal.id, evaluation, refresher);
    const result = await this.runner.run(jobFor(context, document.file, prepared, limits), listener, signal);
    endProgress();
    evaluation.result = { ...result, answerCount: evaluation.answers.length };
    if (goal.evaluation !== evaluation) return;
    refresher.didEnd();
    if (evaluation.recurrence) context.refreshDiagnostics();
  }
}
