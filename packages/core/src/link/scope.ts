import type { Code, Local } from './code.js';
import type { DictionaryScope, KnownDictionary } from './dictionaries.js';
import type { Routine } from './routine.js';

/** A local value, or a local function, which is made for each choice of dictionaries. */
export type Meaning = Local | ((dictionaries: KnownDictionary[]) => Routine);

export interface Scope {
  readonly names: ReadonlyMap<string, Meaning>;
  readonly outer: Scope | undefined;
  readonly dictionaries: DictionaryScope;
  /** Where the innermost rigid case goes on when a branch's guards fail. */
  readonly nextBranch: (() => Code) | undefined;
}

export function topScope(dictionaries: DictionaryScope): Scope {
  return { names: new Map(), outer: undefined, dictionaries, nextBranch: undefined };
}

export function extend(outer: Scope, names: ReadonlyMap<string, Meaning>, changes?: Partial<Scope>): Scope {
  return { ...outer, names, outer, ...changes };
}

export function lookUp(scope: Scope, name: string): Meaning {
  for (let each: Scope | undefined = scope; each !== undefined; each = each.outer) {
    const meaning = each.names.get(name);
    if (meaning !== undefined) return meaning;
  }
  throw new Error(`The variable ${name} is not bound.`);
}
