import type { Machine } from './machine.js';
import { FieldChange, MapChange } from './trail.js';
import { Data, Opaque, type Epoch, type Field, type Value } from './values.js';

/** How many nodes a traversal visits before it starts to remember them. Most end sooner. */
const UNREMEMBERED = 32;

/** A class of nodes in a union-find forest. */
class Mark extends Opaque {
  parent: Mark | undefined = undefined;

  constructor(readonly owner: BranchMap) {
    super();
  }
}

/**
 * What a traversal of the graph has seen. Backtracking into the traversal takes back what it saw since. A node holds
 * its mark in its third field if that is unused, which is much faster than a table.
 */
export class BranchMap {
  private others: Map<Value, Mark | undefined> | undefined = undefined;
  private visited: Mark | undefined = undefined;
  private readonly epoch: Epoch;
  private visits = 0;
  private isClosed = false;

  constructor(private readonly machine: Machine) {
    this.epoch = machine.epoch;
  }

  /** Whether the node is new. */
  visit(node: Value): boolean {
    return ++this.visits < UNREMEMBERED || this.add(node);
  }

  /** As `visit`, but it always remembers. */
  add(node: Value): boolean {
    if (this.has(node)) return false;
    this.mark(node, this.visited ??= new Mark(this));
    return true;
  }

  has(node: Value): boolean {
    return this.markOf(node) !== undefined;
  }

  /** Joins the classes of the two nodes, and says whether they were apart or new. */
  join(left: Value, right: Value): boolean {
    if (++this.visits < UNREMEMBERED) return true;
    const leftClass = this.classOf(left);
    const rightClass = this.classOf(right);
    if (leftClass !== undefined && leftClass === rightClass) return false;
    const joined = rightClass ?? leftClass ?? new Mark(this);
    if (rightClass === undefined) this.mark(right, joined);
    if (leftClass === undefined) this.mark(left, joined);
    else if (leftClass !== joined) this.set(leftClass, 'parent', joined);
    return true;
  }

  /** Lets other traversals overwrite the marks. If a branch comes back to this one, it at worst repeats some work. */
  close(): void {
    this.isClosed = true;
  }

  private classOf(node: Value): Mark | undefined {
    let mark = this.markOf(node);
    while (mark?.parent !== undefined) {
      const { parent } = mark;
      if (parent.parent !== undefined) this.set(mark, 'parent', parent.parent);
      mark = parent.parent ?? parent;
    }
    return mark;
  }

  private markOf(node: Value): Mark | undefined {
    const held = node instanceof Data ? node.c : undefined;
    return held instanceof Mark && held.owner === this ? held : this.others?.get(node);
  }

  private mark(node: Value, mark: Mark): void {
    this.isClosed = false;
    if (node instanceof Data && node.info.arity < 3 && BranchMap.isVacant(node.c)) {
      if (this.isTrailed) this.set(node, 'c', mark);
      else node.c = mark;
      return;
    }
    const others = this.others ??= new Map();
    if (this.isTrailed) this.machine.search.trail.record(new MapChange(others, node));
    others.set(node, mark);
  }

  private set<Target, Key extends keyof Target>(target: Target, key: Key, value: Target[Key]): void {
    if (this.isTrailed) this.machine.search.trail.record(new FieldChange(target, key, target[key]));
    target[key] = value;
  }

  private get isTrailed(): boolean {
    return this.machine.epoch !== this.epoch && this.machine.search.saved;
  }

  private static isVacant(field: Field): boolean {
    return field === undefined || (field as Mark).owner.isClosed;
  }
}
