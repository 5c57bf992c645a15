import type { Problem } from '../diagnostics/index.js';
import type { Item } from '../syntax/index.js';
import { groupDefinitions, sameElements } from './definitions.js';
import { ownSymbols, resolveHeader } from './exports.js';
import { type ImportedModule, ImportScope } from './import-scope.js';
import { ModuleScope } from './module-scope.js';
import { resolveItem } from './resolve-item.js';
import type { ModuleInterface, ResolvedItem, ResolvedModule } from './resolved.js';
import { reusableItems } from './reuse.js';
import { collectTopLevel } from './top-level.js';

export interface ModuleSource {
  readonly name: string;
  readonly items: readonly Item[];
  readonly imports: readonly ImportedModule[];
  /** See `ModuleScope`. */
  readonly capitalisedVariables: boolean;
}

export interface Resolution extends ResolvedModule {
  readonly scope: ModuleScope;
  /** Those that no one item has alone. */
  readonly problems: readonly Problem[];
}

/** Resolves a module's names. An item of `previous` is kept unless one of the names in it has changed its meaning. */
export function resolveModule(source: ModuleSource, previous?: Resolution): Resolution {
  const { name, capitalisedVariables } = source;
  const kept = previous && hasSameSurroundings(previous, source) ? previous : undefined;
  const imports = kept?.scope.imports ?? new ImportScope(source.imports);
  const own = collectTopLevel(name, source.items, imports, previous?.name === name ? previous.scope.own : undefined);
  const scope = new ModuleScope(name, own, imports, capitalisedVariables);
  const reusable = kept ? reusableItems(kept, scope) : new Map<Item, ResolvedItem>();

  const [first] = source.items;
  const header = first?.declaration.kind === 'module-header'
    ? resolveHeader(first, first.declaration, scope)
    : undefined;
  const items = source.items.map((item, index) =>
    (index === 0 ? header?.resolved : undefined) ?? reusable.get(item) ?? resolveItem(item, scope));
  const { definitions, importedAssumptions, problems } = groupDefinitions(name, items, previous?.definitions);

  const exports = header?.exports ?? ownSymbols(scope);
  const incomplete = mayExportMore(items[0], imports);
  const sameInterface = previous?.name === name && previous.interface.incomplete === incomplete
    && sameElements(previous.interface.exports, exports);
  const exported: ModuleInterface = sameInterface ? previous.interface : { name, exports, incomplete };
  return {
    name,
    items,
    definitions,
    importedAssumptions,
    interface: exported,
    incomplete: imports.incomplete,
    scope,
    problems: [...imports.problems, ...problems],
  };
}

function hasSameSurroundings({ name, scope }: Resolution, source: ModuleSource): boolean {
  const earlier = scope.imports.imports;
  return name === source.name && scope.capitalisedVariables === source.capitalisedVariables
    && earlier.length === source.imports.length
    && source.imports.every((imported, index) =>
      imported.item === earlier[index].item && imported.interface === earlier[index].interface);
}

function mayExportMore(first: ResolvedItem | undefined, imports: ImportScope): true | undefined {
  const declaration = first?.syntax.declaration;
  if (declaration?.kind === 'broken') return declaration.resembles === 'module-header' || undefined;
  if (declaration?.kind !== 'module-header') return undefined;
  const passesImportsOn = declaration.exports?.some(({ kind }) => kind === 'module-export');
  return (imports.incomplete && (passesImportsOn || first!.unknown.length > 0)) || undefined;
}
