import { type AnswerReport, describeOutcome, sentenceToText } from '../../runner/index.js';
import type { Evaluation } from '../state/evaluation.js';

/** How far the search is, or how it ended, in a few words. */
export function statusOf({ result, limits, hasStarted, cancellation }: Evaluation): string {
  if (result) return describeOutcome(result, limits).summary;
  if (cancellation.signal.aborted) return 'stopping…';
  return hasStarted ? 'running…' : 'waiting…';
}

/** The first reason why a search that is complete found nothing. Otherwise empty. */
export function whyNoValue({ result, limits }: Evaluation): string {
  const reason = result?.outcome.status === 'complete' ? describeOutcome(result, limits).details.at(0) : undefined;
  return reason ? sentenceToText(reason) : '';
}

/** The `()` of an IO goal says nothing. */
export function shownAnswers({ answers, isIO }: Evaluation): readonly AnswerReport[] {
  return isIO ? answers.filter(({ text }) => text !== '()') : answers;
}

/** An answer of `Test.Prop` with a mark that can be seen at a glance. */
export function markVerdict({ text, value }: AnswerReport): string {
  if (value.text === 'Passed') return `✓ ${text}`;
  return value.text.startsWith('Failed') ? `✗ ${text}` : text;
}
