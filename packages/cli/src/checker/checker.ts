import { resolve } from 'node:path';
import type { Recurrence } from '@cocurry/core';
import { goalFile, Workspace, type Analysis, type Diagnostic, type GoalSite } from '@cocurry/language';
import { packProgram } from '@cocurry/server/runner';
import { suggestAssumptions } from '@cocurry/server/suggestions';
import { WrongCall } from '../exit.js';
import { isError, type Finding, type LoadedFile, type Preparation, type Suggestion } from './results.js';

/** The module in whose scope goals stand until a file is loaded. */
const noFile = '<repl>';
/** Of a file's goals, only those of the first kind that it has are run. */
const goalKinds = ['goal', 'main', 'property'];

/** All that the command line asks of the language. Goals are read in the scope of the file last loaded. */
export class Checker {
  private readonly workspace = new Workspace();
  private loaded?: Analysis;
  /** The text of `noFile`. */
  private imports = '';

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
    const files = new Map(modules.map(({ name }) => [name, analysis.fileOfModule(name)]));
    return { findings, runnable: { program: packProgram(prepared), libraryFiles, isIO, files } };
  }

  /** Adds an import to the scope that holds while no file is loaded, unless it has errors, which it gives. */
  addImport(line: string): Finding[] {
    this.workspace.setText(noFile, this.imports + line);
    const errors = this.toFindings(this.workspace.analyse(noFile)!.diagnostics).filter(isError);
    if (errors.length === 0) this.imports += `${line}\n`;
    return errors;
  }

  suggestAssumptions(recurrence: Recurrence): Suggestion[] {
    return suggestAssumptions(this.analysis, recurrence);
  }

  typeOf(expression: string): { type?: string; findings: Finding[] } {
    const result = this.analysis.typeOfExpression(expression);
    if (result.ok) return { type: result.type, findings: [] };
    return { findings: this.toFindings(result.diagnostics, expression) };
  }

  namesInScope(): string[] {
    return this.analysis.namesInScope(0).map(entry => entry.name);
  }

  private get analysis(): Analysis {
    if (this.loaded !== undefined) return this.loaded;
    this.workspace.setText(noFile, this.imports);
    return this.workspace.analyse(noFile)!;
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
