import { type CodeLens, Command } from 'vscode-languageserver';
import {
  type ClientFeatures,
  type GoalReference,
  serverCommands,
  showDerivationCommand,
  showOutputCommand,
  type SuggestionReference,
} from '../../messages.js';
import type { ServerContext } from '../../server/context.js';
import type { CurryDocument } from '../../server/document.js';
import { assumptionFixes } from '../advice/fixes.js';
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
  const features = clientFeatures(context);
  return goals.filter(isInUse).flatMap((goal) => {
    const start = document.positionAt(goal.site.start);
    const reference: GoalReference = { uri: document.uri, goal: goal.id };
    const commands: Command[] = actionsOf(goal, features).map(([title, command]) =>
      Command.create(title, command, reference),
    );
    const fixes = context.capabilities.workspace?.applyEdit ? assumptionFixes(document, goal) : [];
    for (const { assumption, meaning } of fixes) {
      const suggestion: SuggestionReference = { ...reference, assumption };
      commands.push({ ...Command.create(`Assume ${assumption}`, serverCommands.assume, suggestion), tooltip: meaning });
    }
    return commands.map((command) => ({ range: { start, end: start }, command }));
  });
}

type Action = [title: string, command: string];

function actionsOf({ site, evaluation, blockers }: TrackedGoal, features: ClientFeatures): Action[] {
  const output: Action[] = features.outputView && evaluation?.output ? [['Show output', showOutputCommand]] : [];
  if (evaluation?.isRunning) return [['Stop', serverCommands.stop], ...output];
  const actions: Action[] = [[evaluateTitles[site.kind], serverCommands.evaluate], ...output];
  const hasAnswers = evaluation !== undefined && evaluation.answers.length > 0;
  if (evaluation?.liftableStop)
    actions.push([hasAnswers ? 'More answers' : 'Search further', serverCommands.moreAnswers]);
  if (features.derivationView && hasAnswers && !evaluation.isIO)
    actions.push(['Show derivation', showDerivationCommand]);
  if (evaluation || blockers) actions.push(['Clear', serverCommands.clear]);
  return actions;
}
