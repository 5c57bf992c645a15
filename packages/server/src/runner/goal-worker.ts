import { MessageChannel, Worker } from 'node:worker_threads';
import type { Outcome } from '@cocurry/core';
import type { Job, RunListener, RunResult } from './job.js';
import type { PackedJob } from './packing.js';
import { sharedNow, Signals, type Reply, type Request, type WorkerData } from './protocol.js';

const watchMilliseconds = 50;
/** With less, long lazy lists grow old before they die. More only costs page faults. */
const youngMegabytes = 48;

interface Run {
  listener: RunListener;
  start: number;
  answerCount: number;
  watch: NodeJS.Timeout;
  /** For how long the worker has been seen to ignore a limit or a cancellation. */
  overdueMilliseconds: number;
  resolve(result: RunResult): void;
}

/** The main thread's handle on one worker thread. An idle one does not keep the process alive. */
export class GoalWorker {
  /** False once the thread has ended or has been told to. */
  isAlive = true;
  private readonly thread: Worker;
  private readonly signals = new Signals();
  private readonly input = new MessageChannel();
  private current?: Run;

  constructor(file: URL, readonly megabytes: number) {
    const workerData: WorkerData = { signals: this.signals.buffer, input: this.input.port2 };
    this.thread = new Worker(file, {
      workerData,
      transferList: [workerData.input],
      execArgv: [],
      // The worker keeps to its limit itself. V8's limit lies well above, as one large allocation that crosses it
      // would end the whole process.
      resourceLimits: {
        maxOldGenerationSizeMb: 3 * megabytes + 512,
        maxYoungGenerationSizeMb: youngMegabytes,
        stackSizeMb: 64,
      },
    });
    this.thread.on('message', (reply: Reply) => this.receive(reply));
    this.thread.on('messageerror', error => this.abandon(failure(error.message)));
    this.thread.on('error', (error: NodeJS.ErrnoException) => this.abandon(
      error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? { status: 'stopped', reason: 'memory' } : failure(error.message),
    ));
    this.thread.on('exit', () => this.abandon(failure('its thread ended unexpectedly')));
    this.thread.unref();
  }

  load(libraryFiles: readonly string[]): void {
    this.request({ kind: 'load', libraryFiles });
  }

  /** The worker must be alive and idle. */
  run(job: Job | PackedJob, listener: RunListener): Promise<RunResult> {
    return new Promise(resolve => {
      const watch = setInterval(() => this.enforceLimits(), watchMilliseconds);
      this.current = { listener, start: sharedNow(), answerCount: 0, watch, overdueMilliseconds: 0, resolve };
      this.signals.isCancelled = false;
      this.signals.deadline = Infinity;
      this.signals.megabytes = 0;
      try {
        this.request({ kind: 'run', job });
      } catch (error) {
        this.finish(failure(error instanceof RangeError ? 'the program is nested too deeply' : String(error)));
      }
    });
  }

  cancel(): void {
    this.signals.isCancelled = true;
  }

  /** A run in progress ends as cancelled. */
  async end(): Promise<void> {
    this.isAlive = false;
    this.finish({ status: 'stopped', reason: 'cancelled' });
    this.input.port1.close();
    await this.thread.terminate();
  }

  private request(request: Request): void {
    this.thread.postMessage(request);
  }

  private receive(reply: Reply): void {
    this.signals.countRead();
    const run = this.current;
    if (run === undefined) return;
    if (reply.kind === 'answer') {
      run.answerCount++;
      run.listener.answer?.(reply.answer);
    } else if (reply.kind === 'read') {
      void this.supplyInput(run);
    } else if (reply.kind === 'finished') {
      this.finish(reply.outcome, reply.milliseconds);
      if (reply.isBloated) void this.end();
    } else {
      run.listener[reply.kind]?.(reply.text);
    }
  }

  private async supplyInput(run: Run): Promise<void> {
    const text = await run.listener.input?.().catch(() => undefined);
    if (run !== this.current) return;
    this.input.port1.postMessage(text);
    this.signals.wake();
  }

  /** Counts ticks, not time, so that a worker is not blamed for a main thread that was too busy to hear it. */
  private enforceLimits(): void {
    const run = this.current!;
    const reason = this.signals.isCancelled ? 'cancelled' : sharedNow() > this.signals.deadline ? 'time' : undefined;
    if (reason === undefined) return;
    run.overdueMilliseconds += watchMilliseconds;
    if (run.overdueMilliseconds > graceMilliseconds(reason, this.signals.megabytes)) {
      this.abandon({ status: 'stopped', reason });
    }
  }

  private abandon(outcome: Outcome): void {
    this.finish(outcome);
    void this.end();
  }

  private finish(outcome: Outcome, milliseconds?: number): void {
    const run = this.current;
    if (run === undefined) return;
    this.current = undefined;
    clearInterval(run.watch);
    run.resolve({ outcome, milliseconds: milliseconds ?? sharedNow() - run.start, answerCount: run.answerCount });
  }
}

/**
 * How long a worker gets to stop by itself, and to say how far it came, before it is ended.
 * With a large heap, one garbage collection can take seconds.
 */
function graceMilliseconds(reason: 'time' | 'cancelled', megabytes: number): number {
  return reason === 'cancelled' ? 500 : 1000 + 3 * megabytes;
}

function failure(cause: string): Outcome {
  return { status: 'error', message: `The evaluator failed: ${cause}` };
}
