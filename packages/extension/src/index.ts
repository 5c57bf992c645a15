import type { ExtensionContext } from 'vscode';
import { registerCommands } from './commands.js';
import { registerDerivationView } from './derivation/panel.js';
import { createClient } from './language-client.js';
import { registerOutputView } from './output.js';

export async function activate(context: ExtensionContext): Promise<void> {
  const client = createClient(context);
  registerCommands(context, client);
  registerDerivationView(context, client);
  registerOutputView(context, client);
  stop = () => client.stop();
  await client.start();
}

let stop: (() => Promise<void>) | undefined;

export function deactivate(): Promise<void> | undefined {
  return stop?.();
}
