import { createInterface, type Interface } from 'node:readline';
import { callbackify } from 'node:util';
import { exitCodes } from '../exit.js';
import { LineQueue, readLines } from '../line-queue.js';
import { executeLine } from '../repl/commands.js';
import { completeLine } from '../repl/completion.js';
import { Session } from '../repl/session.js';
import type { Settings } from '../settings.js';

/** `cocurry repl`. Prompts only on a terminal, so that it can be scripted too. */
export async function repl(file: string | undefined, settings: Settings): Promise<number> {
  const isTerminal = process.stdin.isTTY && process.stdout.isTTY;
  const lines = isTerminal ? new LineQueue() : readLines(process.stdin);
  const session: Session = new Session(settings, (prompt = '') => {
    // Editing a line draws it anew, after the prompt.
    terminal?.setPrompt(prompt);
    return lines.next();
  });
  if (isTerminal) console.log('Type a goal, :help for the commands, or :quit.');
  if (file !== undefined) await session.load(file);

  let terminal = isTerminal ? openTerminal(session, lines).on('close', () => terminal = undefined) : undefined;
  process.on('SIGINT', () => session.interrupt());
  while (!session.hasQuit) {
    terminal?.setPrompt(`${session.moduleName}> `);
    terminal?.prompt();
    const line = await lines.next();
    if (line === undefined) break;
    await executeLine(session, line.trim());
  }
  if (isTerminal && !session.hasQuit) console.log();
  terminal?.close();
  return exitCodes.ran;
}

function openTerminal(session: Session, lines: LineQueue): Interface {
  const terminal = createInterface({
    input: process.stdin,
    output: process.stdout,
    historySize: 1000,
    completer: callbackify((line: string) => completeLine(session, line)),
  });
  terminal.on('line', line => lines.add([`${line}\n`]));
  terminal.on('close', () => lines.end());
  terminal.on('SIGINT', () => {
    if (session.interrupt()) return;
    // At the prompt, Ctrl-C drops what was typed.
    terminal.write('', { ctrl: true, name: 'e' });
    terminal.write('', { ctrl: true, name: 'u' });
    console.log('(:quit or Ctrl-D leaves)');
    terminal.prompt();
  });
  return terminal;
}
