import { applied, follow, resolve, type Type, type TypeVariable } from './type.js';

/** The most distinct parts that a scheme or synonym may have. A few lines of code can ask for billions. */
const partLimit = 10_000;

/** Most types are tiny, so a walk starts to remember shared parts only after this many steps. */
export const stepsWithoutMemory = 32;

/** Visits the parts of a type from left to right, parents first. It may skip a part that it has visited. */
export function forEachPart(root: Type, visit: (part: Type) => void): void {
  const pending = [root];
  let visited: Set<Type> | undefined;
  for (let steps = 0; pending.length > 0; steps++) {
    const node = follow(pending.pop()!);
    if (steps === stepsWithoutMemory) visited = new Set();
    if (visited?.has(node)) continue;
    visited?.add(node);
    const part = resolve(node);
    visit(part);
    if (part.kind === 'application') pending.push(part.argument, part.callee);
    if (part.kind === 'constructor') for (let at = part.args.length - 1; at >= 0; at--) pending.push(part.args[at]);
  }
}

/** Replaces each parameter and unbound variable. What was shared stays shared. */
export function mapLeaves(root: Type, replace: (leaf: Type) => Type): Type {
  let steps = 0;
  let copies: Map<Type, Type> | undefined;
  const map = (given: Type): Type => {
    const node = follow(given);
    if (node.kind !== 'constructor' && node.kind !== 'application') return replace(node);
    if (steps++ === stepsWithoutMemory) copies = new Map();
    let copy = copies?.get(node);
    if (copy) return copy;
    if (node.kind === 'application') {
      copy = applied(map(node.callee), map(node.argument));
    } else {
      const { name, synonym } = node;
      const args = node.args.map(map);
      if (synonym?.args.length) {
        copy = { kind: 'constructor', name, args, synonym: { name: synonym.name, args: synonym.args.map(map) } };
      } else {
        copy = args.every((arg, index) => arg === node.args[index]) ? node : { ...node, args };
      }
    }
    copies?.set(node, copy);
    return copy;
  };
  return map(root);
}

/** Puts `args` in for the parameters. */
export function substitute(type: Type, args: readonly Type[]): Type {
  return args.length === 0 ? type : mapLeaves(type, (leaf) => (leaf.kind === 'parameter' ? args[leaf.index] : leaf));
}

/** The unbound variables, in order of occurrence. */
export function variablesOf(type: Type): Set<TypeVariable> {
  const variables = new Set<TypeVariable>();
  forEachPart(type, (part) => part.kind === 'variable' && variables.add(part));
  return variables;
}

export function parametersOf(type: Type): Set<number> {
  const indices = new Set<number>();
  forEachPart(type, (part) => part.kind === 'parameter' && indices.add(part.index));
  return indices;
}

export function hasUnknownPart(type: Type): boolean {
  let found = false;
  forEachPart(type, (part) => (found ||= part.kind === 'unknown'));
  return found;
}

export function isTooLarge(type: Type): boolean {
  let parts = 0;
  forEachPart(type, () => parts++);
  return parts > partLimit;
}

/** Whether two pieces of JSON, such as schemes, are equal. It compares shared parts once. */
export function sameData(first: unknown, second: unknown): boolean {
  const compared = new Map<object, object>();
  const pending = [[first, second]];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [left, right] = pair;
    if (left === right) continue;
    if (!isRecord(left) || !isRecord(right)) return false;
    if (compared.get(left) === right) continue;
    compared.set(left, right);
    const keys = Object.keys(left);
    if (keys.length !== Object.keys(right).length) return false;
    for (const key of keys) pending.push([left[key], right[key]]);
  }
  return true;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}
