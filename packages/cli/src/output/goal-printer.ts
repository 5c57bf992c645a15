import type { Derivation, Origin } from '@cocurry/core';
import { describeGuess, sentenceToText, type AnswerReport, type RunListener, type Sentence } from '@cocurry/server/runner';
import type { Runnable } from '../checker/results.js';
import type { Ending } from '../ending.js';
import { displayPath } from '../files.js';
import type { Input } from '../line-queue.js';
import { formatDerivation } from './derivation.js';
import { paintFor, visible } from './style.js';

const maxPromptLength = 1000;

/**
 * Prints one goal's answers as they come, and then how it ended. Remarks start with `--`, as comments do.
 * Those on an IO goal go to standard error, so that standard output is the program's own.
 */
export class GoalPrinter implements RunListener {
  private readonly isIO: boolean;
  private readonly remarks: NodeJS.WriteStream;
  /** The end of what the program has printed since its last line break. */
  private openLine = '';

  /** A goal that is blocked by an error has no `runnable`. */
  constructor(private readonly runnable: Runnable | undefined, private readonly readLine: Input) {
    this.isIO = runnable?.isIO ?? false;
    this.remarks = this.isIO ? process.stderr : process.stdout;
  }

  answer({ text, derivation, guesses }: AnswerReport): void {
    if (derivation !== undefined) this.printDerivation(derivation);
    if (!this.isIO || text !== '()') {
      this.closeLine();
      process.stdout.write(`${text}\n`);
    }
    if (derivation !== undefined) for (const guess of guesses) this.remark(this.sentence(describeGuess(guess)));
  }

  output(text: string): void {
    process.stdout.write(text);
    this.openLine = (this.openLine + text).slice(-maxPromptLength).split('\n').at(-1)!;
  }

  async input(): Promise<string | undefined> {
    const line = await this.readLine(this.openLine);
    // The terminal has shown the user's line break.
    if (line !== undefined && process.stdin.isTTY && process.stdout.isTTY) this.openLine = '';
    return line;
  }

  debug(text: string): void {
    process.stderr.write(text);
  }

  finish({ outcome, answerCount, summary, details }: Ending): void {
    if (this.isIO && outcome.status === 'complete' && answerCount > 0) return;
    for (const text of [summary, ...details.map(detail => this.sentence(detail))]) this.remark(text);
  }

  /** Ends a line that the program's output left open. */
  closeLine(stream: NodeJS.WriteStream = process.stdout): void {
    if (this.openLine !== '') stream.write('\n');
    this.openLine = '';
  }

  private printDerivation(derivation: Derivation): void {
    this.closeLine();
    process.stdout.write(formatDerivation(derivation, origin => this.place(origin), paintFor(process.stdout)));
  }

  private remark(text: string): void {
    this.closeLine(this.remarks);
    this.remarks.write(`${paintFor(this.remarks)('dim', visible(text).replace(/^/gm, '-- '))}\n`);
  }

  private sentence(sentence: Sentence): string {
    return sentenceToText(sentence) + (sentence.origin === undefined ? '' : ` (${this.place(sentence.origin)})`);
  }

  private place({ module, line }: Origin): string {
    return `${displayPath(this.runnable?.files.get(module) ?? module)}:${line}`;
  }
}
