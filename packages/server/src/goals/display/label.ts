import { goalFile } from '@cocurry/language';
import { basename } from 'node:path';
import type { CurryDocument } from '../../server/document.js';
import type { Evaluation, TrackedGoal } from '../state/evaluation.js';
import { markVerdict, shownAnswers, statusOf, whyNoValue } from './status.js';
import { oneLine, shorten } from './text.js';

/** In characters. The hover has the rest. */
const ROOM_FOR_ANSWERS = 1000;
const ROOM_FOR_OUTPUT = 200;
const ROOM_FOR_STATUS = 200;

/** What has come of a goal, on one line: `⇒ 0 | 1  · complete`. None if it has not been evaluated. */
export function labelOf(document: CurryDocument, { evaluation, blockers }: TrackedGoal): string | undefined {
  if (blockers) {
    const [{ file, range, message }] = blockers;
    const line = `${file === document.file ? '' : `${basename(file)}, `}line ${range.start.line + 1}`;
    return `⇒ ${oneLine(`error${file === goalFile ? '' : ` in ${line}`}: ${message}`, ROOM_FOR_STATUS)}`;
  }
  if (!evaluation) return undefined;
  const output = shorten(evaluation.output, ROOM_FOR_OUTPUT).replace(/\n$/, '').replace(/\r?\n/g, ' ⏎ ');
  const parts = [
    oneLine(output, Infinity),
    listAnswers(evaluation),
    oneLine(statusOf(evaluation), ROOM_FOR_STATUS),
    oneLine(whyNoValue(evaluation), ROOM_FOR_STATUS),
  ];
  return `⇒ ${parts.filter(Boolean).join('  · ')}`;
}

function listAnswers(evaluation: Evaluation): string {
  const answers = shownAnswers(evaluation);
  const texts: string[] = [];
  let room = ROOM_FOR_ANSWERS;
  for (const answer of answers) {
    if (texts.length > 0 && answer.text.length > room)
      return `${texts.join(' | ')} | … ${answers.length - texts.length} more`;
    texts.push(shorten(evaluation.isProperty ? markVerdict(answer) : answer.text, room));
    room -= answer.text.length + ' | '.length;
  }
  return texts.join(' | ');
}
