import type { Analysis, Diagnostic, Workspace } from '@cocurry/language';
import type { Limits, RunListener, RunResult } from '@cocurry/server/runner';
import { isSerious, printDiagnostics } from './diagnostics.js';
import { GoalPrinter } from './goal-printer.js';
import { printJson, type JsonReport } from './json.js';
import { paintFor, visible } from './style.js';
import { diagnosticToJson, GoalRecorder } from './to-json.js';

/** Where `run` tells what happens. */
export interface RunReport {
  /** `goalText` is the source of those in a goal given as text. */
  addDiagnostics(diagnostics: readonly Diagnostic[], goalText?: string): void;
  startGoal(heading: GoalHeading, input: () => Promise<string | undefined>): GoalReport;
  finish(error?: string): void;
}

export interface GoalHeading {
  text: string;
  line: number | null;
  isIO: boolean;
}

export interface GoalReport {
  listener: RunListener;
  finish(result: RunResult): void;
}

export class TextRunReport implements RunReport {
  private previous?: GoalPrinter;

  constructor(
    private readonly workspace: Workspace,
    private readonly analysis: Analysis,
    private readonly limits: Limits,
    private readonly goalCount: number,
  ) {}

  addDiagnostics(diagnostics: readonly Diagnostic[], goalText?: string): void {
    printDiagnostics(process.stderr, diagnostics.filter(isSerious), this.workspace, goalText);
  }

  startGoal({ text, isIO }: GoalHeading, input: () => Promise<string | undefined>): GoalReport {
    this.previous?.closeLine();
    if (this.previous !== undefined) process.stdout.write('\n');
    // A program that is run for its output prints nothing else.
    if (!isIO || this.goalCount > 1) {
      process.stdout.write(`${paintFor(process.stdout)('bold', `?- ${visible(text.replaceAll('\r', ''))}`)}\n`);
    }
    const printer = this.previous = new GoalPrinter(this.analysis, isIO, input);
    return { listener: printer, finish: result => printer.finish(result, this.limits) };
  }

  finish(error?: string): void {
    if (error !== undefined) console.error(`error: ${error}`);
  }
}

export class JsonRunReport implements RunReport {
  private readonly report: JsonReport = { goals: [], diagnostics: [] };

  constructor(private readonly limits: Limits) {}

  addDiagnostics(diagnostics: readonly Diagnostic[]): void {
    for (const diagnostic of diagnostics) this.report.diagnostics.push(diagnosticToJson(diagnostic));
  }

  startGoal({ text, line }: GoalHeading, input: () => Promise<string | undefined>): GoalReport {
    const recorder = new GoalRecorder(input);
    return { listener: recorder, finish: result => this.report.goals.push(recorder.finish(text, line, result, this.limits)) };
  }

  finish(error?: string): void {
    printJson({ ...this.report, error });
  }
}
