import { ErrorCodes, Position, ResponseError } from 'vscode-languageserver';
import type { GoalReference } from '../../messages.js';
import type { ServerContext } from '../../server/context.js';
import type { CurryDocument } from '../../server/document.js';
import type { TrackedGoal } from './evaluation.js';
import { type GoalStore, isInUse } from './goal-store.js';

export interface Referents {
  readonly document: CurryDocument;
  readonly goals: readonly TrackedGoal[];
  /** Whether the reference was to the whole document. */
  readonly isAll: boolean;
}

/** The goals that a client's `GoalReference` means. One that an edit has removed is no error. */
export function resolveReference(context: ServerContext, store: GoalStore, reference: unknown): Referents {
  const document = referencedDocument(context, reference);
  const { goal: id, position } = reference as GoalReference;
  const goals = store.goalsOf(document).filter(isInUse);
  if (id !== undefined) return { document, goals: goals.filter((goal) => goal.id === id), isAll: false };
  if (position === undefined) return { document, goals, isAll: true };
  if (!Position.is(position)) throw invalid('`position` must have a `line` and a `character`.');
  const goal =
    store.goalAt(document, document.offsetAt(position)) ??
    goals.findLast(({ site }) => {
      const { start, end } = document.rangeOf(site);
      return start.line <= position.line && position.line <= end.line;
    });
  return { document, goals: goal ? [goal] : [], isAll: false };
}

export function referencedDocument(context: ServerContext, reference: unknown): CurryDocument {
  const uri = (reference as Partial<GoalReference> | null | undefined)?.uri;
  if (typeof uri !== 'string') throw invalid('The argument must be an object with the `uri` of an open document.');
  const document = context.document(uri);
  if (document?.version === undefined) throw invalid(`${uri} is not open.`);
  return document;
}

export function invalid(message: string): ResponseError {
  return new ResponseError(ErrorCodes.InvalidParams, message);
}
