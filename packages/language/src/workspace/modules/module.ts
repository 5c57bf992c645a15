import type { FunctionShape } from '../../checks/assumptions.js';
import type { Diagnostic, Location } from '../../diagnostics/index.js';
import type { GlobalSymbol, ModuleInterface } from '../../names/index.js';
import type { TypeInterface } from '../../types/index.js';
import type { SymbolDescription } from '../api.js';

/** One version of a module as its importers see it, whether it is read from source or precompiled. */
export interface Module {
  readonly name: string;
  readonly file: string;
  /** All that it imports, however indirectly, each after its own imports. No two have one name. */
  readonly dependencies: readonly Module[];
  readonly interface: ModuleInterface;
  readonly types: TypeInterface;
  readonly assumptions: readonly StatedAssumption[];
  readonly errors: readonly Diagnostic[];
  /** These two take a symbol that the module itself declares. */
  shapeOf(symbol: GlobalSymbol): FunctionShape | undefined;
  declarationOf(symbol: GlobalSymbol): DeclarationFacts | undefined;
}

export interface StatedAssumption {
  /** The id of the function that it is about. */
  readonly function: string;
  readonly text: string;
  readonly location: Location;
}

/** What can be said of a symbol from its declaration alone. */
export type DeclarationFacts =
  Pick<SymbolDescription, 'declaration' | 'documentation' | 'location' | 'definitionalTree'>;
