import type { Derivation, Outcome, UsedGuess } from '@cocurry/core';
import type { Severity } from '@cocurry/language';
import type { Suggestion } from '../checker/results.js';

/** What `--json` prints. Scripts rely on it: add fields, but never change one. docs/cli.md describes them. */
export interface JsonReport {
  goals: JsonGoal[];
  diagnostics: JsonDiagnostic[];
  /** Why the command could not be carried out. */
  error?: string;
}

export type JsonGoal = Outcome & {
  goal: string;
  /** Null for a `--goal`. */
  line: number | null;
  milliseconds: number;
  answers: JsonAnswer[];
  output: string;
  /** How it ended, in words. */
  summary: string;
  details: string[];
  suggestions: Suggestion[];
};

export interface JsonAnswer {
  value: string;
  bindings: Record<string, string>;
  laps: number;
  guesses: UsedGuess[];
  derivation?: Derivation;
}

/** Lines and columns start at 1, and the end is exclusive. */
export interface JsonLocation {
  file: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

export interface JsonDiagnostic extends JsonLocation {
  severity: Severity;
  code: string;
  message: string;
  related: (JsonLocation & { message: string })[];
  fixes: { title: string; edits: (JsonLocation & { text: string })[] }[];
}

export function printJson(report: JsonReport): void {
  process.stdout.write(`${JSON.stringify(report)}\n`);
}
