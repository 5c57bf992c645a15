import type { AnswerReport } from '../../runner/index.js';
import { codeBlock } from '../../server/markdown.js';
import { type Page, withoutPictures } from './page.js';
import { count, shorten } from './text.js';

export interface AnswerPage {
  /** Curry. */
  readonly text: string;
  readonly details: Page;
}

/** In characters. Answers get their details while there is room for those, and are only listed after that. */
const ROOM_FOR_ANSWERS = 60_000;
const ROOM_FOR_DETAILS = 12_000;

/** Each answer with its details below it. Neighbours without details share a block of code. */
export function answerPages(answers: readonly AnswerReport[], describe: (answer: AnswerReport) => AnswerPage): Page {
  const page: Page = [];
  let lines: string[] = [];
  const endBlock = (): void => {
    if (lines.length > 0) page.push(codeBlock(lines.join('\n')));
    lines = [];
  };
  let room = ROOM_FOR_ANSWERS;
  let roomForDetails = ROOM_FOR_DETAILS;
  for (const [index, answer] of answers.entries()) {
    const { text, details } = describe(answer);
    if (index > 0 && text.length > room) {
      endBlock();
      return [
        ...page,
        `There is no room here for ${count(answers.length - index, 'more answer')}. Copy the answers to get them all.`,
      ];
    }
    lines.push(shorten(text, room));
    room -= text.length + 1;
    if (details.length === 0 || roomForDetails <= 0) continue;
    roomForDetails -= withoutPictures(details).length;
    endBlock();
    page.push(...details);
  }
  endBlock();
  return page;
}
