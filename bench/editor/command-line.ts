import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Figure, median, millisecondsOf, repeat } from '../figure.js';
import { generateProgram } from './program.js';

export const examplesFolder = fileURLToPath(new URL('../../examples', import.meta.url));
const cli = fileURLToPath(new URL('../../packages/cli/bin/cocurry.js', import.meta.url));

/** The time for an empty file is taken off, because start-up would hide growth that is worse than linear. */
export async function measureCheckGrowth(): Promise<Figure[]> {
  const folder = mkdtempSync(join(tmpdir(), 'cocurry-bench-'));
  const timeCheck = async (text: string): Promise<number> => {
    const file = join(folder, 'Generated.curry');
    writeFileSync(file, text);
    return median(await repeat(3, () => millisecondsOf(() => assert.deepEqual(cocurry('check', file).diagnostics, []))));
  };
  try {
    const empty = await timeCheck('');
    const small = await timeCheck(generateProgram(2000));
    const large = await timeCheck(generateProgram(20_000));
    return [
      { label: '`cocurry check` on an empty file', value: empty, unit: 'ms' },
      { label: '  on 2,000 lines', value: small, unit: 'ms' },
      { label: '  on 20,000 lines', value: large, unit: 'ms' },
      { label: '  growth, without the start-up', value: (large - empty) / (small - empty), unit: '×', target: 15 },
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** From the start of the process to its end, with all goals of the example. */
export async function measureRun(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const name of readdirSync(examplesFolder).filter((file) => file.endsWith('.curry'))) {
    const times = await repeat(5, () => millisecondsOf(() => {
      assert.ok(cocurry('run', join(examplesFolder, name)).goals.some(({ answers }) => answers.length > 0));
    }));
    figures.push({ label: `\`cocurry run examples/${name}\``, value: median(times), unit: 'ms', target: 600 });
  }
  return figures;
}

function cocurry(...args: string[]): { goals: { answers: unknown[] }[]; diagnostics: unknown[] } {
  return JSON.parse(execFileSync(process.execPath, [cli, ...args, '--json'], { encoding: 'utf8' }));
}
