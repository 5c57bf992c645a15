import { homedir } from 'node:os';
import { isAbsolute, resolve } from 'node:path';
import { Emitter } from 'vscode-languageserver';

/** The name of our part of the client's configuration. */
export const SETTINGS_SECTION = 'cocurry';

/**
 * The user's settings, named without the section: `searchPath`, or `a.b` for a nested one. The workspace configuration
 * goes before the initialisation options, and a value of the wrong type counts as missing.
 */
export class Settings {
  private configuration: unknown;
  private readonly changed = new Emitter<void>();
  readonly onDidChange = this.changed.event;

  /** The options hold the settings as the section does, and beside them `trusted`. */
  constructor(private readonly initializationOptions: unknown) {}

  /**
   * Whether goals may touch files. Only the client decides this, so a workspace's own configuration cannot. A client
   * that does not say has no notion of trust, and counts as trusting.
   */
  get trusted(): boolean {
    return lookUp(this.initializationOptions, 'trusted') !== false;
  }

  get<Value>(name: string, isValid: (value: unknown) => value is Value): Value | undefined {
    return [lookUp(this.configuration, name), lookUp(this.initializationOptions, name)].find(isValid);
  }

  boolean(name: string, fallback: boolean): boolean {
    return this.get(name, (value) => typeof value === 'boolean') ?? fallback;
  }

  /** A list of paths, made absolute. A relative one gives a path in each of the folders, and `~` is the home folder. */
  paths(name: string, folders: readonly string[]): string[] {
    const entries = this.get(name, Array.isArray)?.filter((element) => typeof element === 'string') ?? [];
    return entries.flatMap((entry) => {
      const path = entry.replace(/^~(?=$|[\\/])/, () => homedir());
      return isAbsolute(path) ? [resolve(path)] : folders.map((folder) => resolve(folder, path));
    });
  }

  update(configuration: unknown): void {
    this.configuration = configuration;
    this.changed.fire();
  }
}

/** Finds `a.b` in both `{ a: { b } }` and `{ 'a.b' }`. */
export function lookUp(holder: unknown, name: string): unknown {
  if (typeof holder !== 'object' || holder === null) return undefined;
  const entries = new Map(Object.entries(holder));
  const dot = name.indexOf('.');
  if (entries.has(name) || dot < 0) return entries.get(name);
  return lookUp(entries.get(name.slice(0, dot)), name.slice(dot + 1));
}
