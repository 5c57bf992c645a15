import type { Dictionary, Origin } from '@cocurry/core';
import type { ResolvedItem } from '../names/index.js';
import type { Inference } from '../types/inference/inference.js';
import type { Need } from '../types/inference/needs.js';

/** Where an offset of an item lies in its file. Undefined for a goal that is given as text. */
export type Locate = (item: ResolvedItem, offset: number) => Origin | undefined;

/** The state of lowering one unit, whose types are inferred and have no error. */
export class Lowering {
  /** The item that the code at hand stands in. */
  item: ResolvedItem;
  /** The instances and default methods that the code refers to. Its items' `uses` tell all else that it needs. */
  readonly references = new Set<string>();
  /** Set if the code lacks an instance, because of an error elsewhere. It must not be run then. */
  lacksInstance = false;
  private readonly dictionaries = new Map<Need, Dictionary>();
  private nameCount = 0;

  constructor(
    readonly inference: Inference,
    private readonly locate: Locate,
  ) {
    this.item = inference.item;
  }

  freshName(): string {
    return `%${++this.nameCount}`;
  }

  /** To be spread into a rule or function. */
  originAt(offset: number): { origin?: Origin } {
    const origin = this.locate(this.item, offset);
    return origin ? { origin } : {};
  }

  /** The dictionaries that a syntax node passes. */
  evidenceOf(node: object): Dictionary[] {
    return this.inference.evidence.get(node)?.map((need) => this.dictionaryFor(need)) ?? [];
  }

  /** The names of the dictionaries that a function, instance, assumption or annotation takes. */
  parametersOf(owner: object): string[] {
    return this.inference.dictionaryParameters.get(owner) ?? [];
  }

  private dictionaryFor(need: Need): Dictionary {
    const { solution } = need;
    if (solution?.kind === 'same') return this.dictionaryFor(solution.as);
    if (solution?.kind === 'given') return solution.dictionary;
    if (solution?.kind !== 'instance') {
      this.lacksInstance = true;
      return { kind: 'parameter', name: '%missing' };
    }
    let dictionary = this.dictionaries.get(need);
    if (!dictionary) {
      dictionary = { kind: 'instance', name: solution.name, args: solution.args.map((arg) => this.dictionaryFor(arg)) };
      this.dictionaries.set(need, dictionary);
      this.references.add(solution.name);
    }
    return dictionary;
  }
}
