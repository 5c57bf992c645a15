import type { RunResult } from '@cocurry/server/runner';
import { isError, type Finding } from '../checker/results.js';
import { CheckerThread } from '../checker/thread.js';
import { explain } from '../ending.js';
import { exitCodes } from '../exit.js';
import { displayPath, requireFile } from '../files.js';
import { jobFor, startRunner } from '../job.js';
import { readLines, type Input, type LineQueue } from '../line-queue.js';
import { JsonRunReport, TextRunReport, type RunReport } from '../output/run-report.js';
import { searchPathOf, type Settings } from '../settings.js';

export interface RunOptions extends Settings {
  goal?: string[];
  json?: boolean;
}

/** `cocurry run`. Gives the exit code. An error in the file stops only the goals that reach it. */
export async function run(path: string, words: string[], options: RunOptions): Promise<number> {
  requireFile(path);
  const checker = new CheckerThread();
  const runner = startRunner(options);
  await checker.call('reset', searchPathOf(options));
  const loaded = await checker.call('load', path);
  const goals = options.goal?.map(text => ({ text, line: null })) ?? loaded.goals;
  const report: RunReport = options.json ? new JsonRunReport() : new TextRunReport(goals.length);
  report.addFindings(loaded.findings);
  let hasErrors = loaded.findings.some(isError);
  if (goals.length === 0) {
    report.finish(`${path} has no goal and no main. Add a line such as \`?- 1 + 1\`, or pass --goal.`);
    return hasErrors ? exitCodes.programError : exitCodes.wrongCall;
  }

  const interruption = new AbortController();
  process.once('SIGINT', () => interruption.abort());
  let lines: LineQueue | undefined;
  const input: Input = () => (lines ??= readLines(process.stdin)).next();
  const reported = new Set(loaded.findings.map(identify));

  for (const [index, { text, line }] of goals.entries()) {
    const { findings, runnable } = await checker.call('prepare', line === null ? text : index);
    const unreported = findings.filter(finding => finding.isInGoalText || !reported.has(identify(finding)));
    for (const finding of unreported) reported.add(identify(finding));
    report.addFindings(unreported);

    const { listener, finish } = report.startGoal({ text, line, runnable }, input);
    const result = runnable === undefined
      ? blockedBy(findings)
      : await runner.run(jobFor(runnable, options, words), listener, interruption.signal);
    finish(await explain(result, options, checker));
    hasErrors ||= result.outcome.status === 'error';
    if (interruption.signal.aborted) break;
  }
  report.finish();
  if (interruption.signal.aborted) return exitCodes.interrupted;
  return hasErrors ? exitCodes.programError : exitCodes.ran;
}

function identify({ file, start, code, message }: Finding): string {
  return JSON.stringify([file, start, code, message]);
}

function blockedBy(findings: readonly Finding[]): RunResult {
  const { file, range, message, isInGoalText } = findings.find(isError) ?? findings[0];
  const place = isInGoalText ? '' : `${displayPath(file)}:${range.start.line + 1}: `;
  return { outcome: { status: 'error', message: place + message }, milliseconds: 0, answerCount: 0 };
}
