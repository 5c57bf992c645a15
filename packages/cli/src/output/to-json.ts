import type { Diagnostic, Location } from '@cocurry/language';
import { sentenceToText, type AnswerReport, type RunListener } from '@cocurry/server/runner';
import type { Ending } from '../ending.js';
import { displayPath } from '../files.js';
import type { Input } from '../line-queue.js';
import type { JsonAnswer, JsonDiagnostic, JsonGoal, JsonLocation } from './json.js';

const maxOutputLength = 30_000_000;

/** Gathers one goal's part of the JSON report. */
export class GoalRecorder implements RunListener {
  private readonly answers: JsonAnswer[] = [];
  private printed = '';

  constructor(readonly input: Input) {}

  answer({ value, bindings, laps, guesses, derivation }: AnswerReport): void {
    const texts = Object.fromEntries(bindings.map(binding => [binding.name, binding.value.text]));
    this.answers.push({ value: value.text, bindings: texts, laps, guesses, derivation });
  }

  output(text: string): void {
    if (this.printed.length <= maxOutputLength) this.printed += text;
  }

  debug(text: string): void {
    process.stderr.write(text);
  }

  finish(goal: string, line: number | null, ending: Ending): JsonGoal {
    const { outcome, milliseconds, summary, details, suggestions } = ending;
    return {
      goal,
      line,
      milliseconds: Math.round(milliseconds * 100) / 100,
      answers: this.answers,
      ...outcome,
      output: this.printed.length > maxOutputLength ? `${this.printed.slice(0, maxOutputLength)}…` : this.printed,
      summary,
      details: details.map(sentenceToText),
      suggestions,
    };
  }
}

export function diagnosticToJson(diagnostic: Diagnostic): JsonDiagnostic {
  const { severity, code, message, related, fixes } = diagnostic;
  return {
    ...locationToJson(diagnostic),
    severity,
    code,
    message,
    related: related.map(other => ({ ...locationToJson(other), message: other.message })),
    fixes: fixes.map(({ title, edits }) => ({
      title,
      edits: edits.map(edit => ({ ...locationToJson(edit), text: edit.text })),
    })),
  };
}

function locationToJson({ file, range: { start, end } }: Location): JsonLocation {
  return {
    file: displayPath(file),
    line: start.line + 1,
    column: start.character + 1,
    endLine: end.line + 1,
    endColumn: end.character + 1,
  };
}
