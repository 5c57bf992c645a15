import type { Problem } from '../diagnostics/index.js';
import type { Item, Name } from '../syntax/index.js';
import { selectImports } from './import-lists.js';
import type { ModuleInterface } from './resolved.js';
import { type GlobalSymbol, type Namespace, namespaceOf } from './symbols.js';

/** One import of a module, with what it found. */
export interface ImportedModule {
  readonly name: string;
  /** An import or a broken one. Absent for the implicit import of the Prelude. */
  readonly item?: Item;
  /** Absent if the import failed. */
  readonly interface?: ModuleInterface;
}

/** The names that a module's imports bring into scope. */
export class ImportScope {
  readonly problems: Problem[] = [];
  /** The symbols of the names in import lists. */
  readonly listed = new Map<Name, GlobalSymbol>();
  /** By qualifier, which is empty for none, and then by name. */
  private readonly tables = new Map<string, Record<Namespace, Map<string, GlobalSymbol[]>>>();
  private readonly byId = new Map<string, GlobalSymbol>();
  /** The imports of which we cannot tell what they bring. */
  private readonly doubtful: ImportedModule[] = [];

  constructor(readonly imports: readonly ImportedModule[]) {
    for (const imported of imports) this.add(imported);
  }

  get incomplete(): boolean {
    return this.doubtful.length > 0;
  }

  /** More than one symbol means that the name is ambiguous. */
  lookUp(name: string, namespace: Namespace, qualifier = ''): readonly GlobalSymbol[] {
    return this.tables.get(qualifier)?.[namespace].get(name) ?? [];
  }

  symbols(qualifier = ''): GlobalSymbol[] {
    const table = this.tables.get(qualifier);
    return table ? [...table.value.values(), ...table.type.values()].flat() : [];
  }

  qualifiers(): string[] {
    return [...this.tables.keys()].filter((qualifier) => qualifier !== '');
  }

  /** All that are in scope under any qualifier. */
  values(): Iterable<GlobalSymbol> {
    return this.byId.values();
  }

  /** A value that is in scope under any qualifier. */
  valueWithId(id: string): GlobalSymbol | undefined {
    return this.byId.get(id);
  }

  /** The imported modules that export a name, whether or not their imports take it. */
  exporters(name: string, namespace: Namespace): string[] {
    const isIt = (symbol: GlobalSymbol): boolean => symbol.name === name && namespaceOf(symbol) === namespace;
    return this.imports.filter((imported) => imported.interface?.exports.some(isIt)).map((imported) => imported.name);
  }

  /** Whether an import that failed might have brought the name. */
  mayProvide(name: string, qualifier?: string): boolean {
    return this.doubtful.some(({ name: module, item }) => {
      if (item?.declaration.kind !== 'import') return true;
      const { alias, qualified, hiding, entities } = item.declaration;
      if (qualifier === undefined ? qualified : qualifier !== (alias?.text ?? module)) return false;
      return !entities || hiding || entities.some((entity) => entity.name.text === name || entity.members);
    });
  }

  private add(imported: ImportedModule): void {
    const declaration = imported.item?.declaration;
    const written = declaration?.kind === 'import' ? declaration : undefined;
    const qualifier = written?.alias?.text ?? imported.name;
    if (!imported.interface || imported.interface.incomplete || declaration?.kind === 'broken') {
      this.doubtful.push(imported);
    }
    this.enter(qualifier, []);
    if (!imported.interface || declaration?.kind === 'broken') return;
    const symbols = written ? selectImports(imported, written, this) : imported.interface.exports;
    // What is hidden of the Prelude stays within reach by its qualified name.
    this.enter(qualifier, qualifier === 'Prelude' ? imported.interface.exports : symbols);
    if (!written?.qualified) this.enter('', symbols);
  }

  private enter(qualifier: string, symbols: readonly GlobalSymbol[]): void {
    const table = this.tables.get(qualifier) ?? { value: new Map(), type: new Map() };
    this.tables.set(qualifier, table);
    for (const symbol of symbols) {
      const namespace = namespaceOf(symbol);
      const others: GlobalSymbol[] = table[namespace].get(symbol.name) ?? [];
      if (!others.some(({ id }) => id === symbol.id)) {
        const meanings = [...others, symbol];
        const kept = others.length > 0 ? meanings.filter(({ id }) => !yielding.has(id)) : meanings;
        table[namespace].set(symbol.name, kept);
      }
      if (namespace === 'value') this.byId.set(symbol.id, symbol);
    }
  }
}

/** The library of other Curry systems lacks these, so programs import their own and expect no clash. */
const yielding = new Set(['Prelude.cycle', 'Prelude.findall', "Data.List.foldl'"]);
