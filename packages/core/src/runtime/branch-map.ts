import type { Machine } from './machine.js';
import { MapChange } from './trail.js';
import type { Epoch, Value } from './values.js';

/** How many nodes a traversal visits before it starts to remember them. Most end sooner. */
const UNREMEMBERED = 32;

/** What a traversal of the graph has seen. Backtracking into the traversal takes back what it saw since. */
export class BranchMap {
  private map: Map<Value, Value | undefined> | undefined = undefined;
  private readonly epoch: Epoch;
  private visits = 0;

  constructor(private readonly machine: Machine) {
    this.epoch = machine.epoch;
  }

  /** Whether the node is new. */
  visit(node: Value): boolean {
    if (++this.visits < UNREMEMBERED) return true;
    if (this.map?.get(node) !== undefined) return false;
    this.set(node, node);
    return true;
  }

  /** Union-find: joins the classes of the two nodes, and says whether they were apart. */
  join(left: Value, right: Value): boolean {
    if (++this.visits < UNREMEMBERED) return true;
    const leftRoot = this.find(left);
    const rightRoot = this.find(right);
    if (leftRoot === rightRoot) return this.visit(leftRoot);
    this.set(leftRoot, rightRoot);
    return true;
  }

  private find(node: Value): Value {
    const { map } = this;
    if (map === undefined) return node;
    for (let current = node; ;) {
      const parent = map.get(current);
      if (parent === undefined || parent === current) return current;
      const grandparent = map.get(parent);
      if (grandparent === undefined || grandparent === parent) return parent;
      this.set(current, grandparent);
      current = grandparent;
    }
  }

  private set(key: Value, item: Value): void {
    const map = this.map ??= new Map();
    const { epoch, search } = this.machine;
    if (epoch !== this.epoch && search.saved) search.trail.record(new MapChange(map, key, map.get(key)));
    map.set(key, item);
  }
}
