import type { MarkdownHover, ServerContext } from '../../server/context.js';
import type { CurryDocument } from '../../server/document.js';
import { cyclicTermAt } from '../picture/source-term.js';
import type { TrackedGoal } from '../state/evaluation.js';
import { describeGoal, describeVariable } from './goal-page.js';
import { drawPictures, type Page } from './page.js';
import { describeCyclicTerm } from './term-page.js';

/** The answers of the goal at the offset, the bindings of its variable there, or the cyclic term there. */
export async function goalHover(
  context: ServerContext,
  document: CurryDocument,
  goal: TrackedGoal | undefined,
  offset: number,
): Promise<MarkdownHover | undefined> {
  const answers = goal && hasAnswersAt(goal, offset) ? describeAnswersAt(context, document, goal, offset) : [];
  const term = cyclicTermAt(document.analysis, offset);
  if (term && (answers.length === 0 || term.isOnCycle)) {
    const page = [
      '**Cyclic term**',
      ...describeCyclicTerm(term.views),
      ...(answers.length > 0 ? ['---', ...answers] : []),
    ];
    return { markdown: await drawPictures(context, page), range: document.rangeOf(term.span), first: term.isOnCycle };
  }
  if (!goal || answers.length === 0) return undefined;
  return { markdown: await drawPictures(context, answers), range: document.rangeOf(goal.site), first: true };
}

/** In the body of `main`, the hovers of the names are what the user is after. */
function hasAnswersAt({ site }: TrackedGoal, offset: number): boolean {
  return site.kind !== 'main' || offset <= site.start + site.text.length;
}

function describeAnswersAt(context: ServerContext, document: CurryDocument, goal: TrackedGoal, offset: number): Page {
  const symbol = document.analysis.occurrenceAt(offset)?.symbol;
  const { source } = goal.site;
  const variable = typeof source === 'string' ? undefined : source.item.goalVariables.find((each) => each === symbol);
  return variable && goal.evaluation?.answers.length
    ? describeVariable(goal.evaluation, variable.name)
    : describeGoal(context, document, goal);
}
