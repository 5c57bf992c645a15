import { Workspace, type Diagnostic } from '@cocurry/language';
import { exitCodes } from '../exit.js';
import { analyseFile, findSources } from '../files.js';
import { isError, printDiagnostics } from '../output/diagnostics.js';
import { printJson } from '../output/json.js';
import { diagnosticToJson } from '../output/to-json.js';
import { searchPathOf } from '../settings.js';

export interface CheckOptions {
  path: string[];
  json?: boolean;
}

/** `cocurry check`. Gives the exit code. */
export function check(paths: readonly string[], options: CheckOptions): number {
  const workspace = new Workspace({ searchPath: searchPathOf(options) });
  const files = findSources(paths);
  const diagnostics = files.flatMap(file => analyseFile(workspace, file).diagnostics);
  if (options.json) {
    printJson({ goals: [], diagnostics: diagnostics.map(diagnosticToJson) });
  } else {
    printDiagnostics(process.stdout, diagnostics, workspace);
    process.stdout.write(`${summarise(files.length, diagnostics)}\n`);
  }
  return diagnostics.some(isError) ? exitCodes.programError : exitCodes.ran;
}

function summarise(fileCount: number, diagnostics: readonly Diagnostic[]): string {
  const count = (amount: number, noun: string): string => `${amount || 'no'} ${noun}${amount === 1 ? '' : 's'}`;
  const [errors, warnings] = ['error', 'warning']
    .map(severity => count(diagnostics.filter(diagnostic => diagnostic.severity === severity).length, severity));
  return `Checked ${count(fileCount, 'file')}: ${errors}, ${warnings}.`;
}
