import { forEachPart, stepsWithoutMemory, variablesOf } from './traversal.js';
import {
  type AppliedType,
  constructed,
  follow,
  resolve,
  type RigidVariable,
  type Type,
  type TypeVariable,
  unknownType,
} from './type.js';

/** Why two types do not unify. */
export type Clash =
  | { readonly reason: 'different'; readonly parts: readonly [Type, Type] }
  | { readonly reason: 'infinite' }
  /** A variable of a signature would be tied to a type from outside the definition. */
  | { readonly reason: 'escape'; readonly rigid: RigidVariable };

/** Binds type variables, and can take bindings back. */
export class Unifier {
  /** Set once an unknown type has been unified. A variable may then be open only because of the error behind that. */
  metUnknown = false;
  private readonly trail: { variable: TypeVariable; numeric: boolean }[] = [];

  constructor(private readonly isNumberType: (name: string) => boolean = () => true) {}

  /** On a clash it binds nothing. */
  unify(first: Type, second: Type): Clash | undefined {
    const checkpoint = this.checkpoint();
    const pending = [first, second];
    let done: Map<Type, Set<Type>> | undefined;
    for (let steps = 0; pending.length > 0; steps++) {
      const right = follow(pending.pop()!);
      const left = follow(pending.pop()!);
      if (steps === stepsWithoutMemory) done = new Map();
      if (left === right || done?.get(left)?.has(right)) continue;
      done?.set(left, (done.get(left) ?? new Set<Type>()).add(right));
      const clash = this.unifyTops(resolve(left), resolve(right), pending);
      if (clash) {
        this.undo(checkpoint);
        return clash;
      }
    }
    return undefined;
  }

  wouldUnify(first: Type, second: Type): boolean {
    const checkpoint = this.checkpoint();
    const clash = this.unify(first, second);
    this.undo(checkpoint);
    return !clash;
  }

  /** Makes the variable unknown, so that it causes no further error. */
  giveUp(variable: TypeVariable): void {
    this.bind(variable, unknownType);
  }

  markNumeric(variable: TypeVariable): void {
    if (variable.numeric) return;
    this.remember(variable);
    variable.numeric = true;
  }

  checkpoint(): number {
    return this.trail.length;
  }

  undo(checkpoint: number): void {
    while (this.trail.length > checkpoint) {
      const { variable, numeric } = this.trail.pop()!;
      variable.binding = undefined;
      variable.numeric = numeric;
    }
  }

  /** Adds the pairs of parts that are still to be unified to `pending`. */
  private unifyTops(left: Type, right: Type, pending: Type[]): Clash | undefined {
    this.metUnknown ||= left.kind === 'unknown' || right.kind === 'unknown';
    if (left.kind === 'variable' && right.kind === 'variable') return this.merge(left, right);
    if (left.kind === 'variable') return this.bind(left, right);
    if (right.kind === 'variable') return this.bind(right, left);
    if (left.kind === 'unknown' || right.kind === 'unknown') {
      const [unknown, other] = left.kind === 'unknown' ? [left, right] : [right, left];
      for (const variable of variablesOf(other)) this.bind(variable, unknown);
      return undefined;
    }
    if (left.kind === 'constructor' && right.kind === 'constructor') {
      if (left.name !== right.name || left.args.length !== right.args.length) return different(left, right);
      for (let index = left.args.length - 1; index >= 0; index--) pending.push(left.args[index], right.args[index]);
      return undefined;
    }
    if (left.kind === 'parameter' && right.kind === 'parameter' && left.index === right.index) return undefined;
    const leftParts = asApplication(left);
    const rightParts = asApplication(right);
    if (!leftParts || !rightParts) return different(left, right);
    pending.push(leftParts.argument, rightParts.argument, leftParts.callee, rightParts.callee);
    return undefined;
  }

  private merge(first: TypeVariable, second: TypeVariable): undefined {
    const [bound, kept] = first.rank < second.rank ? [first, second] : [second, first];
    if (bound.rank === kept.rank) kept.rank++;
    kept.level = Math.min(kept.level, bound.level);
    if (bound.numeric) this.markNumeric(kept);
    this.remember(bound);
    bound.binding = kept;
  }

  private bind(variable: TypeVariable, type: Type): Clash | undefined {
    if (variable.numeric && type.kind === 'constructor' && !this.isNumberType(type.name)) {
      return different(variable, type);
    }
    let clash: Clash | undefined;
    forEachPart(type, (part) => {
      if (part === variable) clash = { reason: 'infinite' };
      else if (part.kind === 'variable') part.level = Math.min(part.level, variable.level);
      else if (part.kind === 'rigid' && part.level > variable.level) clash = { reason: 'escape', rigid: part };
    });
    if (clash) return clash;
    this.remember(variable);
    variable.binding = type;
    return undefined;
  }

  private remember(variable: TypeVariable): void {
    this.trail.push({ variable, numeric: variable.numeric });
  }
}

function asApplication(type: Type): AppliedType | undefined {
  if (type.kind === 'application') return type;
  if (type.kind !== 'constructor' || type.args.length === 0) return undefined;
  return { kind: 'application', callee: constructed(type.name, type.args.slice(0, -1)), argument: type.args.at(-1)! };
}

function different(left: Type, right: Type): Clash {
  return { reason: 'different', parts: [left, right] };
}
