import { join } from 'node:path';
import type { FunctionShape } from '../../checks/assumptions.js';
import { type GlobalSymbol, type ModuleInterface, type Namespace, namespaceOf } from '../../names/index.js';
import type { TypeInterface } from '../../types/index.js';
import type { DeclarationFacts, StatedAssumption } from '../modules/module.js';

// The files of the precompiled library. Each module has its source and three JSON files, which are read only as they
// are needed: `summary` to import it, `core` to run it, `details` to describe it. Locations have no file.

export interface LibraryIndex {
  /** For each module, the `keyOf` of all that it exports. */
  readonly modules: readonly (readonly [name: string, exports: readonly string[]])[];
}

export interface ModuleSummary {
  readonly dependencies: readonly string[];
  readonly interface: ModuleInterface;
  readonly types: TypeInterface;
  readonly assumptions: readonly StatedAssumption[];
}

export type ModuleDetails = readonly (readonly [key: string, details: SymbolDetails])[];

export interface SymbolDetails {
  readonly declaration?: DeclarationFacts;
  readonly shape?: FunctionShape;
}

export function indexFileIn(folder: string): string {
  return join(folder, 'index.json');
}

export function keyOf(symbol: GlobalSymbol): string {
  return keyOfName(symbol.name, namespaceOf(symbol));
}

export function keyOfName(name: string, namespace: Namespace): string {
  return namespace === 'type' ? `type ${name}` : name;
}
