import type { Answer, Host } from '@cocurry/core';
import type { Job } from '../job.js';
import { sharedNow, type Signals } from '../protocol.js';
import type { Channel } from './channel.js';
import { readWorldFile, writeWorldFile } from './files.js';
import { isExhausted, megabytesInUse, StreamCollector } from './memory.js';
import { reportAnswer } from './report.js';

/** Unwinds the evaluator when a job is cancelled while it waits for input. */
export class Cancellation extends Error {}

const memoryCheckMilliseconds = 10;
const collectorPollMilliseconds = 1;

/** The evaluator's outside world for one job. Its clock starts when it is made. */
export class JobHost implements Host {
  private readonly start = sharedNow();
  /** Spent on printing answers and waiting for input. */
  private otherMilliseconds = 0;
  private nextMemoryCheck = this.start + memoryCheckMilliseconds;
  private nextCollectorPoll = this.nextMemoryCheck;
  private isOutOfMemory = false;
  private readonly collector = new StreamCollector();
  private unreadInput: Iterator<string, undefined> = [].values();

  constructor(private readonly job: Job, private readonly channel: Channel, private readonly signals: Signals) {
    signals.deadline = this.start + job.limits.seconds * 1000;
  }

  /** Of evaluation alone. */
  get milliseconds(): number {
    return sharedNow() - this.start - this.otherMilliseconds;
  }

  get programArguments(): readonly string[] {
    return this.job.world.programArguments;
  }

  answer(answer: Answer): void {
    this.besideEvaluation(() => {
      this.channel.send({ kind: 'answer', answer: this.unwatched(() => reportAnswer(answer, this.job)) });
    });
  }

  interruption(): 'time' | 'memory' | 'cancelled' | undefined {
    if (this.signals.isCancelled) return 'cancelled';
    if (this.isOutOfMemory) return 'memory';
    const now = sharedNow();
    if (now > this.signals.deadline) return 'time';
    if (now > this.nextCollectorPoll) {
      this.nextCollectorPoll = now + collectorPollMilliseconds;
      this.collector.poll(this.signals.megabytes);
    }
    if (now < this.nextMemoryCheck) return undefined;
    this.nextMemoryCheck = now + memoryCheckMilliseconds;
    this.channel.flush();
    const { megabytes } = this.job.limits;
    const used = this.signals.megabytes = megabytesInUse();
    this.isOutOfMemory = used > megabytes && this.unwatched(() => isExhausted(megabytes));
    return this.isOutOfMemory ? 'memory' : undefined;
  }

  write(text: string): void {
    this.channel.write('output', text);
  }

  debug(text: string): void {
    this.channel.write('debug', text);
  }

  readCharacter(): string | undefined {
    if (this.job.world.input === 'empty') return undefined;
    for (;;) {
      const next = this.unreadInput.next();
      if (!next.done) return next.value;
      const before = this.otherMilliseconds;
      const text = this.besideEvaluation(() => this.unwatched(() => this.channel.read()));
      this.signals.deadline += this.otherMilliseconds - before;
      if (this.signals.isCancelled) throw new Cancellation();
      if (text === undefined) return undefined;
      this.unreadInput = text[Symbol.iterator]();
    }
  }

  readClock(): number {
    return this.milliseconds;
  }

  readVariable(name: string): string {
    const { variables } = this.job.world;
    if (variables !== 'visible') throw new Error(variables.refusal);
    const value = process.env[name];
    return typeof value === 'string' ? value : '';
  }

  readFile(path: string): string {
    return readWorldFile(this.job.world, path);
  }

  writeFile(path: string, text: string, append: boolean): void {
    writeWorldFile(this.job.world, path, text, append);
  }

  private besideEvaluation<T>(action: () => T): T {
    const before = sharedNow();
    const result = action();
    this.otherMilliseconds += sharedNow() - before;
    return result;
  }

  /** Does what may take long, but is known to be no runaway, without the worker being ended for it. */
  private unwatched<T>(action: () => T): T {
    const { deadline } = this.signals;
    this.signals.deadline = Infinity;
    const result = action();
    this.signals.deadline = deadline;
    return result;
  }
}
