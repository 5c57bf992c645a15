import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const bin = fileURLToPath(new URL('../bin/cocurry.js', import.meta.url));

/** The working folder of the commands. Each test of a suite that calls `useFolder` has its own. */
export let folder;

export function useFolder() {
  beforeEach(() => folder = mkdtempSync(join(tmpdir(), 'cocurry cli ')));
  afterEach(() => rmSync(folder, { recursive: true }));
}

export function write(path, content) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), content);
}

export const lines = (...texts) => texts.map(text => `${text}\n`).join('');

/** Runs the real command to its end. */
export function cocurry(args, { input = '', env = {} } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...args], {
    cwd: folder, input, env: { ...process.env, CURRYPATH: '', ...env }, encoding: 'utf8', timeout: 50_000, maxBuffer: Infinity,
  });
  return { status, stdout, stderr };
}

/** Starts the real command, to talk to it while it runs. */
export function start(args) {
  const child = spawn(process.execPath, [bin, ...args], { cwd: folder, timeout: 50_000, killSignal: 'SIGKILL' });
  const printed = { stdout: '', stderr: '' };
  for (const name of Object.keys(printed)) child[name].setEncoding('utf8').on('data', text => printed[name] += text);
  return {
    child,
    ended: once(child, 'close').then(([status]) => ({ status, ...printed })),
    async waitFor(text) {
      while (!printed.stdout.includes(text)) await once(child.stdout, 'data');
    },
  };
}
