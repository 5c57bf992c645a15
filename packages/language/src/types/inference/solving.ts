import type { Dictionary } from '@cocurry/core';
import type { Environment } from '../environment.js';
import { instanceName } from '../facts.js';
import { classes } from '../prelude.js';
import { substitute } from '../traversal.js';
import {
  type Constraint,
  type ConstructedType,
  follow,
  headOf,
  resolve,
  type RigidVariable,
  type Type,
} from '../type.js';
import type { Inference } from './inference.js';
import { describeMissingConstraint, describeMissingInstance } from '../messages/constraints.js';
import type { Given, Need } from './needs.js';

/**
 * Meets needs by instances and signatures, and reports those that cannot be met. Gives the rest, which wait for a
 * type variable, once each.
 */
export function simplify(inference: Inference, needs: readonly Need[]): Need[] {
  const waiting: Need[] = [];
  const seen = new Map<Type, Need[]>();
  const pending = needs.toReversed();
  for (let need = pending.pop(); need; need = pending.pop()) {
    const head = headOf(need.type);
    const key = head.kind === 'variable' ? head : follow(need.type);
    const earlier = seen.get(key) ?? [];
    const twin = findTwin(earlier, need);
    if (twin) {
      need.solution = { kind: 'same', as: twin };
      continue;
    }
    earlier.push(need);
    seen.set(key, earlier);
    if (head.kind === 'unknown' || need.class === classes.unknown) need.solution = { kind: 'excused' };
    else if (head.kind === 'constructor') pending.push(...meetByInstance(inference, need, head).toReversed());
    else if (head.kind === 'rigid') meetBySignature(inference, need, head);
    else waiting.push(need);
  }
  return waiting;
}

/** The constraint that a dictionary parameter stands for, and those that its superclasses add. */
export function givensOf(environment: Environment, constraint: Constraint, name: string): Given[] {
  return [...environment.ancestry(constraint.class)].map(([className, path]) => ({
    class: className,
    type: constraint.type,
    dictionary: path.reduce<Dictionary>(
      (of, superclass) => ({ kind: 'superclass', class: superclass, of }),
      { kind: 'parameter', name },
    ),
  }));
}

/** Whether two constrained types, such as `a` or `m a`, are known to be equal. */
export function sameType(first: Type, second: Type): boolean {
  if (follow(first) === follow(second)) return true;
  const compared = new Map<Type, Type>();
  const pending = [[first, second]];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [one, other] = pair.map(follow);
    if (one === other || compared.get(one) === other) continue;
    compared.set(one, other);
    const [left, right] = [resolve(one), resolve(other)];
    if (left.kind === 'application' && right.kind === 'application') {
      pending.push([left.callee, right.callee], [left.argument, right.argument]);
    } else if (left.kind === 'constructor' && right.kind === 'constructor') {
      if (left.name !== right.name || left.args.length !== right.args.length) return false;
      left.args.forEach((arg, index) => pending.push([arg, right.args[index]]));
    } else return false;
  }
  return true;
}

function findTwin(earlier: readonly Need[], need: Need): Need | undefined {
  return earlier.find((other) => other.class === need.class && sameType(other.type, need.type));
}

/** Gives the needs of the instance's context. */
function meetByInstance(inference: Inference, need: Need, type: ConstructedType): Need[] {
  const { environment } = inference;
  const instance = environment.instance(need.class, type.name);
  if (!instance || instance.parameters.length !== type.args.length) {
    need.solution = { kind: 'excused' };
    if (!need.scope.failed && !instance && !environment.excusesInstance(need.class, type.name)) {
      const { problem, gist } = describeMissingInstance(need);
      inference.report(problem, gist, need.scope);
    }
    return [];
  }
  const args = instance.context.map((constraint): Need => (
    { ...need, class: constraint.class, type: substitute(constraint.type, type.args), parent: need }
  ));
  need.solution = { kind: 'instance', name: instanceName(need.class, type.name), args };
  return args;
}

function meetBySignature(inference: Inference, need: Need, rigid: RigidVariable): void {
  const facts = inference.rigids.get(rigid)!;
  const candidates = facts.givens.filter((given) => given.class === need.class);
  const given = candidates.find(({ type }) => sameType(type, need.type))
    ?? candidates.find(({ type }) => inference.fits(type, need.type));
  need.solution = given ? { kind: 'given', dictionary: given.dictionary } : { kind: 'excused' };
  if (given || need.scope.failed || facts.givens.some((other) => other.class === classes.unknown)) return;
  const { problem, gist } = describeMissingConstraint(need, rigid, facts);
  inference.report(problem, gist, need.scope);
}
