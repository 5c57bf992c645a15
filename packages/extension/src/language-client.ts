import type { ClientFeatures } from '@cocurry/server/messages';
import { commands, type ExtensionContext, workspace } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';

export const languageIds = ['curry', 'literate-curry'];

const features: ClientFeatures = { derivationView: true, outputView: true };

/** A client for the bundled server, which runs on VS Code's own Node. It is not yet started. */
export function createClient(context: ExtensionContext): LanguageClient {
  const run = { module: context.asAbsolutePath('dist/server.cjs'), transport: TransportKind.ipc };
  const debug = { ...run, options: { execArgv: ['--inspect=127.0.0.1:6009'] } };
  const client = new LanguageClient(
    'cocurry',
    'CoCurry',
    { run, debug },
    {
      documentSelector: languageIds.flatMap((language) => [
        { language, scheme: 'file' },
        { language, scheme: 'untitled' },
      ]),
      initializationOptions: () => ({ trusted: workspace.isTrusted }),
    },
  );
  client.registerFeature({
    fillClientCapabilities: (capabilities) => (capabilities.experimental = { cocurry: features }),
    initialize: () => {},
    getState: () => ({ kind: 'static' }),
    clear: () => {},
  });
  const restart = (): Promise<void> => (client.isRunning() ? client.restart() : client.start());
  context.subscriptions.push(
    // The server learns of trust when it starts, where no setting of the workspace can speak for the user.
    workspace.onDidGrantWorkspaceTrust(restart),
    commands.registerCommand('cocurry.restartServer', restart),
  );
  return client;
}
