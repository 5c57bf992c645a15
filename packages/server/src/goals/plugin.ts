import type { Plugin, ServerContext } from '../server/context.js';
import { adviceActions, adviceDiagnostics } from './advice/advice.js';
import { goalCommands } from './commands.js';
import { serveDerivations } from './derivations.js';
import { answerHints, resolveAnswerHint } from './display/hints.js';
import { goalHover } from './display/hover.js';
import { goalLenses } from './display/lenses.js';
import { Launcher } from './running/launcher.js';
import { GoalStore } from './state/goal-store.js';

/** Evaluates goals in the editor, and shows what came of it. */
export function createGoalsPlugin(context: ServerContext): Plugin {
  const launcher = new Launcher(context);
  const store = new GoalStore(context, launcher);
  serveDerivations(context, store, launcher);
  return {
    commands: goalCommands(context, store, launcher),
    codeLenses: (document) => goalLenses(context, document, store.goalsOf(document)),
    inlayHints: (document, range) => answerHints(context, document, store.goalsOf(document), range),
    resolveInlayHint: (hint) => resolveAnswerHint(context, store, hint),
    hover: (document, offset) => goalHover(context, document, store.goalAt(document, offset), offset),
    diagnostics: (document) => adviceDiagnostics(document, store.recurringGoalsOf(document)),
    codeActions: (document, range) => adviceActions(document, store.recurringGoalsOf(document), range),
    dispose: () => launcher.dispose(),
  };
}
