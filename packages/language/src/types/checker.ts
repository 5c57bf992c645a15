import type { Problem } from '../diagnostics/index.js';
import { sameElements } from '../names/definitions.js';
import type { Definition } from '../names/index.js';
import type { TypedModule } from './check-module.js';
import { TypeReader } from './declarations/type-reader.js';
import { Environment } from './environment.js';
import type { Fact } from './facts.js';
import { sameData } from './traversal.js';
import { type Scheme, unknownScheme } from './type.js';
import { inferUnit, sourcesOf, type Unit } from './units.js';

/** What checking a signature or a unit gave. It holds while its sources and the facts that it read stay the same. */
export interface Result extends Findings {
  readonly sources: readonly object[];
  readonly reads: readonly string[];
}

interface Findings {
  readonly problems: readonly Problem[];
  readonly schemes: readonly Scheme[];
}

const none: readonly never[] = [];

/** Checks the code of a module, and takes from its previous version what still holds. */
export class Checker {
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
      result = {
        sources,
        reads,
        problems: problems.length ? problems : none,
        schemes: schemes.length ? schemes : none,
      };
    }
    this.results.set(key, result);
    for (const problem of result.problems) this.problems.push(problem);
    return result;
  }

  private isUnchanged(key: string): boolean {
    return this.environment.fact(key) === this.previous!.environment.fact(key);
  }
}
