import { accessSync, constants, readdirSync, statSync } from 'node:fs';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { WrongCall } from './exit.js';

/** Says why, if what the user named is no file that can be read. */
export function requireFile(path: string): void {
  if (isFolder(path)) throw new WrongCall(`${path} is a folder; name a file in it.`);
  if (!statSync(path).isFile()) throw new WrongCall(`Cannot read ${path}: it is not a regular file.`);
  explainingFailure(path, () => accessSync(path, constants.R_OK));
}

/** The files named, and the Curry files anywhere in the folders named, each once. */
export function findSources(paths: readonly string[]): string[] {
  const sources = paths.flatMap(path => {
    const found = isFolder(path) ? sourcesIn(path) : [path];
    if (found.length === 0) throw new WrongCall(`There is no .curry or .lcurry file in ${path}.`);
    found.forEach(requireFile);
    return found;
  });
  return [...new Map(sources.map(source => [resolve(source), source])).values()];
}

export function isCurryFile(path: string): boolean {
  return /\.l?curry$/.test(path);
}

/** Relative to the working folder, if it lies in there. */
export function displayPath(file: string): string {
  if (!isAbsolute(file)) return file;
  const path = relative(process.cwd(), file);
  return path.startsWith(`..${sep}`) || isAbsolute(path) ? file : path;
}

/** Skips hidden entries, installed packages and links to folders, which could lead round in a circle. */
function sourcesIn(folder: string): string[] {
  const entries = explainingFailure(folder, () => readdirSync(folder, { withFileTypes: true }));
  return entries.filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .sort((left, right) => left.name < right.name ? -1 : 1)
    .flatMap(entry => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return sourcesIn(path);
      return isCurryFile(path) && statSync(path, { throwIfNoEntry: false })?.isFile() ? [path] : [];
    });
}

function isFolder(path: string): boolean {
  return explainingFailure(path, () => statSync(path)).isDirectory();
}

function explainingFailure<T>(path: string, access: () => T): T {
  try {
    return access();
  } catch (error) {
    const { errno, message } = error as NodeJS.ErrnoException;
    throw new WrongCall(`Cannot read ${path}: ${getSystemErrorMap().get(errno ?? 0)?.[1] ?? message}.`);
  }
}
