import type { Problem } from '../diagnostics/index.js';
import { sameElements } from '../names/definitions.js';
import type { ResolvedItem, ResolvedModule } from '../names/index.js';
import { Checker, type Result } from './checker.js';
import { type Declarations, declareModule, declaresTypes } from './declarations/declare-module.js';
import { Environment } from './environment.js';
import type { TypeInterface } from './facts.js';
import { type Unit, unitsOf } from './units.js';

/**
 * A module whose types are checked. It keeps only top-level types and errors: what is inside a declaration is inferred
 * again when the editor or a goal asks for it.
 */
export interface TypedModule {
  readonly resolved: ResolvedModule;
  readonly problems: readonly Problem[];
  /** The very same object as the previous version's, if an edit changed no type. */
  readonly interface: TypeInterface;
  readonly environment: Environment;
  readonly declarations: Declarations;
  readonly units: readonly Unit[];
  /** For the next version. */
  readonly cache: Cache;
}

interface Cache {
  readonly imports: readonly TypeInterface[];
  readonly declaringItems: readonly ResolvedItem[];
  /** By the first of their sources, or for a signature by its node. */
  readonly results: ReadonlyMap<object, Result>;
}

/** `imports` are those of all modules that it imports, directly or not. `previous` is its last version. */
export function checkModule(
  resolved: ResolvedModule,
  imports: readonly TypeInterface[],
  previous?: TypedModule,
): TypedModule {
  const earlier = previous?.resolved.name === resolved.name ? previous : undefined;
  const sameImports = earlier && sameElements(earlier.cache.imports, imports);
  const imported = sameImports ? earlier.environment.imported : new Map(imports.flatMap(({ facts }) => facts));
  const declaringItems = resolved.items.filter(declaresTypes);
  const sameDeclarations = sameImports && earlier.resolved.incomplete === resolved.incomplete
    && sameElements(earlier.cache.declaringItems, declaringItems);
  const declarations = sameDeclarations ? earlier.declarations : declareModule(resolved, declaringItems, imported);

  const checker = new Checker(new Environment(resolved.name, imported), earlier);
  for (const [key, fact] of declarations.facts) checker.define(key, fact);
  for (const definition of resolved.definitions.values()) checker.readSignature(definition);
  const units = unitsOf(resolved, declarations.instances.values());
  for (const unit of units) checker.checkUnit(unit);

  const { environment, results } = checker;
  const unchanged = earlier && !checker.changedFacts && earlier.environment.own.size === environment.own.size;
  return {
    resolved,
    problems: [...declarations.problems, ...checker.problems],
    interface: unchanged ? earlier.interface : { module: resolved.name, facts: [...environment.own] },
    environment,
    declarations,
    units,
    cache: { imports, declaringItems, results },
  };
}
