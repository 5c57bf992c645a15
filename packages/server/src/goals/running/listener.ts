import { type GoalOutput, outputNotification } from '../../messages.js';
import type { RunListener } from '../../runner/index.js';
import type { ServerContext } from '../../server/context.js';
import { clientFeatures } from '../client-features.js';
import { oneLine } from '../display/text.js';
import type { Evaluation } from '../state/evaluation.js';

/** Writes what a run reports into its evaluation, and calls `didChange` each time. */
export function recordInto(context: ServerContext, goal: string, evaluation: Evaluation, didChange: () => void): RunListener {
  let answerCount = 0;
  return {
    started() {
      evaluation.hasStarted = true;
      didChange();
    },
    answer(answer) {
      evaluation.answers[answerCount++] = answer;
      didChange();
    },
    output(text) {
      if (clientFeatures(context).output) {
        const output: GoalOutput = { goal: oneLine(goal, 100), text, isFirst: evaluation.output === '' };
        void context.connection.sendNotification(outputNotification, output);
      }
      evaluation.output += text;
      didChange();
    },
    debug(text) {
      evaluation.trace += text;
    },
  };
}
