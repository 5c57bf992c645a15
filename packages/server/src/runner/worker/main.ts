import { readFileSync } from 'node:fs';
import { parentPort, resourceLimits, workerData } from 'node:worker_threads';
import { evaluate, type CoreModule, type Outcome } from '@cocurry/core';
import type { Job } from '../job.js';
import { unpackJob } from '../packing.js';
import { Signals, type Request, type WorkerData } from '../protocol.js';
import { Channel } from './channel.js';
import { tuneEngine } from './engine.js';
import { Cancellation, JobHost } from './job-host.js';
import { megabytesInUse } from './memory.js';
import { startWarmUp } from './warm-up.js';

/** The entry of the worker thread, which evaluates one job at a time. */

const bloatedMegabytes = 64;

const data = workerData as WorkerData;
const signals = new Signals(data.signals);
/** The evaluator caches by the identity of a module, so each is read once. */
const library = new Map<string, CoreModule>();
let endWarmUp: (() => void) | undefined;

tuneEngine();
parentPort!.on('message', (request: Request) => {
  endWarmUp?.();
  if (request.kind === 'run') run(unpackJob(request.job));
  else preload(request.libraryFiles);
});

function run(job: Job): void {
  const channel = new Channel(parentPort!, data.input, signals, job.world);
  let host: JobHost | undefined;
  let outcome: Outcome;
  try {
    const program = [...job.libraryFiles.map(loadModule), ...job.modules];
    const { maxAnswers, unroll } = job.limits;
    const options = { maxAnswers, unroll, trace: job.trace, stackMegabytes: resourceLimits.stackSizeMb };
    host = new JobHost(job, channel, signals);
    outcome = evaluate(program, job.goal, options, host);
  } catch (error) {
    outcome = outcomeOfException(error);
  }
  const milliseconds = host?.milliseconds ?? 0;
  signals.deadline = Infinity;
  channel.send({ kind: 'finished', outcome, milliseconds, isBloated: megabytesInUse() > bloatedMegabytes });
}

function outcomeOfException(error: unknown): Outcome {
  if (error instanceof Cancellation) return { status: 'stopped', reason: 'cancelled' };
  // JavaScript has limits of its own on the sizes of numbers, strings, arrays, maps and the stack.
  if (error instanceof RangeError) return { status: 'stopped', reason: 'memory' };
  return { status: 'error', message: `The evaluator failed: ${error instanceof Error ? error.message : error}` };
}

function preload(files: readonly string[]): void {
  try {
    endWarmUp = startWarmUp(files.map(loadModule), resourceLimits.stackSizeMb);
  } catch {
    // The goal that needs the module reports it.
  }
}

function loadModule(file: string): CoreModule {
  if (!library.has(file)) library.set(file, JSON.parse(readFileSync(file, 'utf8')) as CoreModule);
  return library.get(file)!;
}
