import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

// This file imports nothing of the checker, so that a program can find the library before it loads that.

/** Where the library of this build lies. A bundle is in dist/ itself. */
export const libraryFolder = fileURLToPath(
  new URL(import.meta.url.endsWith('.ts') ? '../../../../../dist/library' : 'library', import.meta.url),
);

/** The JSON file with the `CoreModule` of a library module. */
export function coreFileOf(module: string): string {
  return fileIn(libraryFolder, module, 'core');
}

export function fileIn(folder: string, module: string, part: 'source' | 'summary' | 'core' | 'details'): string {
  return join(folder, ...module.split('.')) + (part === 'source' ? '.curry' : `.${part}.json`);
}
