import type { Runner } from '../../runner/index.js';
import type { ServerContext } from '../../server/context.js';
import { Evaluation } from '../state/evaluation.js';
import { configuredLimits, jobFor } from './jobs.js';

const file = 'cocurry:warm-up';
const program = `
steps :: Int -> [Int]
steps n = n : steps (mod (n + 1) 3)
steps _ ~> {_}
holds :: [Int] -> Bool
holds (x:xs) | x < 3 = holds xs
holds _ ~> {True}
?- (holds (steps 0), steps (0 ? 1), xs ++ [] =:= "a", all odd (findall (1 ? 3)), [y | y <- [1, 2], y == 1] == [1])
`;

/**
 * Evaluates a small program of our own, so that the first click finds a worker that has read the library and compiled
 * the evaluator. It runs nothing of the user's.
 */
export function warmUp(context: ServerContext, runner: Runner): void {
  const analysis = context.workspace.preview(file, program);
  const prepared = analysis.prepareGoal(analysis.goals[0]);
  if (!prepared.ok) throw new Error(`The warm-up program has an error: ${prepared.diagnostics[0].message}`);
  const evaluation = new Evaluation(prepared, configuredLimits(context.settings));
  const job = jobFor(context, file, prepared, evaluation.limits);
  void runner.run(job, {}, evaluation.cancellation.signal);
}
