import { type GoalReference, serverCommands } from '@cocurry/server/messages';
import { commands, env, type ExtensionContext, type TextEditor, Uri, ViewColumn, window, workspace } from 'vscode';
import { ExecuteCommandRequest, type LanguageClient } from 'vscode-languageclient/node';
import { languageIds } from './language-client.js';

const NOTICE_MILLISECONDS = 3000;

/** The commands of the palette and the keys. They tell the server where the user is, and it does the rest. */
export function registerCommands(context: ExtensionContext, client: LanguageClient): void {
  const send = (command: string, argument: object): Promise<unknown> =>
    client.sendRequest(ExecuteCommandRequest.type, { command, arguments: [argument] });
  const wholeFile = ({ document }: TextEditor): GoalReference => ({
    uri: client.code2ProtocolConverter.asUri(document.uri),
  });

  async function copyAnswer(editor: TextEditor): Promise<void> {
    const answers = (await send(serverCommands.answers, goalAtCursor(client, editor))) as string[];
    if (answers.length === 0)
      return void window.showInformationMessage('There is no answer here. Evaluate a goal first.');
    await env.clipboard.writeText(answers.join('\n'));
    window.setStatusBarMessage(
      answers.length === 1 ? 'Copied the answer' : `Copied ${answers.length} answers`,
      NOTICE_MILLISECONDS,
    );
  }

  const inEditor: Record<string, (editor: TextEditor) => Promise<unknown>> = {
    'cocurry.evaluateGoal': (editor) => send(serverCommands.evaluate, goalAtCursor(client, editor)),
    'cocurry.evaluateAllGoals': (editor) => send(serverCommands.evaluate, wholeFile(editor)),
    'cocurry.evaluateSelection': (editor) =>
      send(serverCommands.evaluateSelection, {
        ...wholeFile(editor),
        range: client.code2ProtocolConverter.asRange(editor.selection),
      }),
    'cocurry.moreAnswers': (editor) => send(serverCommands.moreAnswers, goalAtCursor(client, editor)),
    'cocurry.stopGoals': (editor) => send(serverCommands.stop, wholeFile(editor)),
    'cocurry.clearAnswers': (editor) => send(serverCommands.clear, wholeFile(editor)),
    'cocurry.copyAnswer': copyAnswer,
  };
  for (const [id, run] of Object.entries(inEditor)) {
    context.subscriptions.push(commands.registerCommand(id, () => withCurryEditor(run)));
  }
  context.subscriptions.push(
    commands.registerCommand('cocurry.openExample', (name?: unknown) => openExample(context, name)),
  );
}

export function goalAtCursor({ code2ProtocolConverter: converter }: LanguageClient, editor: TextEditor): GoalReference {
  return { uri: converter.asUri(editor.document.uri), position: converter.asPosition(editor.selection.active) };
}

export async function withCurryEditor(run: (editor: TextEditor) => unknown): Promise<void> {
  const editor = window.activeTextEditor;
  if (editor && languageIds.includes(editor.document.languageId)) await run(editor);
  else void window.showInformationMessage('Open a Curry file first.');
}

/** Opens a copy, which the user may change and save anywhere. Without a name, it asks for one. */
async function openExample({ extensionUri }: ExtensionContext, name: unknown): Promise<void> {
  const folder = Uri.joinPath(extensionUri, 'examples');
  const files = (await workspace.fs.readDirectory(folder))
    .map(([file]) => file)
    .filter((file) => file.endsWith('.curry'));
  const file = files.find((each) => each === name) ?? (await window.showQuickPick(files, { title: 'Open an example' }));
  if (file === undefined) return;
  const content = new TextDecoder().decode(await workspace.fs.readFile(Uri.joinPath(folder, file)));
  const document = await workspace.openTextDocument({ language: 'curry', content });
  // The walkthrough, which names its examples, stays in view.
  await window.showTextDocument(document, file === name ? ViewColumn.Beside : ViewColumn.Active);
}
