import { shortName } from '../prelude.js';
import { mapLeaves, substitute, variablesOf } from '../traversal.js';
import {
  type Constraint,
  headOf,
  parameter,
  type RigidVariable,
  type Scheme,
  type Type,
  type TypeVariable,
} from '../type.js';
import { applyDefaults, programCandidates } from './defaulting.js';
import type { Inference, Typing } from './inference.js';
import type { Need, RigidFacts } from './needs.js';
import { givensOf, sameType, simplify } from './solving.js';

/** Functions without signatures that call each other. They take the same dictionaries. */
export interface RecursiveGroup {
  /** The types of the functions. */
  readonly general: readonly Type[];
  /** The types of the variables among them, which stay monomorphic, since each stands for one value. */
  readonly monomorphic: readonly Type[];
  /** Filled with one need for each dictionary, for the recursive calls. */
  readonly recursion: Need[];
}

/** Where a scheme comes from that code is checked against. */
export interface Promised extends Pick<RigidFacts, 'signature'> {
  readonly scheme: Scheme;
  /** Such as ``the signature of `f` ``. */
  readonly owner: string;
}

/** Runs `infer` one level deeper, and generalises what it found. Gives a typing for each of `general`. */
export function generalise(
  inference: Inference,
  infer: () => RecursiveGroup,
): { typings: Typing[]; dictionaries: string[] } {
  const outerNeeds = enterLevel(inference);
  const { general, monomorphic, recursion } = infer();
  for (const type of monomorphic) {
    for (const variable of variablesOf(type)) variable.level = Math.min(variable.level, inference.level - 1);
  }
  const own = leaveLevel(inference, outerNeeds, [...general, ...monomorphic]);
  const dictionaries: string[] = [];
  for (const need of leastContext(inference, own, general[0])) {
    dictionaries.push(inference.freshDictionaryName());
    recursion.push(need);
    for (const given of givensOf(inference.environment, need, dictionaries.at(-1)!)) {
      for (const other of own.get(headOf(need.type))!) {
        if (other.class === given.class && sameType(other.type, given.type)) {
          other.solution = { kind: 'given', dictionary: given.dictionary };
        }
      }
    }
  }
  return { typings: general.map((type) => quantify(inference, recursion, type)), dictionaries };
}

/** Runs `check` on the scheme's type, with variables that equal only themselves. Gives the dictionaries it takes. */
export function checkAgainst(
  inference: Inference,
  { scheme, owner, signature }: Promised,
  check: (type: Type, rigids: readonly Type[]) => void,
): { typing: Typing; dictionaries: string[] } {
  const outerNeeds = enterLevel(inference);
  const names = new Set(scheme.parameters);
  const rigids = scheme.parameters.map((name, index): RigidVariable => {
    const isFirst = name !== '' && scheme.parameters.indexOf(name) === index;
    return { kind: 'rigid', name: isFirst ? name : unusedName(names), level: inference.level, owner };
  });
  for (const rigid of rigids) inference.rigids.set(rigid, { givens: [], signature });
  const context = scheme.context.map(({ class: name, type }) => ({ class: name, type: substitute(type, rigids) }));
  const dictionaries = context.map((constraint) => {
    const name = inference.freshDictionaryName();
    const head = headOf(constraint.type);
    if (head.kind === 'rigid')
      inference.rigids.get(head)!.givens.push(...givensOf(inference.environment, constraint, name));
    return name;
  });
  const type = substitute(scheme.type, rigids);
  check(type, rigids);
  leaveLevel(inference, outerNeeds, []);
  return { typing: { scheme, shown: { context, type } }, dictionaries };
}

function enterLevel(inference: Inference): Need[] {
  const outerNeeds = inference.needs;
  inference.needs = [];
  inference.level++;
  return outerNeeds;
}

/**
 * Passes the needs of outer variables on. A variable of this level that is not in all of `types` is ambiguous. Gives
 * the needs of the others, by the variable at their head.
 */
function leaveLevel(inference: Inference, outerNeeds: Need[], types: readonly Type[]): Map<Type, Need[]> {
  const level = inference.level--;
  let waiting = simplify(inference, inference.needs);
  inference.needs = outerNeeds;
  const own = new Map<Type, Need[]>();
  if (waiting.length === 0) return own;
  const counts = new Map<TypeVariable, number>();
  for (const type of types)
    for (const variable of variablesOf(type)) counts.set(variable, (counts.get(variable) ?? 0) + 1);
  const isAmbiguous = (variable: TypeVariable): boolean =>
    variable.level >= level && counts.get(variable) !== types.length;
  while (applyDefaults(inference, waiting, isAmbiguous, programCandidates)) waiting = simplify(inference, waiting);
  for (const need of waiting) {
    const head = headOf(need.type);
    if (![...variablesOf(need.type)].some((variable) => variable.level >= level)) outerNeeds.push(need);
    else own.set(head, [...(own.get(head) ?? []), need]);
  }
  return own;
}

/** Leaves out what a superclass implies, and orders the rest as their variables occur in `type`. */
export function leastContext(
  { environment }: Inference,
  needs: ReadonlyMap<Type, readonly Need[]>,
  type: Type,
): Need[] {
  if (needs.size === 0) return [];
  return [...new Set<Type>([...variablesOf(type), ...needs.keys()])].flatMap((head) => {
    const all = needs.get(head) ?? [];
    const implies = (other: Need, need: Need): boolean =>
      other !== need && environment.ancestry(other.class).has(need.class) && sameType(other.type, need.type);
    return all
      .filter((need) => !all.some((other) => implies(other, need)))
      .sort((first, second) => (shortName(first.class) < shortName(second.class) ? -1 : 1));
  });
}

function quantify({ level }: Inference, needs: readonly Constraint[], type: Type): Typing {
  const parameters = new Map<Type, Type>();
  const toParameter = (leaf: Type): Type => {
    if (leaf.kind !== 'variable' || leaf.level <= level) return leaf;
    if (!parameters.has(leaf)) parameters.set(leaf, parameter(parameters.size));
    return parameters.get(leaf)!;
  };
  const body = mapLeaves(type, toParameter);
  const context = needs.map((need) => ({ class: need.class, type: mapLeaves(need.type, toParameter) }));
  const scheme = { parameters: new Array<string>(parameters.size).fill(''), context, type: body };
  return { scheme, shown: { context: needs, type } };
}

function unusedName(names: Set<string>): string {
  for (let count = 0; ; count++) {
    const name = String.fromCharCode(97 + (count % 26)) + (Math.floor(count / 26) || '');
    if (names.size < names.add(name).size) return name;
  }
}
