import { type GoalOutput, outputNotification } from '../../messages.js';
import type { RunListener } from '../../runner/index.js';
import type { ServerContext } from '../../server/context.js';
import { clientFeatures } from '../client-features.js';
import type { Evaluation } from '../state/evaluation.js';
import type { Refresher } from './refresher.js';

/** Writes what a run reports into its evaluation, and has the client show it. */
export function recordInto(
  context: ServerContext,
  goal: number,
  evaluation: Evaluation,
  refresher: Refresher,
): RunListener {
  let answerCount = 0;
  return {
    started() {
      evaluation.hasStarted = true;
      refresher.didProgress();
    },
    answer(answer) {
      evaluation.answers[answerCount++] = answer;
      refresher.didProgress();
    },
    output(text) {
      if (clientFeatures(context).outputView) {
        const output: GoalOutput = { goal, text, isFirst: evaluation.output === '' };
        void context.connection.sendNotification(outputNotification, output);
      }
      if (evaluation.output === '') refresher.didChange();
      else refresher.didProgress();
      evaluation.output += text;
    },
    debug(text) {
      evaluation.trace += text;
    },
  };
}
