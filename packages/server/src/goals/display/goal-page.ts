import { goalFile } from '@cocurry/language';
import { documentationToMarkdown } from '../../features/shared/describe.js';
import { type AnswerReport, describeGuess, describeOutcome, type Sentence } from '../../runner/index.js';
import type { ServerContext } from '../../server/context.js';
import type { CurryDocument } from '../../server/document.js';
import { codeBlock, escapeMarkdown, inlineCode } from '../../server/markdown.js';
import type { Evaluation, TrackedGoal } from '../state/evaluation.js';
import { answerPages, type AnswerPage } from './answer-list.js';
import type { Page } from './page.js';
import { linkToPlace, placeOfLine, placeOfOrigin } from './places.js';
import { shownAnswers, statusOf } from './status.js';
import { describeCyclicTerm } from './term-page.js';
import { count, oneLine, shorten } from './text.js';

const MAX_BLOCKERS = 5;
const MAX_GUESSES = 6;
const ROOM_FOR_OUTPUT = 20_000;

/** All that is known of a goal's evaluation. Empty if there is none. */
export function describeGoal(
  context: ServerContext,
  document: CurryDocument,
  { evaluation, blockers }: TrackedGoal,
): Page {
  if (blockers) {
    const errors = blockers.slice(0, MAX_BLOCKERS).map(({ file, range, message }) => {
      const place = file === goalFile ? undefined : placeOfLine(context, document, file, range.start.line);
      return `- ${documentationToMarkdown(oneLine(message, 500))}${linkToPlace(place)}`;
    });
    return ['**Not evaluated**, because the goal reaches an error.', errors.join('\n')];
  }
  if (!evaluation) return [];

  const write = ({ parts, origin }: Sentence): string => {
    const text = parts
      .map((part) => (typeof part === 'string' ? escapeMarkdown(part) : inlineCode(part.code)))
      .join('');
    return text + linkToPlace(origin && placeOfOrigin(context, document, evaluation.code.locate(origin)));
  };
  const { result, limits, output, trace } = evaluation;
  const reasons = result ? describeOutcome(result, limits).details.map(write) : [];
  const answers = answerPages(shownAnswers(evaluation), (answer) => describeAnswer(answer, write));
  const body = [...reasons, ...printed('Output', output), ...answers, ...printed('Trace', trace)];
  // A hover shows only its first lines without scrolling, and a lone answer needs no heading.
  const isLone = result?.outcome.status === 'complete' && evaluation.answers.length === 1;
  return isLone ? [...body, headline(evaluation)] : [headline(evaluation), ...body];
}

/** For each answer, what it binds a variable of the goal to. */
export function describeVariable(evaluation: Evaluation, name: string): Page {
  return [
    headline(evaluation),
    ...answerPages(evaluation.answers, ({ value, bindings }) => {
      const bound = bindings.find((binding) => binding.name === name)?.value;
      const text = `${bound ? `${name} = ${bound.text}` : `${name} free`}  -- gives ${value.text}`;
      return { text, details: bound?.views ? describeCyclicTerm(bound.views, name) : [] };
    }),
  ];
}

function headline(evaluation: Evaluation): string {
  const { length } = shownAnswers(evaluation);
  const mayHaveMore = evaluation.liftableStop === 'answers';
  const status = mayHaveMore ? 'there may be more' : escapeMarkdown(oneLine(statusOf(evaluation), 5000));
  const parts =
    length > 0
      ? [`**${count(length, 'answer')}**`, status]
      : [`**${status[0].toUpperCase()}${status.slice(1).trimEnd()}**`];
  const milliseconds = evaluation.result?.milliseconds;
  if (milliseconds)
    parts.push(milliseconds < 1000 ? `${Math.ceil(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`);
  return parts.join(' · ');
}

function describeAnswer(
  { text, value, bindings, guesses }: AnswerReport,
  write: (sentence: Sentence) => string,
): AnswerPage {
  const details = [
    ...(value.views ? describeCyclicTerm(value.views) : []),
    ...bindings.flatMap(({ name, value: { views } }) => (views ? describeCyclicTerm(views, name) : [])),
  ];
  if (bindings.length > 0 && (details.length > 0 || guesses.length > 0)) {
    const substitution = bindings.map(({ name, value }) => inlineCode(`${name} ↦ ${shorten(value.text, 200)}`));
    details.push(`Substitution: ${substitution.join(', ')}`);
  }
  const assumptions = guesses.slice(0, MAX_GUESSES).map((guess) => `- ${write(describeGuess(guess))}`);
  if (guesses.length > MAX_GUESSES) assumptions.push('- …');
  if (assumptions.length > 0) details.push(assumptions.join('\n'));
  return { text, details };
}

function printed(title: string, text: string): string[] {
  return text === '' ? [] : [`${title}:`, codeBlock(shorten(text, ROOM_FOR_OUTPUT).replace(/\n$/, ''), 'text')];
}
