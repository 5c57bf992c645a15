import { existsSync } from 'node:fs';
import type { Runner } from '@cocurry/server/runner';
import { isError, isSerious, type LoadedFile } from '../checker/results.js';
import { CheckerThread } from '../checker/thread.js';
import { explain } from '../ending.js';
import { WrongCall } from '../exit.js';
import { displayPath, requireFile } from '../files.js';
import { jobFor, startRunner } from '../job.js';
import type { Input } from '../line-queue.js';
import { printFindings } from '../output/findings.js';
import { GoalPrinter } from '../output/goal-printer.js';
import { searchPathOf, type Settings } from '../settings.js';

/** What the REPL remembers between lines. Its methods throw `WrongCall` for what the user should correct. */
export class Session {
  hasQuit = false;
  private readonly checker = new CheckerThread();
  private readonly runner: Runner;
  private loaded?: LoadedFile;
  private running?: AbortController;

  constructor(readonly settings: Settings, private readonly input: Input) {
    this.runner = startRunner(settings);
  }

  get moduleName(): string {
    return this.loaded?.moduleName ?? 'Prelude';
  }

  namesInScope(): Promise<string[]> {
    return this.checker.call('namesInScope');
  }

  /** Reads the file, which may be named without its extension, and all that it imports afresh. */
  async load(name: string): Promise<void> {
    const path = [`${name}.curry`, `${name}.lcurry`].find(each => existsSync(each)) ?? name;
    requireFile(path);
    await this.checker.call('reset', searchPathOf(this.settings));
    const { file, findings } = this.loaded = await this.checker.call('load', path);
    printFindings(process.stderr, findings.filter(isSerious));
    const caveat = findings.some(isError) ? ' It has errors; goals that do not reach them still run.' : '';
    console.log(`Loaded ${displayPath(file)}.${caveat}`);
  }

  async reload(): Promise<void> {
    if (this.loaded === undefined) throw new WrongCall('No file is loaded. Use :load FILE.');
    await this.load(this.loaded.file);
  }

  async addImport(line: string): Promise<void> {
    if (this.loaded !== undefined) {
      throw new WrongCall(`Goals see what ${displayPath(this.loaded.file)} sees. Put the import there, and :reload.`);
    }
    await this.checker.call('reset', searchPathOf(this.settings));
    printFindings(process.stderr, await this.checker.call('addImport', line));
  }

  async printType(expression: string): Promise<void> {
    const { type, findings } = await this.checker.call('typeOf', expression);
    printFindings(process.stderr, findings);
    if (type !== undefined) console.log(`${expression} :: ${type}`);
  }

  async evaluate(goal: string): Promise<void> {
    const { signal } = this.running = new AbortController();
    try {
      const { findings, runnable } = await this.checker.call('prepare', goal);
      printFindings(process.stderr, findings.filter(isSerious));
      if (runnable === undefined) return;
      const printer = new GoalPrinter(runnable, this.input);
      const result = await this.runner.run(jobFor(runnable, this.settings), printer, signal);
      printer.finish(await explain(result, this.settings, this.checker));
      printer.closeLine();
    } finally {
      this.running = undefined;
    }
  }

  /** Cancels the goal that is running; false if there is none. */
  interrupt(): boolean {
    this.running?.abort();
    return this.running !== undefined;
  }
}
