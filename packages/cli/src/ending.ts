import { describeOutcome, type OutcomeDescription, type RunResult } from '@cocurry/server/runner';
import type { Suggestion } from './checker/results.js';
import type { CheckerThread } from './checker/thread.js';
import { limitsOf, type Settings } from './settings.js';

/** How a goal ended, with the words for it. The details include the suggestions. */
export interface Ending extends RunResult, OutcomeDescription {
  suggestions: Suggestion[];
}

export async function explain(result: RunResult, settings: Settings, checker: CheckerThread): Promise<Ending> {
  const { summary, details } = describeOutcome(result, limitsOf(settings));
  const recurrence = result.outcome.status === 'stopped' ? result.outcome.recurrence : undefined;
  const suggestions = recurrence === undefined ? [] : await checker.call('suggestAssumptions', recurrence);
  const advice = suggestions.map(({ assumption, meaning }) => ({ parts: ['Try ', { code: assumption }, `: ${meaning}.`] }));
  return { ...result, summary, details: [...details, ...advice], suggestions };
}
