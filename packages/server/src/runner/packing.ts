import { deserialize, serialize } from 'node:v8';
import type { Job } from './job.js';

/** A job for a thread with little stack to pass on. Copying a deeply nested program between threads takes much. */
export type PackedJob = Omit<Job, keyof UserProgram> & { program: PackedProgram };
export type PackedProgram = Uint8Array;

type UserProgram = Pick<Job, 'goal' | 'modules'>;

export function packProgram({ goal, modules }: UserProgram): PackedProgram {
  return serialize({ goal, modules });
}

export function unpackJob(job: Job | PackedJob): Job {
  return 'program' in job ? { ...job, ...deserialize(job.program) as UserProgram } : job;
}
