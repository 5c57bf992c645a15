import { startLanguageServer } from 'langium/lsp';
import { parentPort } from 'node:worker_threads';
import { createConnection, PortMessageReader, PortMessageWriter } from 'vscode-languageserver/node';
import { logFailure } from './failures.js';
import { createServerServices } from './services.js';

/** Serves the client, in the thread that `launchServerThread` has started. */
export function startServer(): void {
  const connection = parentPort && process.argv.includes('--node-ipc')
    ? createConnection(new PortMessageReader(parentPort), new PortMessageWriter(parentPort))
    : createConnection();
  // A fault of ours must not cost the user the session.
  process.on('uncaughtException', (error) => logFailure(connection, error));
  startLanguageServer(createServerServices(connection));
}
