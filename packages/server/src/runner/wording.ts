import type { Endlessness, Failure, Origin, Outcome, Recurrence, UsedGuess } from '@cocurry/core';
import type { Limits, RunResult } from './job.js';

/** How a search ended, in words. Text and code are kept apart, so that each client can escape and style them. */
export interface OutcomeDescription {
  /** A few words of plain text for the end of a line: `complete`, `no value`, `stopped after 5 s at 1:1:1:…`. */
  summary: string;
  /** Sentences that say why and what to do; none if there is nothing to add. */
  details: Sentence[];
}

export interface Sentence {
  parts: Part[];
  /** The rule, function or assumption that it speaks of. */
  origin?: Origin;
}

type Part = string | { code: string };
type Stopped = Extract<Outcome, { status: 'stopped' }>;

export function describeOutcome({ outcome, answerCount }: RunResult, limits: Limits): OutcomeDescription {
  if (outcome.status === 'error') return { summary: `error: ${outcome.message}`, details: [] };
  if (outcome.status === 'stopped') return describeStop(outcome, answerCount, limits);
  if (answerCount > 0) return { summary: 'complete', details: [] };
  return { summary: 'no value', details: outcome.failures.map(describeFailure) };
}

/** What a call was guessed to be, and which guesses were refuted on the way. */
export function describeGuess({ call, guess, revisedFrom, assumption }: UsedGuess): Sentence {
  const revision = revisedFrom.length > 0 ? [', revised from ', ...listOfCode(revisedFrom, ', then ')] : [];
  return { parts: [{ code: call }, ' was assumed to be ', { code: guess }, ...revision, '.'], origin: assumption };
}

/** With code in backticks. */
export function sentenceToText({ parts }: Sentence): string {
  return parts.map(part => typeof part === 'string' ? part : `\`${part.code}\``).join('');
}

function describeStop(outcome: Stopped, answerCount: number, limits: Limits): OutcomeDescription {
  const { reason, suspension, recurrence, endless } = outcome;
  const prefix = outcome.prefix === '…' ? undefined : outcome.prefix;
  const details: Sentence[] = [];
  if (suspension !== undefined) {
    const { variable, operation } = suspension;
    const waiter = operation.includes(' ') ? operation[0].toUpperCase() + operation.slice(1) : { code: operation };
    details.push({ parts: [waiter, ' waits for the free variable ', { code: variable }, ', which nothing binds.'] });
  }
  if (reason === 'unroll') details.push({ parts: ['Going round a cycle more often may give other answers.'] });
  if (prefix !== undefined && prefix.length > 2 * maxPrefixLength) {
    details.push({ parts: ['The value had reached ', { code: prefix }] });
  }
  if (recurrence !== undefined) details.push(describeRecurrence(recurrence));
  if (endless !== undefined) details.push(describeEndlessness(endless));
  const reached = prefix === undefined ? '' : ` at ${shorten(prefix)}`;
  return { summary: nameStop(outcome, answerCount, limits) + reached, details };
}

function nameStop({ reason, suspension }: Stopped, answerCount: number, limits: Limits): string {
  switch (reason) {
    case 'answers': return `stopped after ${count(answerCount, 'answer')}`;
    case 'time': return `stopped by the time limit (${limits.seconds} s)`;
    case 'memory': return `stopped by the memory limit (${limits.megabytes} MB)`;
    case 'unroll': return `stopped by the unroll limit (${count(limits.unroll, 'lap')})`;
    case 'suspended': return suspension ? `suspended on ${suspension.variable} in ${suspension.operation}` : 'suspended';
    case 'cancelled': return 'cancelled';
  }
}

function describeFailure(failure: Failure): Sentence {
  switch (failure.kind) {
    case 'no-rule':
      return { parts: ['No rule matches ', { code: failure.call }, '.'], origin: failure.origin };
    case 'not-unifiable':
      return { parts: [{ code: failure.left }, ' does not unify with ', { code: failure.right }, '.'] };
    case 'refuted': {
      const guesses = listOfCode(failure.guesses, ', ');
      return { parts: ['Every guess for ', { code: failure.call }, ' was refuted: ', ...guesses, '.'], origin: failure.origin };
    }
  }
}

function describeRecurrence({ kind, calls, origin }: Recurrence): Sentence {
  const parts = kind === 'repeats'
    ? [{ code: calls[0] }, ' recurs with equal arguments, and no assumption says what it is then worth.']
    : ['The arguments keep changing (', ...listOfCode(calls, ', '), ', …), so the term seems not to be regular.'];
  return { parts, origin };
}

function describeEndlessness(endless: Endlessness): Sentence {
  const call = { code: endless.call };
  if (endless.kind === 'circular') return { parts: [call, ' needs its own value.'] };
  const guesses = listOfCode(endless.guesses, ', ');
  return { parts: ['The guess for ', call, ' keeps being revised (', ...guesses, ', …), and none seems to hold.'], origin: endless.origin };
}

function listOfCode(texts: readonly string[], separator: string): Part[] {
  return texts.flatMap((code, index) => index === 0 ? [{ code }] : [separator, { code }]);
}

function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

const maxPrefixLength = 60;

/** Cuts after a separator, so that no number or name is cut in two. */
function shorten(prefix: string): string {
  if (prefix.length <= maxPrefixLength) return prefix;
  return `${prefix.slice(0, maxPrefixLength).replace(/(?<=[:, (])[^:, (]*$/, '')}…`;
}
