/** Keys for ground values. Equal finite values get equal keys; a node on a cycle is known by its identity. */
import { FUEL, type Machine } from '../runtime/machine.js';
import {
  Cell, childrenOf, Closure, Data, Float, hasFailed, isPending, makeData, NO_PARENT, Opaque, type Value,
} from '../runtime/values.js';
import { isOwn } from '../search/narrowing.js';
import { attempt } from '../search/speculation.js';

export interface Key {
  readonly text: string;
  /** An equal value that is the same in every branch and every search. */
  readonly value: Value;
}

/** A cell has to be evaluated first, or has failed. */
export type Obstacle = Cell | 'unkeyable';

/** One value may need so many calls evaluated. More suggest an endless one. */
const MAX_EVALUATIONS = 100_000;
/** Cycles that are built anew for each call never get the same key, so there is a bound on them. */
const MAX_CYCLIC_VALUES = 64;

export class Keys {
  private readonly byNode = new Map<Value, Key>();
  private readonly byShape = new Map<string, Key>();
  private readonly symbols = new Map<object, number>();
  private cyclicValues = 0;

  constructor(private readonly machine: Machine) {}

  idOf(symbol: object): number {
    if (!this.symbols.has(symbol)) this.symbols.set(symbol, this.symbols.size);
    return this.symbols.get(symbol)!;
  }

  keyOf(root: Value): Key | Obstacle {
    const top = this.machine.follow(root);
    if (typeof top !== 'object') return atomicKey(top);
    return this.byNode.get(top) ?? this.traverse(top);
  }

  /** Keys are kept by node only if no part of the value depends on the branch. */
  private traverse(root: Value): Key | Obstacle {
    const { machine } = this;
    const { version } = machine;
    /** Null while a node's children are being visited. */
    const found = new Map<Value, Key | null>();
    const known = (node: Value): Key | null | undefined =>
      typeof node !== 'object' || node instanceof Float ? atomicKey(node) : this.byNode.get(node) ?? found.get(node);
    const path: { node: Value; keys: Key[] }[] = [];
    let isCyclic = false;
    let evaluations = 0;

    for (let next = root; ;) {
      let node = machine.follow(next);
      if (isPending(node) && isOwn(machine, node) && !(node.procedure!.chooses && node.procedure!.producer)) {
        if (++evaluations > MAX_EVALUATIONS) return 'unkeyable';
        if (attempt(machine, node, FUEL)) node = machine.follow(node);
      }
      if (node instanceof Cell) return isPending(node) || hasFailed(node) ? node : 'unkeyable';
      if (node instanceof Closure && node.procedure.chooses || node instanceof Opaque && node !== NO_PARENT) return 'unkeyable';

      let key = known(node);
      if (key === null) {
        isCyclic = true;
        found.set(node, key = { text: `@${this.idOf(node as object)}`, value: node });
      } else if (key === undefined) {
        found.set(node, null);
        path.push({ node, keys: [] });
      }
      for (let top = path.at(-1); top !== undefined; top = path.at(-1)) {
        if (key !== undefined) top.keys.push(key);
        const children = childrenOf(top.node);
        if (top.keys.length < children.length) {
          next = children[top.keys.length];
          break;
        }
        found.set(top.node, key = found.get(top.node) ?? this.intern(top.node, top.keys));
        path.pop();
      }
      if (path.length > 0) continue;

      const isUniversal = machine.version === version;
      if (isCyclic && (!isUniversal || ++this.cyclicValues > MAX_CYCLIC_VALUES)) return 'unkeyable';
      if (isUniversal) for (const [each, its] of found) this.byNode.set(each, its!);
      return key!;
    }
  }

  private intern(node: Value, children: readonly Key[]): Key {
    const symbol = node instanceof Data ? node.info : node instanceof Closure ? node.procedure : node as object;
    const shape = `${this.idOf(symbol)} ${children.map(child => child.text).join(' ')}`;
    if (!this.byShape.has(shape)) {
      const parts = children.map(child => child.value);
      const value = node instanceof Data ? makeData(node.info, parts)
        : node instanceof Closure ? new Closure(node.procedure, parts) : node;
      const key = { text: `#${this.byShape.size}`, value };
      this.byShape.set(shape, key);
      this.byNode.set(value, key);
    }
    return this.byShape.get(shape)!;
  }
}

export function isKey(found: Key | Obstacle): found is Key {
  return found !== 'unkeyable' && !(found instanceof Cell);
}

function atomicKey(value: number | bigint | string | Float): Key {
  return { text: value instanceof Float ? `f${value.value}` : typeof value === 'string' ? `'${value.codePointAt(0)}` : `${value}`, value };
}
