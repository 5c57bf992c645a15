import { InvalidArgumentError } from 'commander';
import { WrongCall } from '../exit.js';
import { changeSetting, listSettings } from './options.js';
import type { Session } from './session.js';

interface ReplCommand {
  name: string;
  /** In brackets if it may be left out. */
  argument?: string;
  help: string;
  execute(session: Session, argument: string): unknown;
}

export const commands: ReplCommand[] = [
  {
    name: ':load', argument: 'FILE', help: 'evaluate goals in the scope of this file',
    execute: (session, file) => session.load(file.replace(/^"(.*)"$/, '$1')),
  },
  { name: ':reload', help: 'read the file and its imports again', execute: session => session.reload() },
  {
    name: ':type', argument: 'EXPRESSION', help: 'print the type of an expression',
    execute: (session, expression) => session.printType(expression),
  },
  {
    name: ':set', argument: '[OPTION VALUE]', help: 'change an option, or list them all',
    execute: ({ settings }, argument) => argument === '' ? listSettings(settings) : changeSetting(settings, argument),
  },
  { name: ':help', help: 'print this list', execute: printHelp },
  { name: ':quit', help: 'leave, as Ctrl-D does', execute: session => session.hasQuit = true },
];

/** Carries out a command, which may be shortened to any prefix, or an import, or evaluates a goal. */
export async function executeLine(session: Session, line: string): Promise<void> {
  if (line === '' || /^--+(\s|$)/.test(line)) return;
  try {
    if (line.startsWith(':')) await executeCommand(session, line === ':?' ? ':help' : line);
    else if (/^import\s/.test(line)) await session.addImport(line);
    else await session.evaluate(line);
  } catch (error) {
    if (!(error instanceof WrongCall || error instanceof InvalidArgumentError)) throw error;
    console.error(`error: ${error.message}`);
  }
}

function executeCommand(session: Session, line: string): unknown {
  const [, word, argument] = /^(\S+)\s*(.*)$/s.exec(line)!;
  const command = word === ':' ? undefined : commands.find(({ name }) => name.startsWith(word));
  if (command === undefined) throw new WrongCall(`There is no command ${word}. Try :help.`);
  if (argument === '' && /^\w/.test(command.argument ?? '')) throw new WrongCall(`Write ${usageOf(command)}.`);
  return command.execute(session, argument);
}

function printHelp(): void {
  console.log(`${'EXPRESSION'.padEnd(22)}evaluate a goal; Ctrl-C stops it`);
  console.log(`${'import MODULE'.padEnd(22)}bring its names into scope, while no file is loaded`);
  for (const command of commands) console.log(usageOf(command).padEnd(22) + command.help);
}

function usageOf({ name, argument }: ReplCommand): string {
  return argument === undefined ? name : `${name} ${argument}`;
}
