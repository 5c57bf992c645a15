import { Range } from 'vscode-languageserver';
import { type SelectionReference, serverCommands, type SuggestionReference } from '../messages.js';
import type { Command, ServerContext } from '../server/context.js';
import type { CurryDocument } from '../server/document.js';
import { assumptionFixes } from './advice/fixes.js';
import { announce, tell } from './display/notice.js';
import type { Launcher } from './running/launcher.js';
import type { TrackedGoal } from './state/evaluation.js';
import type { GoalStore } from './state/goal-store.js';
import { invalid, referencedDocument, resolveReference } from './state/references.js';
import { selectionSite } from './state/sites.js';

export function goalCommands(context: ServerContext, store: GoalStore, launcher: Launcher): Map<string, Command> {
  function forEachGoal(act: (document: CurryDocument, goal: TrackedGoal) => void): Command {
    return ([reference]) => {
      const { document, goals } = resolveReference(context, store, reference);
      for (const goal of goals) act(document, goal);
    };
  }

  function start(document: CurryDocument, goal: TrackedGoal): void {
    void launcher.evaluate(document, goal)?.then(() => announce(context, document, goal));
  }

  function searchFurther(document: CurryDocument, goal: TrackedGoal): void {
    void launcher.searchFurther(document, goal)?.then(() => announce(context, document, goal));
  }

  function evaluate([reference]: unknown[]): void {
    const { document, goals, isAll } = resolveReference(context, store, reference);
    const chosen = isAll ? goalsOfWholeFile(goals) : goals;
    if (chosen.length === 0)
      tell(context, `There is no goal ${isAll ? 'in this file' : 'here'}. A goal is a line such as ?- 1 + 1`);
    for (const goal of chosen) start(document, goal);
  }

  function evaluateSelection([reference]: unknown[]): void {
    const document = referencedDocument(context, reference);
    const { range } = reference as SelectionReference;
    if (!Range.is(range)) throw invalid('The argument must have the `range` of the selection.');
    const span = { start: document.offsetAt(range.start), end: document.offsetAt(range.end) };
    const site = selectionSite(document.analysis, span);
    if (!site) return tell(context, 'Select an expression first.');
    const same = store.goalsOf(document).find((goal) => goal.site.end === site.end && goal.site.text === site.text);
    start(document, same ?? store.addSelection(document, site));
  }

  async function assume([reference]: unknown[]): Promise<void> {
    const { document, goals } = resolveReference(context, store, reference);
    const fixes = goals.flatMap((goal) => assumptionFixes(document, goal));
    const fix = fixes.find(({ assumption }) => assumption === (reference as SuggestionReference).assumption);
    if (!fix) return;
    // The advice is spent, so that a second click adds nothing.
    for (const goal of goals) launcher.clear(goal);
    const { applied } = await context.connection.workspace.applyEdit(fix.edit);
    if (applied && fix.evaluates) evaluate([reference]);
  }

  function answers([reference]: unknown[]): string[] {
    const { goals } = resolveReference(context, store, reference);
    return goals.flatMap(({ evaluation }) => {
      const texts = evaluation?.answers.map(({ text }) => text) ?? [];
      return evaluation?.isIO ? [evaluation.output, ...texts].filter((text) => text !== '' && text !== '()') : texts;
    });
  }

  return new Map<string, Command>([
    [serverCommands.evaluate, evaluate],
    [serverCommands.evaluateSelection, evaluateSelection],
    [serverCommands.moreAnswers, forEachGoal(searchFurther)],
    [serverCommands.assume, assume],
    [serverCommands.stop, forEachGoal((_, { evaluation }) => evaluation?.isRunning && evaluation.cancellation.abort())],
    [serverCommands.clear, forEachGoal((_, goal) => launcher.clear(goal))],
    [serverCommands.answers, answers],
  ]);
}

/** As on the command line, `main` runs only where there is nothing else. */
function goalsOfWholeFile(goals: readonly TrackedGoal[]): TrackedGoal[] {
  const questions = goals.filter(({ site }) => site.kind === 'goal' || site.kind === 'property');
  return questions.length > 0 ? questions : goals.filter(({ site }) => site.kind === 'main');
}
