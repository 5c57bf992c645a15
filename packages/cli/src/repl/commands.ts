import { delimiter } from 'node:path';
import { InvalidArgumentError, type Option } from 'commander';
import { WrongCall } from '../exit.js';
import { evaluationOptions, type Settings } from '../settings.js';
import type { Session } from './session.js';

interface ReplCommand {
  name: string;
  /** In brackets if it may be left out. */
  argument?: string;
  help: string;
  execute(session: Session, argument: string): unknown;
}

const commands: ReplCommand[] = [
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

/** Carries out a command, which may be shortened to any prefix, or evaluates a goal. */
export async function executeLine(session: Session, line: string): Promise<void> {
  if (line === '' || /^--+(\s|$)/.test(line)) return;
  if (!line.startsWith(':')) return session.evaluate(line);
  const [, word, argument] = /^(\S+)\s*(.*)$/s.exec(line === ':?' ? ':help' : line)!;
  const command = word === ':' ? undefined : commands.find(({ name }) => name.startsWith(word));
  try {
    if (command === undefined) throw new WrongCall(`There is no command ${word}. Try :help.`);
    if (argument === '' && /^\w/.test(command.argument ?? '')) throw new WrongCall(`Write ${usageOf(command)}.`);
    await command.execute(session, argument);
  } catch (error) {
    if (!(error instanceof WrongCall || error instanceof InvalidArgumentError)) throw error;
    console.error(`error: ${error.message}`);
  }
}

/** The completions of the last word, and that word. */
export async function completeLine(session: Session, line: string): Promise<[string[], string]> {
  const complete = (word: string, names: string[]): [string[], string] =>
    [[...new Set(names)].filter(name => name.startsWith(word)).sort(), word];
  if (/^:\w*$/.test(line)) return complete(line, commands.map(({ name }) => name));
  if (/^:s\w* /.test(line)) return complete(line.split(' ').at(-1)!, evaluationOptions().map(option => option.name()));
  const word = /[\p{L}\p{N}_']*$/u.exec(line)![0];
  return complete(word, word === '' || line.startsWith(':l') ? [] : await session.namesInScope());
}

function printHelp(): void {
  console.log(`${'EXPRESSION'.padEnd(22)}evaluate a goal; Ctrl-C stops it`);
  for (const command of commands) console.log(usageOf(command).padEnd(22) + command.help);
}

function usageOf({ name, argument }: ReplCommand): string {
  return argument === undefined ? name : `${name} ${argument}`;
}

function listSettings(settings: Settings): void {
  for (const option of evaluationOptions()) {
    const value = settings[keyOf(option)];
    const text = typeof value === 'boolean' ? (value ? 'on' : 'off') : [value].flat().join(delimiter);
    console.log(option.name().padEnd(13) + (text === '' || value === Infinity ? 'none' : text));
  }
}

/** Takes `timeout 2`, `--timeout=2` and `trace on`, and also `+trace` and `-trace`, as other Curry systems do. */
function changeSetting(settings: Settings, argument: string): void {
  const [, sign, name, text] = /^(--|[+-]?)([^\s=]*)[\s=]*(.*)$/s.exec(argument)!;
  const options = evaluationOptions();
  const option = options.find(each => each.name() === name || each.attributeName() === name);
  if (option === undefined) {
    throw new WrongCall(`There is no option ${name}. The options are ${options.map(each => each.name()).join(', ')}.`);
  }
  const value = option.parseArg === undefined ? parseSwitch(text || (sign === '-' ? 'off' : 'on')) : option.parseArg(text, undefined);
  Object.assign(settings, { [keyOf(option)]: value });
}

function parseSwitch(text: string): boolean {
  if (!/^(on|off|true|false)$/i.test(text)) throw new WrongCall('It must be on or off.');
  return /^(on|true)$/i.test(text);
}

function keyOf(option: Option): keyof Settings {
  return option.attributeName() as keyof Settings;
}
