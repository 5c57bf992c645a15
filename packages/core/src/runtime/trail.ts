/**
 * The trail is a tree of changes to the graph, and each branch of a search is a path in it. Moving to another
 * position undoes changes up to the fork and redoes those beyond it, so a branch can be set aside and taken up later.
 */
import type { Cell, Epoch, Value } from './values.js';

export class Trail {
  position: Change = new Start();

  /** Records a change that has just been made. */
  record(change: Change): void {
    change.parent = this.position;
    change.depth = this.position.depth + 1;
    this.position = change;
  }

  /** Returns how many changes were undone or redone. */
  moveTo(target: Change): number {
    const start = this.position;
    if (start === target) return 0;
    let here = start;
    this.position = target;
    for (; here.depth > target.depth; here = here.parent!) here.swap();
    if (here === target) return start.depth - here.depth;

    const redone: Change[] = [];
    for (let there = target; there !== here; there = there.parent!) {
      if (here.depth === there.depth) {
        here.swap();
        here = here.parent!;
      }
      redone.push(there);
    }
    for (let index = redone.length - 1; index >= 0; index--) redone[index].swap();
    return start.depth - here.depth + redone.length;
  }

  /** Drops the history. No saved position may be used after this. */
  forget(): void {
    this.position = new Start();
  }
}

/** Holds the state that is not in the graph at present: the old one while it is applied, the new one while undone. */
export abstract class Change {
  parent: Change | undefined = undefined;
  depth = 0;
  abstract swap(): void;
}

export class CellChange extends Change {
  /** `cell` is cleared to cancel the change. */
  constructor(public cell: Cell | undefined, public status: Epoch, public value: Value | undefined) {
    super();
  }

  override swap(): void {
    const { cell, status, value } = this;
    if (cell === undefined) return;
    this.status = cell.status;
    this.value = cell.value;
    cell.status = status;
    cell.value = value;
  }
}

export class FieldChange<Target, Key extends keyof Target> extends Change {
  constructor(private readonly target: Target, private readonly key: Key, private value: Target[Key]) {
    super();
  }

  override swap(): void {
    const { target, key, value } = this;
    this.value = target[key];
    target[key] = value;
  }
}

export class MapChange<Key, Item> extends Change {
  constructor(private readonly map: Map<Key, Item | undefined>, private readonly key: Key, private item?: Item) {
    super();
  }

  override swap(): void {
    const { map, key, item } = this;
    this.item = map.get(key);
    map.set(key, item);
  }
}

class Start extends Change {
  override swap(): void {}
}
