import { goalFile, Workspace, type Analysis, type Diagnostic, type GoalSite } from '@cocurry/language';
import type { Runner, RunResult } from '@cocurry/server/runner';
import { exitCodes } from '../exit.js';
import { analyseFile, displayPath } from '../files.js';
import { jobFor } from '../job.js';
import { readLines, type LineQueue } from '../line-queue.js';
import { isError } from '../output/diagnostics.js';
import { JsonRunReport, TextRunReport, type GoalHeading, type RunReport } from '../output/run-report.js';
import { limitsOf, searchPathOf, type Settings } from '../settings.js';

export interface RunOptions extends Settings {
  goal?: string[];
  json?: boolean;
}

/** `cocurry run`. Gives the exit code. An error in the file stops only the goals that reach it. */
export async function run(path: string, options: RunOptions, runner: Runner): Promise<number> {
  const workspace = new Workspace({ searchPath: searchPathOf(options) });
  const analysis = analyseFile(workspace, path);
  const goals = options.goal ?? goalsOf(analysis);
  const limits = limitsOf(options);
  const report: RunReport = options.json
    ? new JsonRunReport(limits)
    : new TextRunReport(workspace, analysis, limits, goals.length);
  report.addDiagnostics(analysis.diagnostics);
  let hasErrors = analysis.diagnostics.some(isError);
  if (goals.length === 0) {
    report.finish(`${path} has no goal and no main. Add a line such as \`?- 1 + 1\`, or pass --goal.`);
    return hasErrors ? exitCodes.programError : exitCodes.wrongCall;
  }

  const interruption = new AbortController();
  process.once('SIGINT', () => interruption.abort());
  let lines: LineQueue | undefined;
  const input = (): Promise<string | undefined> => (lines ??= readLines(process.stdin)).next();
  const reported = new Set(analysis.diagnostics.map(identify));

  for (const goal of goals) {
    const prepared = analysis.prepareGoal(goal);
    const heading: GoalHeading = typeof goal === 'string'
      ? { text: goal, line: null, isIO: prepared.ok && prepared.isIO }
      : { text: goal.text, line: goal.range.start.line + 1, isIO: prepared.ok && prepared.isIO };
    const unreported = prepared.diagnostics.filter(each => each.file === goalFile || !reported.has(identify(each)));
    for (const diagnostic of unreported) reported.add(identify(diagnostic));
    report.addDiagnostics(unreported, heading.text);

    const { listener, finish } = report.startGoal(heading, input);
    const result = prepared.ok
      ? await runner.run(jobFor(prepared, options), listener, interruption.signal)
      : blockedBy(prepared.diagnostics);
    finish(result);
    hasErrors ||= result.outcome.status === 'error';
    if (interruption.signal.aborted) break;
  }
  report.finish();
  if (lines !== undefined) process.stdin.destroy();
  if (interruption.signal.aborted) return exitCodes.interrupted;
  return hasErrors ? exitCodes.programError : exitCodes.ran;
}

function goalsOf({ goals }: Analysis): readonly GoalSite[] {
  const questions = goals.filter(goal => goal.kind === 'goal');
  return questions.length > 0 ? questions : goals;
}

function identify({ file, start, code, message }: Diagnostic): string {
  return JSON.stringify([file, start, code, message]);
}

function blockedBy(diagnostics: readonly Diagnostic[]): RunResult {
  const { file, range, message } = diagnostics.find(isError) ?? diagnostics[0];
  const place = file === goalFile ? '' : `${displayPath(file)}:${range.start.line + 1}: `;
  return { outcome: { status: 'error', message: place + message }, milliseconds: 0, answerCount: 0 };
}
