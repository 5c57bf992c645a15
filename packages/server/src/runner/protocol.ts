import type { MessagePort } from 'node:worker_threads';
import type { Outcome } from '@cocurry/core';
import type { AnswerReport, Job } from './job.js';
import type { PackedJob } from './packing.js';

/** What a worker starts with. */
export interface WorkerData {
  signals: SharedArrayBuffer;
  /** Brings input, as a string or undefined, while the worker is too busy for its event loop. */
  input: MessagePort;
}

export type Request =
  | { kind: 'load'; libraryFiles: readonly string[] }
  | { kind: 'run'; job: Job | PackedJob };

export type Reply =
  | { kind: 'answer'; answer: AnswerReport }
  | { kind: 'output' | 'debug'; text: string }
  | { kind: 'read' }
  /** `isBloated`: the worker holds so much memory that it should be replaced. */
  | { kind: 'finished'; outcome: Outcome; milliseconds: number; isBloated: boolean };

const cancelledSlot = 0;
const unreadSlot = 1;
const changesSlot = 2;
const megabytesSlot = 3;

/** The shared memory through which the two threads talk while a goal runs. */
export class Signals {
  private readonly slots: Int32Array;
  private readonly times: Float64Array;

  constructor(readonly buffer = new SharedArrayBuffer(24)) {
    this.slots = new Int32Array(buffer, 0, 4);
    this.times = new Float64Array(buffer, 16, 1);
  }

  get isCancelled(): boolean {
    return Atomics.load(this.slots, cancelledSlot) === 1;
  }

  set isCancelled(value: boolean) {
    Atomics.store(this.slots, cancelledSlot, Number(value));
    this.wake();
  }

  /** When, by `sharedNow`, the goal's time is up. It is `Infinity` while the clock stands still. */
  get deadline(): number {
    return this.times[0];
  }

  set deadline(value: number) {
    this.times[0] = value;
  }

  /** The memory that the goal was last seen to use. */
  get megabytes(): number {
    return Atomics.load(this.slots, megabytesSlot);
  }

  set megabytes(value: number) {
    Atomics.store(this.slots, megabytesSlot, value);
  }

  /** How many replies are still on their way. */
  get unread(): number {
    return Atomics.load(this.slots, unreadSlot);
  }

  countSent(): void {
    Atomics.add(this.slots, unreadSlot, 1);
  }

  countRead(): void {
    Atomics.sub(this.slots, unreadSlot, 1);
    this.wake();
  }

  /** Has a blocked worker look at its condition again. */
  wake(): void {
    Atomics.add(this.slots, changesSlot, 1);
    Atomics.notify(this.slots, changesSlot);
  }

  /** Blocks the worker until the condition holds or the goal is cancelled. */
  waitUntil(condition: () => boolean): void {
    for (;;) {
      const changes = Atomics.load(this.slots, changesSlot);
      if (this.isCancelled || condition()) return;
      Atomics.wait(this.slots, changesSlot, changes);
    }
  }
}

/** Milliseconds on a steady clock that all threads agree on. */
export function sharedNow(): number {
  const [seconds, nanoseconds] = process.hrtime();
  return seconds * 1e3 + nanoseconds / 1e6;
}
