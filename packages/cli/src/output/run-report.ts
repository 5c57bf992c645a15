import type { RunListener } from '@cocurry/server/runner';
import { isSerious, type Finding, type Runnable } from '../checker/results.js';
import type { Ending } from '../ending.js';
import type { Input } from '../line-queue.js';
import { printFindings } from './findings.js';
import { GoalPrinter } from './goal-printer.js';
import { printJson, type JsonReport } from './json.js';
import { paintFor, visible } from './style.js';
import { diagnosticToJson, GoalRecorder } from './to-json.js';

/** Where `run` tells what happens. */
export interface RunReport {
  addFindings(findings: readonly Finding[]): void;
  startGoal(heading: GoalHeading, input: Input): GoalReport;
  finish(error?: string): void;
}

export interface GoalHeading {
  text: string;
  line: number | null;
  runnable?: Runnable;
}

export interface GoalReport {
  listener: RunListener;
  finish(ending: Ending): void;
}

const maxHeadingLength = 1000;

export class TextRunReport implements RunReport {
  private previous?: GoalPrinter;

  constructor(private readonly goalCount: number) {}

  addFindings(findings: readonly Finding[]): void {
    printFindings(process.stderr, findings.filter(isSerious));
  }

  startGoal({ text, runnable }: GoalHeading, input: Input): GoalReport {
    this.previous?.closeLine();
    if (this.previous !== undefined) process.stdout.write('\n');
    // A program that is run for its output prints nothing else.
    if (!runnable?.isIO || this.goalCount > 1) {
      const shown = text.length > maxHeadingLength ? `${text.slice(0, maxHeadingLength)}…` : text;
      process.stdout.write(`${paintFor(process.stdout)('bold', `?- ${visible(shown.replaceAll('\r', ''))}`)}\n`);
    }
    const printer = this.previous = new GoalPrinter(runnable, input);
    return { listener: printer, finish: ending => printer.finish(ending) };
  }

  finish(error?: string): void {
    if (error !== undefined) console.error(`error: ${error}`);
  }
}

export class JsonRunReport implements RunReport {
  private readonly report: JsonReport = { goals: [], diagnostics: [] };

  addFindings(findings: readonly Finding[]): void {
    for (const finding of findings) this.report.diagnostics.push(diagnosticToJson(finding));
  }

  startGoal({ text, line }: GoalHeading, input: Input): GoalReport {
    const recorder = new GoalRecorder(input);
    return { listener: recorder, finish: ending => this.report.goals.push(recorder.finish(text, line, ending)) };
  }

  finish(error?: string): void {
    printJson({ ...this.report, error });
  }
}
