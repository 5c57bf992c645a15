import type { Derivation, Origin } from '@cocurry/core';
import { describeGuess, sentenceToText, type AnswerReport, type RunListener, type Sentence } from '@cocurry/server/runner';
import type { Runnable } from '../checker/results.js';
import type { Ending } from '../ending.js';
import { displayPath } from '../files.js';
import { formatDerivation } from './derivation.js';
import { paintFor, visible } from './style.js';

/**
 * Prints one goal's answers as they come, and then how it ended. Remarks start with `--`, as comments do.
 * Those on an IO goal go to standard error, so that standard output is the program's own.
 */
export class GoalPrinter implements RunListener {
  private readonly isIO: boolean;
  private readonly remarks: NodeJS.WriteStream;
  private isLineOpen = false;

  /** A goal that is blocked by an error has no `runnable`. */
  constructor(private readonly runnable: Runnable | undefined, readonly input: () => Promise<string | undefined>) {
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
    if (text !== '') this.isLineOpen = !text.endsWith('\n');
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
    if (this.isLineOpen) stream.write('\n');
    this.isLineOpen = false;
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
