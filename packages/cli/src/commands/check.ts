import { isError, type Finding } from '../checker/results.js';
import { CheckerThread } from '../checker/thread.js';
import { exitCodes } from '../exit.js';
import { findSources } from '../files.js';
import { printFindings } from '../output/findings.js';
import { printJson } from '../output/json.js';
import { diagnosticToJson } from '../output/to-json.js';
import { searchPathOf } from '../settings.js';

export interface CheckOptions {
  path: string[];
  json?: boolean;
}

/** `cocurry check`. Gives the exit code. */
export async function check(paths: readonly string[], options: CheckOptions): Promise<number> {
  const checker = new CheckerThread();
  const files = findSources(paths);
  await checker.call('reset', searchPathOf(options));
  const findingsByFile: Finding[][] = [];
  for (const file of files) {
    const { findings } = await checker.call('load', file);
    if (!options.json) printFindings(process.stdout, findings);
    findingsByFile.push(findings);
  }
  const findings = findingsByFile.flat();
  if (options.json) printJson({ goals: [], diagnostics: findings.map(diagnosticToJson) });
  else process.stdout.write(`${summarise(files.length, findings)}\n`);
  return findings.some(isError) ? exitCodes.programError : exitCodes.ran;
}

function summarise(fileCount: number, findings: readonly Finding[]): string {
  const count = (amount: number, noun: string): string => `${amount || 'no'} ${noun}${amount === 1 ? '' : 's'}`;
  const [errors, warnings] = ['error', 'warning']
    .map(severity => count(findings.filter(finding => finding.severity === severity).length, severity));
  return `Checked ${count(fileCount, 'file')}: ${errors}, ${warnings}.`;
}
