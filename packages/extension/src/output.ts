import { type GoalOutput, outputNotification } from '@cocurry/server/messages';
import { type ExtensionContext, type OutputChannel, window } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';

/** Copies what IO goals print to the Output panel, and reveals that once a goal has printed more than one line. */
export function showGoalOutput(context: ExtensionContext, client: LanguageClient): void {
  let channel: OutputChannel | undefined;
  let isLineOpen = false;
  let isRevealed = false;
  context.subscriptions.push({ dispose: () => channel?.dispose() });
  context.subscriptions.push(client.onNotification(outputNotification, ({ goal, text, isFirst }: GoalOutput) => {
    channel ??= window.createOutputChannel('CoCurry Goals', 'plaintext');
    if (isFirst) {
      channel.appendLine(`${isLineOpen ? '\n' : ''}?- ${goal}`);
      isRevealed = false;
    }
    if (!isRevealed && (/\n./s.test(text) || (!isFirst && !isLineOpen))) {
      channel.show(true);
      isRevealed = true;
    }
    channel.append(text);
    isLineOpen = !text.endsWith('\n');
  }));
}
