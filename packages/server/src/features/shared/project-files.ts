import type { Analysis } from '@cocurry/language';
import { dirname, isAbsolute, relative, resolve } from 'node:path';
import { findSourceFiles } from '../../server/disk.js';
import type { Session } from '../../server/session.js';

/** Folders that hold the modules `A.B` of a hierarchy. */
export const MODULE_FOLDER = /^\p{Lu}[\p{L}\p{N}_']*$/u;

/** The user's files: those that are open or in the workspace folders, on the search path, or beside `near`. */
export async function projectFiles(session: Session, near: readonly Analysis[] = []): Promise<string[]> {
  const outside = near.flatMap((analysis) => moduleRootOf(analysis) ?? [])
    .filter((root) => session.folders.every((folder) => relative(folder, root).startsWith('..')));
  const files = new Set([
    ...session.documents.openFiles.filter((file) => isAbsolute(file) || file.startsWith('untitled:')),
    ...await findSourceFiles([...session.folders, ...session.searchPath]),
    ...await findSourceFiles(outside, MODULE_FOLDER),
  ]);
  // The caller is about to read these, and a client need not report what has changed among them.
  session.didChangeDisk();
  return [...files].filter((file) => !session.workspace.isLibraryFile(file));
}

/** The files on disk that are in a place from which they could import the module. */
export function possibleImporters(session: Session, analysis: Analysis): Promise<string[]> {
  const root = moduleRootOf(analysis);
  if (root === undefined || session.workspace.isLibraryFile(analysis.file)) return Promise.resolve([]);
  return session.searchPath.includes(root) ? projectFiles(session) : findSourceFiles([root], MODULE_FOLDER);
}

/** Those of the files whose text holds `word`. The others need no analysis to be ruled out. */
export function filesContaining(session: Session, files: readonly string[], word: string): string[] {
  return files.filter((file) => session.documents.textOf(file)?.includes(word));
}

/** The folder that the module's imports start from: `src` for `src/A/B.curry`, if that is module `A.B`. */
export function moduleRootOf({ file, moduleName }: Analysis): string | undefined {
  return isAbsolute(file) ? resolve(dirname(file), ...moduleName.split('.').slice(1).map(() => '..')) : undefined;
}
