/** Runs a workload in a fresh process of either system, and checks its answer. */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Workload } from './workloads.js';

export interface Measurement {
  /** Of the goal alone. */
  readonly milliseconds: number;
  /** The peak of the whole process. */
  readonly megabytes: number;
}

const beside = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

export const hasProlog = spawnSync('swipl', ['--version']).status === 0;

export function runCoCurry({ name, answer }: Workload, size: number): Measurement {
  const { stdout, stderr } = spawnSync(process.execPath, [
    '--require', beside('peak-memory.cjs'), beside('../../packages/cli/bin/cocurry.js'),
    'run', beside('workloads.curry'), '--goal', `${name} ${size}`, '--timeout', '120', '--json',
  ], { encoding: 'utf8', maxBuffer: Infinity });
  const [{ status, answers, milliseconds }] = JSON.parse(stdout).goals;
  assert.deepEqual([name, status, answers.map(({ value }: { value: string }) => value)], [name, 'complete', [answer(size)]]);
  return { milliseconds, megabytes: Number(stderr.trim().split('\n').at(-1)) / 1024 };
}

export function runProlog({ name, answer }: Workload, size: number): Measurement {
  const args = ['-O', '-g', 'report', '-t', 'halt', beside('workloads.pl'), '--', name, String(size)];
  const { stdout, stderr } = spawnSync('swipl', args, { encoding: 'utf8' });
  const [milliseconds, megabytes, given] = stdout.trim().split(' ');
  assert.equal(given, answer(size), `SWI-Prolog on ${name}: ${stdout}${stderr}`);
  return { milliseconds: Number(milliseconds), megabytes: Number(megabytes) };
}
