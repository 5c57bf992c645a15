import type { Diagnostic } from '@cocurry/language';
import type { PackedProgram } from '@cocurry/server/runner';

/** What the checker's thread sends back. It is plain, shallow data. */

/** A diagnostic, with what it takes to show it. */
export interface Finding extends Diagnostic {
  /** The line in which it starts. */
  readonly sourceLine: string;
  /** Whether it is in a goal given as text, so that `file` is no path. */
  readonly isInGoalText: boolean;
}

export interface LoadedFile {
  file: string;
  moduleName: string;
  findings: Finding[];
  /** Its `?-` goals, else its `main`, else its properties. Lines start at 1. */
  goals: { text: string; line: number }[];
}

export interface Preparation {
  findings: Finding[];
  /** Absent if one of the findings blocks the goal. */
  runnable?: Runnable;
}

export interface Runnable {
  program: PackedProgram;
  libraryFiles: string[];
  isIO: boolean;
  /** The files of the user's modules, by their names. */
  files: Map<string, string | undefined>;
}

/** An assumption that may let a goal end. */
export interface Suggestion {
  assumption: string;
  meaning: string;
}

export function isError({ severity }: Finding): boolean {
  return severity === 'error';
}

/** What is worth showing beside answers. */
export function isSerious({ severity }: Finding): boolean {
  return severity === 'error' || severity === 'warning';
}
