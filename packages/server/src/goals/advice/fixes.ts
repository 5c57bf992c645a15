import type { WorkspaceEdit } from 'vscode-languageserver';
import type { CurryDocument } from '../../server/document.js';
import type { TrackedGoal } from '../state/evaluation.js';
import { insertDeclaration } from './insertion.js';
import { nameFunction, suggestAssumptions, type Suggestion } from './suggestions.js';

export interface AssumptionFix extends Suggestion {
  readonly edit: WorkspaceEdit;
  /** Whether the goal is to be evaluated again after the edit. An IO goal is not, and a selection is gone by then. */
  readonly evaluates: boolean;
}

/** The assumptions that may make a goal end, ready to be added. */
export function assumptionFixes({ analysis, uri }: CurryDocument, { site, evaluation }: TrackedGoal): AssumptionFix[] {
  const recurrence = evaluation?.recurrence;
  const symbol = recurrence && nameFunction(analysis, recurrence.function)?.symbol;
  if (!recurrence || !symbol) return [];
  return suggestAssumptions(analysis, recurrence).map((suggestion) => ({
    ...suggestion,
    edit: { changes: { [uri]: [insertDeclaration(analysis, site, symbol, suggestion.assumption)] } },
    evaluates: !evaluation.isIO && site.kind !== 'selection',
  }));
}
