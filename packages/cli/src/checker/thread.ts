import { Worker } from 'node:worker_threads';
import { WrongCall } from '../exit.js';
import type { Checker } from './checker.js';

export interface Call {
  method: keyof Checker;
  args: unknown[];
}

export type Return = { result: unknown } | { wrongCall: string } | { error: unknown };

/**
 * A `Checker` in a thread of its own. Deeply nested programs need more stack than the main thread can be given.
 * While it has nothing to do, it does not keep the process alive.
 */
export class CheckerThread {
  private readonly thread = new Worker(new URL('checker.cjs', import.meta.url), {
    resourceLimits: { stackSizeMb: 64, maxYoungGenerationSizeMb: 96 },
  });
  private readonly waiting: ((message: Return) => void)[] = [];
  private death?: Return;

  constructor() {
    this.thread.on('message', (message: Return) => {
      this.waiting.shift()!(message);
      if (this.waiting.length === 0) this.thread.unref();
    });
    this.thread.on('error', error => {
      this.death = { error };
      for (const settle of this.waiting.splice(0)) settle(this.death);
    });
    this.thread.unref();
  }

  async call<M extends keyof Checker>(method: M, ...args: Parameters<Checker[M]>): Promise<ReturnType<Checker[M]>> {
    const message = this.death ?? await new Promise<Return>(resolve => {
      this.waiting.push(resolve);
      this.thread.ref();
      this.thread.postMessage({ method, args } satisfies Call);
    });
    if ('result' in message) return message.result as ReturnType<Checker[M]>;
    throw 'wrongCall' in message ? new WrongCall(message.wrongCall) : message.error;
  }
}
