import type { InlayHint, MarkupContent, Range } from 'vscode-languageserver';
import { markup } from '../../features/shared/describe.js';
import type { GoalReference } from '../../messages.js';
import type { ServerContext } from '../../server/context.js';
import type { CurryDocument } from '../../server/document.js';
import type { TrackedGoal } from '../state/evaluation.js';
import type { GoalStore } from '../state/goal-store.js';
import { describeGoal } from './goal-page.js';
import { labelOf } from './label.js';
import { drawPictures, type Page, withoutPictures } from './page.js';
import { oneLine } from './text.js';

export function answerHints(
  context: ServerContext,
  document: CurryDocument,
  goals: readonly TrackedGoal[],
  range: Range,
): InlayHint[] {
  const resolves = context.capabilities.textDocument?.inlayHint?.resolveSupport?.properties.includes('tooltip');
  return goals.flatMap((goal) => {
    const position = document.positionAt(goal.site.hintOffset);
    if (position.line < range.start.line || position.line > range.end.line) return [];
    const label = labelOf(document, goal);
    if (label === undefined) return [];
    const data: GoalReference = { uri: document.uri, goal: goal.id };
    const page: Page | undefined = resolves ? undefined : describeGoal(context, document, goal);
    // A selection may be only a part of its line, so it is named.
    const subject = goal.site.kind === 'selection' ? `${oneLine(goal.site.text, 24)} ` : '';
    // The padding alone is too narrow to part the answer from the code.
    return {
      position,
      label: ` ${subject}${label}`,
      paddingLeft: true,
      data,
      tooltip: page && tooltipOf(context, withoutPictures(page)),
    };
  });
}

export async function resolveAnswerHint(context: ServerContext, store: GoalStore, hint: InlayHint): Promise<InlayHint> {
  const { uri, goal: id } = (hint.data ?? {}) as Partial<GoalReference>;
  const document = typeof uri === 'string' ? context.document(uri) : undefined;
  const goal = document && store.goalsOf(document).find((each) => each.id === id);
  if (!goal) return hint;
  return { ...hint, tooltip: tooltipOf(context, await drawPictures(context, describeGoal(context, document, goal))) };
}

function tooltipOf({ capabilities }: ServerContext, markdown: string): MarkupContent {
  return markup(markdown, capabilities.textDocument?.hover?.contentFormat);
}
