import { type GoalOutput, type GoalReference, outputNotification, showOutputCommand } from '@cocurry/server/messages';
import { commands, EventEmitter, type ExtensionContext, Uri, ViewColumn, window, workspace } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';

const scheme = 'cocurry-output';

/** Shows what an IO goal last printed as a read-only document, which grows while the goal runs. */
export function registerOutputView(context: ExtensionContext, client: LanguageClient): void {
  const outputs = new Map<number, string>();
  const changed = new EventEmitter<Uri>();
  const uriOf = (goal: number | undefined): Uri => Uri.from({ scheme, path: 'Output.txt', query: String(goal) });
  context.subscriptions.push(
    changed,
    workspace.registerTextDocumentContentProvider(scheme, {
      onDidChange: changed.event,
      provideTextDocumentContent: ({ query }) => outputs.get(Number(query)) ?? '',
    }),
    client.onNotification(outputNotification, ({ goal, text, isFirst }: GoalOutput) => {
      outputs.set(goal, (isFirst ? '' : outputs.get(goal)) + text);
      changed.fire(uriOf(goal));
    }),
    commands.registerCommand(showOutputCommand, ({ goal }: GoalReference) =>
      window.showTextDocument(uriOf(goal), { viewColumn: ViewColumn.Beside, preserveFocus: true }),
    ),
  );
}
