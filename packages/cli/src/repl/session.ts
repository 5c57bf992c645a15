import { existsSync } from 'node:fs';
import { Workspace, type Analysis } from '@cocurry/language';
import type { Runner } from '@cocurry/server/runner';
import { WrongCall } from '../exit.js';
import { analyseFile, displayPath } from '../files.js';
import { jobFor } from '../job.js';
import { isError, isSerious, printDiagnostics } from '../output/diagnostics.js';
import { GoalPrinter } from '../output/goal-printer.js';
import { limitsOf, searchPathOf, type Settings } from '../settings.js';

/** The empty module in whose scope goals are evaluated until a file is loaded. */
const noFile = '<repl>';

/** What the REPL remembers between lines. Its methods throw `WrongCall` for what the user should correct. */
export class Session {
  hasQuit = false;
  private readonly workspace = new Workspace();
  private file = noFile;
  private analysis: Analysis;
  private running?: AbortController;

  constructor(
    readonly settings: Settings,
    private readonly runner: Runner,
    private readonly input: () => Promise<string | undefined>,
  ) {
    this.workspace.setText(noFile, '');
    this.analysis = this.workspace.analyse(noFile)!;
  }

  get moduleName(): string {
    return this.file === noFile ? 'Prelude' : this.analysis.moduleName;
  }

  namesInScope(): string[] {
    return this.analysis.namesInScope(0).map(entry => entry.name);
  }

  /** Reads the file, which may be named without its extension, and all that it imports afresh. */
  load(name: string): void {
    this.workspace.setSearchPath(searchPathOf(this.settings));
    this.workspace.invalidate();
    const path = [`${name}.curry`, `${name}.lcurry`].find(each => existsSync(each)) ?? name;
    this.analysis = analyseFile(this.workspace, path);
    this.file = this.analysis.file;
    const { diagnostics } = this.analysis;
    printDiagnostics(process.stderr, diagnostics.filter(isSerious), this.workspace);
    const caveat = diagnostics.some(isError) ? ' It has errors; goals that do not reach them still run.' : '';
    console.log(`Loaded ${displayPath(this.file)}.${caveat}`);
  }

  reload(): void {
    if (this.file === noFile) throw new WrongCall('No file is loaded. Use :load FILE.');
    this.load(this.file);
  }

  printType(expression: string): void {
    const result = this.analysis.typeOfExpression(expression);
    if (result.ok) console.log(`${expression} :: ${result.type}`);
    else printDiagnostics(process.stderr, result.diagnostics, this.workspace, expression);
  }

  async evaluate(goal: string): Promise<void> {
    const prepared = this.analysis.prepareGoal(goal);
    printDiagnostics(process.stderr, prepared.diagnostics.filter(isSerious), this.workspace, goal);
    if (!prepared.ok) return;
    const printer = new GoalPrinter(this.analysis, prepared.isIO, this.input);
    this.running = new AbortController();
    const result = await this.runner.run(jobFor(prepared, this.settings), printer, this.running.signal);
    this.running = undefined;
    printer.finish(result, limitsOf(this.settings));
    printer.closeLine();
  }

  /** Cancels the goal that is running; false if there is none. */
  interrupt(): boolean {
    this.running?.abort();
    return this.running !== undefined;
  }
}
