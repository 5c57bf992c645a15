import { GoalWorker } from './goal-worker.js';
import type { Job, RunListener, RunResult } from './job.js';
import type { PackedJob } from './packing.js';

export interface RunnerOptions {
  /** How many goals may run at once; the others wait in order. The default is 1. */
  concurrency?: number;
  /** The worker's bundle. By default it is the one that the build puts in dist/. */
  workerFile?: URL;
}

interface Order {
  job: Job | PackedJob;
  listener: RunListener;
  worker?: GoalWorker;
  settle(result: RunResult): void;
}

const builtWorker = new URL(import.meta.url.endsWith('.ts') ? '../../../../dist/worker.cjs' : 'worker.cjs', import.meta.url);
const neverStarted: RunResult = { outcome: { status: 'stopped', reason: 'cancelled' }, milliseconds: 0, answerCount: 0 };

/** Runs goals in worker threads, and keeps one warm between goals. */
export class Runner {
  private readonly waiting = new Set<Order>();
  private readonly busy = new Set<GoalWorker>();
  private idle?: GoalWorker;
  private isDisposed = false;

  constructor(private readonly options: RunnerOptions = {}) {}

  /** Starts a worker for the next goal. It reads these library modules, the Prelude among them, and warms up. */
  warmUp(libraryFiles: readonly string[], megabytes: number): void {
    if (this.isDisposed) return;
    this.idle = this.takeWorker(megabytes);
    this.idle.load(libraryFiles);
  }

  /** Never rejects. Aborting, while the job waits or runs, ends it as `cancelled`. */
  run(job: Job | PackedJob, listener: RunListener, signal?: AbortSignal): Promise<RunResult> {
    if (this.isDisposed || signal?.aborted) return Promise.resolve(neverStarted);
    return new Promise(resolve => {
      const cancel = (): void => this.waiting.delete(order) ? order.settle(neverStarted) : order.worker?.cancel();
      const order: Order = {
        job,
        listener,
        settle: result => {
          signal?.removeEventListener('abort', cancel);
          resolve(result);
        },
      };
      signal?.addEventListener('abort', cancel);
      this.waiting.add(order);
      this.startWaiting();
    });
  }

  /** Cancels everything and ends the workers. */
  async dispose(): Promise<void> {
    this.isDisposed = true;
    for (const order of this.waiting) order.settle(neverStarted);
    this.waiting.clear();
    await Promise.all([...this.busy, this.idle].map(worker => worker?.end()));
  }

  private startWaiting(): void {
    for (const order of this.waiting) {
      if (this.busy.size >= (this.options.concurrency ?? 1)) return;
      this.waiting.delete(order);
      void this.carryOut(order);
    }
  }

  private async carryOut(order: Order): Promise<void> {
    const { job, listener } = order;
    const worker = order.worker = this.takeWorker(job.limits.megabytes);
    this.busy.add(worker);
    const running = worker.run(job, listener);
    listener.started?.();
    const result = await running;
    this.busy.delete(worker);
    if (!worker.isAlive) {
      this.warmUp(job.libraryFiles, job.limits.megabytes);
    } else {
      void this.idle?.end();
      this.idle = worker;
    }
    order.settle(result);
    this.startWaiting();
  }

  /** A thread's memory limit is fixed when it starts, so another limit takes another worker. */
  private takeWorker(megabytes: number): GoalWorker {
    const { idle } = this;
    this.idle = undefined;
    if (idle?.isAlive && idle.megabytes === megabytes) return idle;
    void idle?.end();
    return new GoalWorker(this.options.workerFile ?? builtWorker, megabytes);
  }
}
