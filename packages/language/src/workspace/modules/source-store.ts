import { readFileSync, statSync } from 'node:fs';
import { decodeSource } from '../../syntax/index.js';
import { readSourceFile, type SourceFile } from './source-file.js';

/** The texts of open documents and of the files read so far, each parsed when it is first asked for. */
export class SourceStore {
  private readonly open = new Map<string, string>();
  private readonly onDisk = new Map<string, string | undefined>();
  private readonly parsed = new Map<string, SourceFile>();

  constructor(private readonly readFile: (file: string) => string | undefined = readFromDisk) {}

  setText(file: string, text: string): void {
    this.open.set(file, text);
    this.onDisk.delete(file);
  }

  close(file: string): void {
    this.open.delete(file);
  }

  invalidate(file?: string): void {
    if (file === undefined) this.onDisk.clear();
    else this.onDisk.delete(file);
  }

  forget(file: string): void {
    this.parsed.delete(file);
    this.onDisk.delete(file);
  }

  /** The same object for as long as the text is the same. */
  get(file: string): SourceFile | undefined {
    const text = this.textOf(file);
    if (text === undefined) {
      this.parsed.delete(file);
      return undefined;
    }
    const source = this.variant(file, text);
    this.parsed.set(file, source);
    return source;
  }

  /** The file as it would be with another text. */
  variant(file: string, text: string): SourceFile {
    const known = this.parsed.get(file);
    return known?.parsed.text === text ? known : readSourceFile(file, text, known);
  }

  private textOf(file: string): string | undefined {
    if (this.open.has(file)) return this.open.get(file);
    if (!this.onDisk.has(file)) this.onDisk.set(file, this.readFile(file));
    return this.onDisk.get(file);
  }
}

/** The decoded text of a file, or undefined if it is no regular file or cannot be read. */
export function readFromDisk(file: string): string | undefined {
  try {
    // Reading a pipe or a device might never end.
    return statSync(file).isFile() ? decodeSource(readFileSync(file)) : undefined;
  } catch {
    return undefined;
  }
}
