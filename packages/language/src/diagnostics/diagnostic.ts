import type { Span, TextPosition } from '../syntax/index.js';
import type { DiagnosticCode, Severity } from './codes.js';

/** A stretch of a file: as offsets, and as lines and characters from 0. */
export interface Location extends Span {
  readonly file: string;
  readonly range: { readonly start: TextPosition; readonly end: TextPosition };
}

/** What the user is told about a file. */
export interface Diagnostic extends Location {
  readonly code: DiagnosticCode;
  readonly severity: Severity;
  /** Plain text, with code in backquotes. */
  readonly message: string;
  readonly related: readonly RelatedLocation[];
  /** The best first. */
  readonly fixes: readonly Fix[];
}

export interface RelatedLocation extends Location {
  readonly message: string;
}

export interface Fix {
  readonly title: string;
  /** In the file of the diagnostic. They do not overlap. */
  readonly edits: readonly TextEdit[];
}

export interface TextEdit extends Location {
  readonly text: string;
}
