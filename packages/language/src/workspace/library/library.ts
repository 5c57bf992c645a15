import { readFileSync } from 'node:fs';
import { sep } from 'node:path';
import type { FunctionShape } from '../../checks/assumptions.js';
import type { GlobalSymbol, ModuleInterface, Namespace } from '../../names/index.js';
import type { TypeInterface } from '../../types/index.js';
import type { DeclarationFacts, Module, StatedAssumption } from '../modules/module.js';
import {
  indexFileIn,
  keyOf,
  keyOfName,
  type LibraryIndex,
  type ModuleDetails,
  type ModuleSummary,
  type SymbolDetails,
} from './format.js';
import { fileIn, libraryFolder } from './library-files.js';

/** The library that ships with this build. All workspaces share it. */
export function shippedLibrary(): Library {
  return (shipped ??= new Library(libraryFolder));
}

let shipped: Library | undefined;

/** A folder of precompiled modules. */
export class Library {
  private readonly modules = new Map<string, LibraryModule>();

  constructor(private readonly folder: string, private knownIndex?: LibraryIndex) {}

  get moduleNames(): string[] {
    return this.index.modules.map(([name]) => name);
  }

  module(name: string): LibraryModule | undefined {
    if (!this.modules.has(name) && this.moduleNames.includes(name)) {
      this.modules.set(name, new LibraryModule(name, this.folder, this));
    }
    return this.modules.get(name);
  }

  holds(file: string): boolean {
    const fold = (path: string): string => (sep === '\\' ? path.toLowerCase() : path);
    return fold(file).startsWith(fold(this.folder + sep));
  }

  /** The modules that export a name. */
  exporters(name: string, namespace: Namespace): string[] {
    const key = keyOfName(name, namespace);
    return this.index.modules.filter(([, exports]) => exports.includes(key)).map(([module]) => module);
  }

  private get index(): LibraryIndex {
    return (this.knownIndex ??= readJson<LibraryIndex>(indexFileIn(this.folder)));
  }
}

export class LibraryModule implements Module {
  readonly file: string;
  readonly coreFile: string;
  readonly dependencies: readonly Module[];
  readonly interface: ModuleInterface;
  readonly types: TypeInterface;
  readonly assumptions: readonly StatedAssumption[];
  readonly errors = [];
  private details?: Map<string, SymbolDetails>;

  constructor(readonly name: string, private readonly folder: string, library: Library) {
    const summary = readJson<ModuleSummary>(fileIn(folder, name, 'summary'));
    this.file = fileIn(folder, name, 'source');
    this.coreFile = fileIn(folder, name, 'core');
    this.dependencies = summary.dependencies.map((dependency) => library.module(dependency)!);
    this.interface = summary.interface;
    this.types = summary.types;
    this.assumptions = summary.assumptions.map((one) => ({ ...one, location: { ...one.location, file: this.file } }));
  }

  shapeOf(symbol: GlobalSymbol): FunctionShape | undefined {
    return this.detailsOf(symbol)?.shape;
  }

  declarationOf(symbol: GlobalSymbol): DeclarationFacts | undefined {
    const facts = this.detailsOf(symbol)?.declaration;
    return facts && { ...facts, location: facts.location && { ...facts.location, file: this.file } };
  }

  private detailsOf(symbol: GlobalSymbol): SymbolDetails | undefined {
    this.details ??= new Map(readJson<ModuleDetails>(fileIn(this.folder, this.name, 'details')));
    return this.details.get(keyOf(symbol));
  }
}

function readJson<Content>(file: string): Content {
  try {
    return JSON.parse(readFileSync(file, 'utf8')) as Content;
  } catch (cause) {
    throw new Error(
      `The library file ${file} is missing or damaged. Run \`npm run build\`, or install CoCurry again.`,
      { cause },
    );
  }
}
