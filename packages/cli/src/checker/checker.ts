import { resolve } from 'node:path';
import type { Recurrence } from '@cocurry/core';
import { goalFile, Workspace, type Analysis, type Diagnostic, type GoalSite } from '@cocurry/language';
import { packProgram } from '@cocurry/server/runner';
import { suggestAssumptions } from '@cocurry/server/suggestions';
import { WrongCall } from '../exit.js';
import type { Finding, LoadedFile, Preparation, Suggestion } from './results.js';

/** The empty module in whose scope goals stand until a file is loaded. */
const noFile = '<repl>';
/** Of a file's goals, only those of the first kind that it has are run. */
const goalKinds = ['goal', 'main', 'property'];

/** All that the command line asks of the language. Goals are read in the scope of the file last loaded. */
export class Checker {
  private readonly workspace = new Workspace();
  private loaded?: Analysis;

  /** Forgets what was read, and looks for imports in these folders from now on. */
  reset(searchPath: readonly string[]): void {
    this.workspace.setSearchPath(searchPath);
    this.workspace.invalidate();
  }

  load(path: string): LoadedFile {
    const analysis = this.workspace.analyse(resolve(path));
    if (analysis === undefined) throw new WrongCall(`Cannot read ${path}.`);
    this.loaded = analysis;
    const { file, moduleName, diagnostics } = analysis;
    const goals = this.goals.map(({ text, range }) => ({ text, line: range.start.line + 1 }));
    return { file, moduleName, findings: this.toFindings(diagnostics), goals };
  }

  /** Takes the text of a goal, or its index in `LoadedFile.goals`. */
  prepare(goal: string | number): Preparation {
    const { analysis } = this;
    const prepared = analysis.prepareGoal(typeof goal === 'string' ? goal : this.goals[goal]);
    const findings = this.toFindings(prepared.diagnostics, String(goal));
    if (!prepared.ok) return { findings };
    const { modules, libraryFiles, isIO } = prepared;
    const names = [...modules.map(module => module.name), ...this.workspace.libraryModules()];
    const files = new Map(names.map(name => [name, analysis.fileOfModule(name)]));
    return { findings, runnable: { program: packProgram(prepared), libraryFiles, isIO, files } };
  }

  suggestAssumptions(recurrence: Recurrence): Suggestion[] {
    return suggestAssumptions(this.analysis, recurrence);
  }

  typeOf(expression: string): { type?: string; findings: Finding[] } {
    const result = this.analysis.typeOfExpression(expression);
    return result.ok ? { type: result.type, findings: [] } : { findings: this.toFindings(result.diagnostics, expression) };
  }

  namesInScope(): string[] {
    return this.analysis.namesInScope(0).map(entry => entry.name);
  }

  private get analysis(): Analysis {
    if (this.loaded === undefined) this.workspace.setText(noFile, '');
    return this.loaded ??= this.workspace.analyse(noFile)!;
  }

  private get goals(): readonly GoalSite[] {
    const { goals } = this.analysis;
    const kind = goalKinds.find(each => goals.some(goal => goal.kind === each));
    return goals.filter(goal => goal.kind === kind);
  }

  private toFindings(diagnostics: readonly Diagnostic[], goalText = ''): Finding[] {
    const linesByFile = new Map<string, string[]>();
    return diagnostics.map(diagnostic => {
      const { file, range } = diagnostic;
      const isInGoalText = file === goalFile;
      if (!linesByFile.has(file)) {
        const text = isInGoalText ? goalText : this.workspace.analyse(file)?.parsed.text ?? '';
        linesByFile.set(file, text.split(/\r\n?|\n/));
      }
      return { ...diagnostic, sourceLine: linesByFile.get(file)![range.start.line] ?? '', isInGoalText };
    });
  }
}
