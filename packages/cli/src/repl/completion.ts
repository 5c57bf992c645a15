import { readdirSync } from 'node:fs';
import { sep } from 'node:path';
import { isCurryFile } from '../files.js';
import { evaluationOptions } from '../settings.js';
import { commands } from './commands.js';
import type { Session } from './session.js';

/** The completions of the last word, and that word. */
export async function completeLine(session: Pick<Session, 'namesInScope'>, line: string): Promise<[string[], string]> {
  const complete = (word: string, names: string[]): [string[], string] =>
    [[...new Set(names)].filter(name => name.startsWith(word)).sort(), word];
  const argument = line.replace(/^\S*\s*/, '');
  if (/^:\w*$/.test(line)) return complete(line, commands.map(({ name }) => name));
  if (line.startsWith(':s')) return complete(argument, evaluationOptions().map(option => option.name()));
  if (line.startsWith(':l')) return complete(argument, pathsIn(argument.replace(/[^/\\]*$/, '')));
  const word = /[\p{L}\p{N}_']*$/u.exec(line)![0];
  return complete(word, word === '' ? [] : await session.namesInScope());
}

/** The folders and Curry files in a folder, which is empty or ends in a separator. */
function pathsIn(folder: string): string[] {
  try {
    return readdirSync(folder || '.', { withFileTypes: true })
      .filter(entry => !entry.name.startsWith('.') && (entry.isDirectory() || isCurryFile(entry.name)))
      .map(entry => folder + entry.name + (entry.isDirectory() ? sep : ''));
  } catch {
    return [];
  }
}
