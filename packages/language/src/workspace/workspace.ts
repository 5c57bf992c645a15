import type { Location } from '../diagnostics/index.js';
import { type CurrySymbol, isGlobal, sameSymbol } from '../names/index.js';
import type { Analysis, Occurrence, WorkspaceOptions } from './api.js';
import { shippedLibrary } from './library/library.js';
import { ModuleGraph } from './modules/module-graph.js';
import type { SourceModule } from './modules/source-module.js';
import { SourceStore } from './modules/source-store.js';
import { ModuleAnalysis } from './queries/analysis.js';
import { occurrencesIn } from './queries/occurrences.js';

/**
 * The files that the CLI or an editor works on. A file is named by its absolute path; an unsaved buffer by any other
 * string. All is synchronous and lazy: nothing is analysed until it is asked for, and only what changed is redone.
 */
export class Workspace {
  private readonly library = shippedLibrary();
  private readonly sources: SourceStore;
  private readonly graph: ModuleGraph;
  private readonly analyses = new WeakMap<SourceModule, Analysis>();

  constructor({ readFile, searchPath = [] }: WorkspaceOptions = {}) {
    this.sources = new SourceStore(readFile);
    this.graph = new ModuleGraph(this.sources, this.library);
    this.graph.searchPath = searchPath;
  }

  /** Opens a document or changes its text, which from now on stands in for what is on disk. */
  setText(file: string, text: string): void {
    this.sources.setText(file, text);
    this.graph.touch();
  }

  /** Goes back to what is on disk. What was known of the file is dropped, unless another one imports it. */
  close(file: string): void {
    this.sources.close(file);
    if (this.importersOf(file).length === 0) this.graph.forget(file);
    this.graph.touch();
  }

  /** Tells that a file was changed, created or deleted on disk. Without a file: that any may have been. */
  invalidate(file?: string): void {
    this.sources.invalidate(file);
    this.graph.touch();
  }

  setSearchPath(folders: readonly string[]): void {
    this.graph.searchPath = folders;
    this.graph.touch();
  }

  /** The analysed files that import this one, however indirectly, or that looked for it in vain. */
  importersOf(file: string): string[] {
    return this.graph.importersOf(file);
  }

  /** Undefined if the file is not open and cannot be read. The same object as long as nothing it rests on changes. */
  analyse(file: string): Analysis | undefined {
    const module = this.graph.load(file);
    if (module && !this.analyses.has(module)) this.analyses.set(module, new ModuleAnalysis(module));
    return module && this.analyses.get(module);
  }

  /** The analysis that the file would have with another text. The workspace stays as it is. */
  preview(file: string, text: string): Analysis {
    return new ModuleAnalysis(this.graph.preview(file, text));
  }

  /** The occurrences of a symbol seen in `from`: in its own file, in those analysed so far, and in `otherFiles`. */
  references(from: Analysis, symbol: CurrySymbol, otherFiles: Iterable<string> = []): (Occurrence & Location)[] {
    const home = isGlobal(symbol) ? from.fileOfModule(symbol.module) : undefined;
    const others = isGlobal(symbol) ? new Set([home ?? from.file, ...this.graph.files, ...otherFiles]) : [];
    const analyses = [...others].filter((file) => file !== from.file).flatMap((file) => this.analyse(file) ?? []);
    // Unrelated files may have modules of one name, and so symbols of one id.
    const related = analyses.filter((other) => isGlobal(symbol) && other.fileOfModule(symbol.module) === home);
    return [from, ...related].flatMap((analysis) => analysis.items.flatMap((item, index) =>
      occurrencesIn(item, analysis.parsed.items[index].offset, (other) => sameSymbol(other, symbol))
        .map((occurrence) => ({ ...occurrence, ...analysis.locate(occurrence) }))));
  }

  /** The names of the library's modules. */
  libraryModules(): string[] {
    return this.library.moduleNames;
  }

  /** Whether the file is the source of a library module, which is a real file but not the user's to change. */
  isLibraryFile(file: string): boolean {
    return this.library.holds(file);
  }
}
