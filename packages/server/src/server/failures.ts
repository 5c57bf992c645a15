import { type Connection, ResponseError } from 'vscode-languageserver';

/** Writes a fault of the server to the client's log. */
export function logFailure(connection: Connection, error: unknown): void {
  connection.console.error(error instanceof Error ? (error.stack ?? error.message) : String(error));
}

/** Gives undefined, and logs why, where `compute` fails. A refusal that is meant for the client passes through. */
export async function attempt<Result>(
  connection: Connection,
  compute: () => Result | Promise<Result>,
): Promise<Result | undefined> {
  try {
    return await compute();
  } catch (error) {
    if (error instanceof ResponseError) throw error;
    logFailure(connection, error);
    return undefined;
  }
}
