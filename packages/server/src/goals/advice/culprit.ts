import type { Recurrence } from '@cocurry/core';
import { type Analysis, type CurrySymbol, type Occurrence, sameSymbol, type Span } from '@cocurry/language';
import type { TrackedGoal } from '../state/evaluation.js';
import { nameFunction } from './suggestions.js';

/** The function that a goal recurs in, as seen from the goal's document. */
export interface Culprit {
  /** Its name in its first rule. For an imported function, a use of it, or failing that the goal. */
  readonly span: Span;
  /** Absent if no assumption in this document can name it. */
  readonly symbol?: CurrySymbol;
}

export function findCulprit(analysis: Analysis, { site, evaluation }: TrackedGoal, recurrence: Recurrence): Culprit {
  const symbol = nameFunction(analysis, recurrence.function)?.symbol;
  const isIt = (occurrence: Occurrence): boolean => symbol !== undefined && sameSymbol(occurrence.symbol, symbol);
  const location = symbol && analysis.describe(symbol).location;
  if (location?.file === analysis.file) return { span: location, symbol };
  const origin = recurrence.origin && evaluation?.code.locate(recurrence.origin);
  if (origin?.module === analysis.moduleName) {
    const start = analysis.parsed.lines.offsetAt({ line: origin.line - 1, character: origin.column - 1 });
    return { span: analysis.occurrenceAt(start) ?? site, symbol };
  }
  return { span: analysis.occurrences(site).find(isIt) ?? analysis.occurrences().find(isIt) ?? site, symbol };
}
