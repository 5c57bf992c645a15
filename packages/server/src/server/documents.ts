import { type Analysis, isLiterate, readFromDisk, Workspace } from '@cocurry/language';
import { URI } from 'langium';
import { isAbsolute } from 'node:path';
import { WatchedFiles } from './disk.js';
import { CurryDocument } from './document.js';

export interface OpenFile {
  /** As the client spells it. */
  readonly uri: string;
  readonly languageId: string;
  readonly version: number;
  readonly text: string;
}

/** Ends the name of a literate buffer that has no file, because the workspace goes by names. */
const LITERATE_MARK = ' .lcurry';

/** Keeps the workspace in step with the editor and the disk, and translates between URIs and its file names. */
export class Documents {
  private readonly disk = new WatchedFiles();
  readonly workspace = new Workspace({ readFile: (file) => this.disk.read(file) });
  /** The one that was edited last comes last. */
  private readonly open = new Map<string, OpenFile>();
  private readonly documents = new WeakMap<Analysis, CurryDocument>();

  /** The one that was edited last comes first. */
  get openFiles(): string[] {
    return [...this.open.keys()].reverse();
  }

  get(file: string): CurryDocument | undefined {
    const analysis = this.workspace.analyse(file);
    if (!analysis) return undefined;
    const uri = this.uriOf(file);
    const version = this.versionOf(file);
    const known = this.documents.get(analysis);
    if (known?.uri === uri && known.version === version) return known;
    const document = new CurryDocument(uri, file, version, analysis);
    this.documents.set(analysis, document);
    return document;
  }

  /** The text as it stands now, without analysing it. */
  textOf(file: string): string | undefined {
    return this.open.get(file)?.text ?? readFromDisk(file);
  }

  uriOf(file: string): string {
    return this.open.get(file)?.uri ?? (isAbsolute(file) ? URI.file(file).toString() : file);
  }

  isOpen(file: string): boolean {
    return this.open.has(file);
  }

  versionOf(file: string): number | undefined {
    return this.open.get(file)?.version;
  }

  /** The workspace's name for a document: its path, or the URI itself for an unsaved buffer and the like. */
  fileOf(uri: string): string {
    const file = pathOf(uri) ?? URI.parse(uri).toString();
    return this.open.has(file + LITERATE_MARK) ? file + LITERATE_MARK : file;
  }

  update(document: OpenFile): void {
    let file = this.fileOf(document.uri);
    if (document.languageId === 'literate-curry' && !isAbsolute(file) && !isLiterate(file)) file += LITERATE_MARK;
    this.open.delete(file);
    this.open.set(file, document);
    this.workspace.setText(file, document.text);
  }

  close(uri: string): void {
    const file = this.fileOf(uri);
    this.open.delete(file);
    this.workspace.close(file);
  }

  /** Takes in what has changed on disk, and gives those files. */
  catchUpWithDisk(): string[] {
    const changed = this.disk.takeChanged();
    for (const file of changed) this.workspace.invalidate(file);
    return changed;
  }
}

export function pathOf(uri: string): string | undefined {
  const parsed = URI.parse(uri);
  return parsed.scheme === 'file' ? parsed.fsPath : undefined;
}
