import { readFromDisk } from '@cocurry/language';
import { type Dirent, statSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';

/** A search for source files ends after this many folders, in case the editor was opened on a whole disk. */
const MAX_FOLDERS = 20_000;

/** Reads files and notices when they change, which not every client reports, and none outside its folders. */
export class WatchedFiles {
  private readonly stamps = new Map<string, string | undefined>();

  read(file: string): string | undefined {
    this.stamps.set(file, stampOf(file));
    return readFromDisk(file);
  }

  /** The files that were changed, created or deleted since they were last read. Each change is given once. */
  takeChanged(): string[] {
    const changed = [...this.stamps].filter(([file, stamp]) => stampOf(file) !== stamp).map(([file]) => file);
    for (const file of changed) this.stamps.delete(file);
    return changed;
  }
}

/** Differs between two versions of a file. Undefined if there is no such file. */
export function stampOf(file: string): string | undefined {
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    return stats && `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}`;
  } catch {
    return undefined;
  }
}

/** The Curry files in and below the folders, apart from those in hidden folders and `node_modules`. */
export async function findSourceFiles(roots: Iterable<string>, subfolderName = /./): Promise<string[]> {
  const files: string[] = [];
  const folders = new Set(roots);
  for (const folder of folders) {
    const entries = await readdir(folder, { withFileTypes: true }).catch((): Dirent[] => []);
    for (const entry of entries) {
      if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
      const path = join(folder, entry.name);
      if (!entry.isDirectory() && /\.l?curry$/.test(entry.name)) files.push(path);
      if (entry.isDirectory() && subfolderName.test(entry.name) && folders.size < MAX_FOLDERS) folders.add(path);
    }
  }
  return files;
}
