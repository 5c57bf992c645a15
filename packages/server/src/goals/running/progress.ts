import type { WorkDoneProgressServerReporter } from 'vscode-languageserver';
import type { ServerContext } from '../../server/context.js';
import { count, oneLine, withoutLinks } from '../display/text.js';
import type { Evaluation } from '../state/evaluation.js';

const TICK_MILLISECONDS = 800;

/** Shows a run that takes long in the client's progress display, from where it can be cancelled. Gives its end. */
export function showProgress(
  { connection, capabilities }: ServerContext,
  goal: string,
  evaluation: Evaluation,
): () => void {
  if (!capabilities.window?.workDoneProgress) return () => {};
  const start = performance.now();
  let reporter: Promise<WorkDoneProgressServerReporter | undefined> | undefined;

  const begin = async (): Promise<WorkDoneProgressServerReporter> => {
    const progress = await connection.window.createWorkDoneProgress();
    progress.begin(`Evaluating ${withoutLinks(oneLine(goal, 40))}`, undefined, undefined, true);
    progress.token.onCancellationRequested(() => evaluation.cancellation.abort());
    return progress;
  };
  const timer = setInterval(() => {
    const message = `${count(evaluation.answers.length, 'answer')} in ${Math.round((performance.now() - start) / 1000)} s`;
    void (reporter ??= begin().catch(() => undefined)).then((progress) => progress?.report(message));
  }, TICK_MILLISECONDS);

  return () => {
    clearInterval(timer);
    void reporter?.then((progress) => progress?.done());
  };
}
