import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import type { World } from '../job.js';

/** The files of an IO goal. What these functions throw is worded for the user. */

export function readWorldFile(world: World, path: string): string {
  return access(world, 'read', path, file => readFileSync(file, 'utf8'));
}

export function writeWorldFile(world: World, path: string, text: string, append: boolean): void {
  access(world, 'write', path, file => writeFileSync(file, text, { flag: append ? 'a' : 'w' }));
}

function access<T>({ files, input }: World, verb: string, path: string, use: (file: string) => T): T {
  if ('refusal' in files) throw new Error(files.refusal);
  try {
    const file = resolve(files.directory, path);
    // In an editor, /dev/stdin and /dev/stdout are the language server's own connection.
    if (input === 'empty' && statSync(file, { throwIfNoEntry: false })?.isFile() === false) {
      throw new Error('it is not a regular file');
    }
    return use(file);
  } catch (error) {
    const { errno, message } = error as NodeJS.ErrnoException;
    throw new Error(`Cannot ${verb} ${path}: ${getSystemErrorMap().get(errno ?? 0)?.[1] ?? message}`, { cause: error });
  }
}
