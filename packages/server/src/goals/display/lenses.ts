import type { CodeLens } from 'vscode-languageserver';
import { type GoalReference, serverCommands, showDerivationCommand } from '../../messages.js';
import type { ServerContext } from '../../server/context.js';
import type { CurryDocument } from '../../server/document.js';
import { clientFeatures } from '../client-features.js';
import type { TrackedGoal } from '../state/evaluation.js';
import { isInUse } from '../state/goal-store.js';
import type { Site } from '../state/sites.js';

const evaluateTitles: Record<Site['kind'], string> = {
  goal: 'Evaluate goal',
  main: 'Evaluate goal',
  property: 'Check property',
  selection: 'Evaluate selection',
};

export function goalLenses(context: ServerContext, document: CurryDocument, goals: readonly TrackedGoal[]): CodeLens[] {
  const { derivationView = false } = clientFeatures(context);
  return goals.filter(isInUse).flatMap((goal) => {
    const start = document.positionAt(goal.site.start);
    const reference: GoalReference = { uri: document.uri, goal: goal.id };
    return actionsOf(goal, derivationView).map(([title, command]) => (
      { range: { start, end: start }, command: { title, command, arguments: [reference] } }
    ));
  });
}

function actionsOf({ site, evaluation, blockers }: TrackedGoal, hasView: boolean): [title: string, command: string][] {
  if (evaluation?.isRunning) return [['Stop', serverCommands.stop]];
  const actions: [string, string][] = [[evaluateTitles[site.kind], serverCommands.evaluate]];
  const hasAnswers = evaluation !== undefined && evaluation.answers.length > 0;
  if (evaluation?.liftableStop) actions.push([hasAnswers ? 'More answers' : 'Search further', serverCommands.moreAnswers]);
  if (hasView && hasAnswers && !evaluation.isIO) actions.push(['Show derivation', showDerivationCommand]);
  if (evaluation || blockers) actions.push(['Clear', serverCommands.clear]);
  return actions;
}
