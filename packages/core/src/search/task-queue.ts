import type { Branch } from '../runtime/state.js';

/** A part of the goal's search that is explored depth first. All its branches have taken the same number of laps. */
export class Task {
  /** The newest is last. */
  readonly branches: Branch[];
  /** Lower goes first. */
  rank = 0;
  /** Breaks ties. */
  arrival = 0;

  /** `turns` is how often its line of branches has been interrupted. */
  constructor(readonly laps: number, branch?: Branch, readonly turns = 0) {
    this.branches = branch === undefined ? [] : [branch];
  }
}

/** Waiting tasks of one branch each: by laps, then breadth first. A task ages with each turn, so none starves. */
export class TaskQueue {
  size = 0;
  /** A binary heap for each number of laps that has a task. */
  private readonly heaps = new Map<number, Task[]>();
  private arrivals = 0;
  private lastLaps = 0;

  /** `Infinity` if there is no task. */
  get fewestLaps(): number {
    return this.lapsAbove(-1);
  }

  add(task: Task): void {
    task.rank = task.branches[0].depth + task.turns;
    task.arrival = this.arrivals++;
    this.size++;
    const heap = this.heaps.get(task.laps) ?? [];
    this.heaps.set(task.laps, heap);
    let index = heap.length;
    for (; index > 0 && precedes(task, heap[index - 1 >> 1]); index = index - 1 >> 1) {
      heap[index] = heap[index - 1 >> 1];
    }
    heap[index] = task;
  }

  take(laps: number): Task | undefined {
    const heap = this.heaps.get(laps);
    if (heap === undefined) return undefined;
    this.size--;
    const [first] = heap;
    const last = heap.pop()!;
    if (heap.length === 0) this.heaps.delete(laps);
    else siftDown(heap, last);
    return first;
  }

  /** Takes from each number of laps in turn. */
  takeInRotation(): Task | undefined {
    const next = this.lapsAbove(this.lastLaps);
    this.lastLaps = next === Infinity ? this.fewestLaps : next;
    return this.take(this.lastLaps);
  }

  private lapsAbove(bound: number): number {
    let fewest = Infinity;
    for (const laps of this.heaps.keys()) if (laps > bound && laps < fewest) fewest = laps;
    return fewest;
  }
}

function siftDown(heap: Task[], task: Task): void {
  let index = 0;
  for (let child = 1; child < heap.length; child = 2 * index + 1) {
    if (child + 1 < heap.length && precedes(heap[child + 1], heap[child])) child++;
    if (!precedes(heap[child], task)) break;
    heap[index] = heap[child];
    index = child;
  }
  heap[index] = task;
}

function precedes(task: Task, other: Task): boolean {
  return task.rank < other.rank || task.rank === other.rank && task.arrival < other.arrival;
}
