// Signatures first; the implementation replaces this file.
import type { Location } from '../diagnostics/index.js';
import type { CurrySymbol } from '../names/index.js';
import type { Analysis, Occurrence, WorkspaceOptions } from './api.js';

/**
 * The files that the CLI or an editor works on. A file is named by its absolute path; an unsaved buffer by any other
 * string. All is synchronous and lazy: nothing is analysed until it is asked for, and only what changed is redone.
 */
export declare class Workspace {
  constructor(options?: WorkspaceOptions);
  /** Opens a document or changes its text, which from now on stands in for what is on disk. */
  setText(file: string, text: string): void;
  close(file: string): void;
  /** Tells that a file was changed, created or deleted on disk. Without a file: that any may have been. */
  invalidate(file?: string): void;
  setSearchPath(folders: readonly string[]): void;
  /** The analysed files that import this one, however indirectly, or that looked for it in vain. */
  importersOf(file: string): string[];
  /** Undefined if the file is not open and cannot be read. The same object as long as nothing it rests on changes. */
  analyse(file: string): Analysis | undefined;
  /** The occurrences of a symbol seen in `from`: in its own file, in those analysed so far, and in `otherFiles`. */
  references(from: Analysis, symbol: CurrySymbol, otherFiles?: Iterable<string>): (Occurrence & Location)[];
  /** The names of the library's modules. */
  libraryModules(): string[];
  /** Whether the file is the source of a library module, which is a real file but not the user's to change. */
  isLibraryFile(file: string): boolean;
}
