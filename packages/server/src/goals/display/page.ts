import type { TermGraph } from '@cocurry/core';
import type { ServerContext } from '../../server/context.js';
import { logFailure } from '../../server/failures.js';
import { showsPictures } from '../client-features.js';
import { drawGraph } from '../picture/svg.js';

/** The content of a hover: blocks of Markdown, and graphs to draw where the client can show them. */
export type Page = (string | Picture)[];

export interface Picture {
  readonly graph: TermGraph;
  /** The variable whose value it is. */
  readonly name?: string;
}

/** VS Code cuts a hover off at 100,000 characters, and the hover of a name may stand beside ours. */
const MAX_PAGE_LENGTH = 92_000;
const MAX_PICTURES = 10;

export function withoutPictures(page: Page): string {
  return page.filter((block) => typeof block === 'string').join('\n\n');
}

/** The text always comes whole. The pictures take the room that it leaves, in order. */
export async function drawPictures(context: ServerContext, page: Page): Promise<string> {
  if (!showsPictures(context)) return withoutPictures(page);
  let room = MAX_PAGE_LENGTH - withoutPictures(page).length;
  let drawn = 0;
  const blocks: string[] = [];
  for (const block of page) {
    if (typeof block === 'string') {
      blocks.push(block);
    } else if (room > 0 && drawn++ < MAX_PICTURES) {
      const image = await imageOf(context, block);
      room -= image.length;
      if (room >= 0) blocks.push(image);
    }
  }
  return blocks.join('\n\n');
}

async function imageOf({ connection }: ServerContext, { graph, name }: Picture): Promise<string> {
  try {
    return `![Term graph](data:image/svg+xml;base64,${Buffer.from(await drawGraph(graph, name)).toString('base64')})`;
  } catch (error) {
    logFailure(connection, error);
    return '';
  }
}
