import { delimiter, resolve } from 'node:path';
import { defaultLimits, type Limits } from '@cocurry/server/runner';
import { InvalidArgumentError, Option } from 'commander';

/** How goals are evaluated. These are the options of `run` and `repl`, and what `:set` changes. */
export interface Settings {
  maxAnswers: number;
  timeout: number;
  unroll: number;
  memory: number;
  trace: boolean;
  path: string[];
}

const minMegabytes = 32;
const maxMegabytes = 1_000_000;

export function evaluationOptions(): Option[] {
  return [
    new Option('--max-answers <n>', 'stop a goal after this many answers; 0 for no limit')
      .argParser(text => parseLimit(text, /^\d+$/, 'a whole number') || Infinity).default(defaultLimits.maxAnswers),
    new Option('--timeout <seconds>', 'stop a goal after this time; 0 for no limit')
      .argParser(text => parseLimit(text, /^(\d+\.?\d*|\.\d+)$/, 'a number of seconds') || Infinity)
      .default(defaultLimits.seconds),
    new Option('--unroll <n>', 'go round cycles at most this often; 0 tries only the shortest')
      .argParser(text => parseLimit(text, /^\d+$/, 'a whole number')).default(defaultLimits.unroll, 'none'),
    new Option('--memory <megabytes>', 'stop a goal that needs more memory')
      .argParser(parseMegabytes).default(defaultLimits.megabytes),
    new Option('--trace', 'print the derivation of each answer').default(false),
    pathOption(),
  ];
}

export function pathOption(): Option {
  return new Option('-i, --path <folders>', `look for imports here too; repeat it, or separate folders by "${delimiter}"`)
    .argParser((text, earlier: string[] = []) => [...earlier, ...splitFolders(text)]).default([], 'none');
}

/** The folders of `--path`, then those of `CURRYPATH`, which other Curry systems read too. */
export function searchPathOf({ path }: Pick<Settings, 'path'>): string[] {
  return [...path, ...splitFolders(process.env.CURRYPATH ?? '')];
}

export function limitsOf({ maxAnswers, unroll, timeout, memory }: Settings): Limits {
  return { maxAnswers, unroll, seconds: timeout, megabytes: memory };
}

function parseLimit(text: string, form: RegExp, expected: string): number {
  if (text === 'none') return Infinity;
  if (!form.test(text)) throw new InvalidArgumentError(`It must be ${expected}, 0 or more, or "none".`);
  return Number(text);
}

function parseMegabytes(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= minMegabytes && Number(text) <= maxMegabytes) return Number(text);
  throw new InvalidArgumentError(`It must be a whole number of megabytes from ${minMegabytes} to ${maxMegabytes}.`);
}

function splitFolders(text: string): string[] {
  return text.split(delimiter).filter(folder => folder !== '').map(folder => resolve(folder));
}
