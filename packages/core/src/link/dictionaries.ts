/** Dictionaries exist only while linking. Each function is specialised to those that it is used with. */
import type { Dictionary, Instance } from '../program/program.js';
import type { Definitions } from './definitions.js';

/** A dictionary without parameters. Equal ones are one object. */
export interface KnownDictionary {
  readonly id: number;
  readonly instance: Instance;
  readonly args: readonly KnownDictionary[];
  readonly depth: number;
}

export type DictionaryScope = ReadonlyMap<string, KnownDictionary>;

export class Dictionaries {
  private readonly known = new Map<string, KnownDictionary>();

  constructor(private readonly definitions: Definitions) {}

  resolveAll(dictionaries: readonly Dictionary[] = [], scope: DictionaryScope): KnownDictionary[] {
    if (dictionaries.length === 0) return [];
    // They may share parts, which must not be resolved again.
    const resolved = new Map<Dictionary, KnownDictionary>();
    const resolve = (dictionary: Dictionary): KnownDictionary => {
      if (dictionary.kind === 'parameter') return scope.get(dictionary.name)!;
      if (!resolved.has(dictionary)) {
        resolved.set(dictionary, dictionary.kind === 'instance'
          ? this.intern(dictionary.name, dictionary.args.map(resolve))
          : this.superclass(resolve(dictionary.of), dictionary.class));
      }
      return resolved.get(dictionary)!;
    };
    return dictionaries.map(resolve);
  }

  /** Resolves dictionaries that stand in the declaration of an instance. */
  within(owner: KnownDictionary, dictionaries: readonly Dictionary[]): KnownDictionary[] {
    return this.resolveAll(dictionaries, bindDictionaries(owner.instance.dictionaries, owner.args));
  }

  private superclass(of: KnownDictionary, name: string): KnownDictionary {
    return this.within(of, [of.instance.superclasses.find(each => each.class === name)!.dictionary])[0];
  }

  private intern(name: string, args: KnownDictionary[]): KnownDictionary {
    const key = keyOf(name, args);
    if (!this.known.has(key)) {
      const instance = this.definitions.instance(name);
      this.known.set(key, { id: this.known.size, instance, args, depth: depthOf(args) + 1 });
    }
    return this.known.get(key)!;
  }
}

export function bindDictionaries(
  names: readonly string[], dictionaries: readonly KnownDictionary[], outer: DictionaryScope = new Map(),
): DictionaryScope {
  if (names.length === 0) return outer;
  return new Map([...outer, ...names.map((name, index) => [name, dictionaries[index]] as const)]);
}

export function keyOf(name: string, dictionaries: readonly KnownDictionary[]): string {
  return dictionaries.length === 0 ? name : `${name} ${dictionaries.map(each => each.id)}`;
}

export function depthOf(dictionaries: readonly KnownDictionary[]): number {
  return dictionaries.reduce((depth, each) => Math.max(depth, each.depth), 0);
}
