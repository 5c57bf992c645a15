import type { Item, Span } from '../syntax/index.js';
import { type DiagnosticCode, diagnosticCodes, type Severity } from './codes.js';

/** A stretch of an item, with offsets that count from the item's start. It stays valid when the item moves. */
export interface Place {
  /** Absent where the offsets count from the start of the file, as those of a pragma do. */
  readonly item?: Item;
  readonly span: Span;
}

/** What a check finds. It holds no offset into the file, so it can be cached; the workspace makes it a `Diagnostic`. */
export interface Problem extends Place {
  readonly code: DiagnosticCode;
  readonly message: string;
  /** Only where it is not the code's usual one. */
  readonly severity?: Severity;
  /** In the same file. */
  readonly related?: readonly (Place & { readonly message: string })[];
  readonly fixes?: readonly ProblemFix[];
}

export interface ProblemFix {
  readonly title: string;
  readonly edits: readonly ProblemEdit[];
}

export interface ProblemEdit extends Place {
  /** A line break in it starts a new line of code, with the file's line ending and literate mark. */
  readonly text: string;
  /** The offset whose column new lines start at; by default, the start of the item. */
  readonly alignWith?: number;
  /** Moves an insertion at the start of an item up, above the signatures and comments that lead up to the item. */
  readonly aboveLeadIn?: boolean;
}

export function severityOf(problem: Problem): Severity {
  return problem.severity ?? diagnosticCodes[problem.code][0];
}

export function isError(problem: Problem): boolean {
  return severityOf(problem) === 'error';
}
