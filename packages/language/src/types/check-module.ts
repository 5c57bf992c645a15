import type { Problem } from '../diagnostics/index.js';
import type { Definition, ResolvedItem, ResolvedModule } from '../names/index.js';
import { type Declarations, declareModule, declaresTypes } from './declarations/declare-module.js';
import { TypeReader } from './declarations/type-reader.js';
import { Environment } from './environment.js';
import type { Fact, TypeInterface } from './facts.js';
import { sameData } from './traversal.js';
import { type Scheme, unknownScheme } from './type.js';
import { inferUnit, sourcesOf, type Unit, unitsOf } from './units.js';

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

/** What checking a signature or a unit gave. It holds while its sources and the facts that it read stay the same. */
interface Result extends Findings {
  readonly sources: readonly object[];
  readonly reads: readonly string[];
}

interface Findings {
  readonly problems: readonly Problem[];
  readonly schemes: readonly Scheme[];
}

const none: readonly never[] = [];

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

/** Checks the code of a module, and takes from its previous version what still holds. */
class Checker {
  readonly problems: Problem[] = [];
  readonly results = new Map<object, Result>();
  changedFacts = false;

  constructor(
    readonly environment: Environment,
    private readonly previous: TypedModule | undefined,
  ) {}

  /** An equal fact keeps its identity, so that what depends on it need not be checked again. */
  define(key: string, fact: Fact): Fact {
    const old = this.previous?.environment.own.get(key);
    const kept = old !== undefined && (old === fact || sameData(old, fact)) ? old : fact;
    this.changedFacts ||= kept !== old;
    this.environment.own.set(key, kept);
    return kept;
  }

  readSignature({ signature, symbol }: Definition): void {
    if (!signature) return;
    const { schemes } = this.reuseOrCheck(signature.declaration, [signature.item], () => {
      const problems: Problem[] = [];
      const scheme = new TypeReader(this.environment, signature.item, problems).readScheme(signature.declaration.type);
      return { problems, schemes: [scheme] };
    });
    this.define(symbol.id, schemes[0]);
  }

  checkUnit(unit: Unit): void {
    const sources = sourcesOf(unit);
    const inferred = unit.kind === 'functions' && !unit.functions[0].signature ? unit.functions : none;
    const inputs = unit.kind === 'instance' ? [...sources, ...this.headOf(unit)] : sources;
    const { schemes } = this.reuseOrCheck(sources[0], inputs, () => {
      const { problems, typings } = inferUnit(unit, this.environment);
      return { problems, schemes: inferred.map(({ symbol }) => typings.get(symbol.id)?.scheme ?? unknownScheme) };
    });
    inferred.forEach(({ symbol }, index) => this.define(symbol.id, schemes[index]));
  }

  private headOf({ declared }: Unit & { kind: 'instance' }): object[] {
    return declared ? [this.environment.instance(declared.info.class, declared.info.type)!] : [];
  }

  private reuseOrCheck(key: object, sources: readonly object[], check: () => Findings): Result {
    let result = this.results.get(key);
    if (result) return result;
    result = this.previous?.cache.results.get(key);
    if (!result || !sameElements(result.sources, sources) || !result.reads.every((read) => this.isUnchanged(read))) {
      const { result: { problems, schemes }, reads } = this.environment.recording(check);
      result = { sources, reads, problems: problems.length ? problems : none, schemes: schemes.length ? schemes : none };
    }
    this.results.set(key, result);
    for (const problem of result.problems) this.problems.push(problem);
    return result;
  }

  private isUnchanged(key: string): boolean {
    return this.environment.fact(key) === this.previous!.environment.fact(key);
  }
}

function sameElements(first: readonly object[], second: readonly object[]): boolean {
  return first.length === second.length && first.every((element, index) => element === second[index]);
}
