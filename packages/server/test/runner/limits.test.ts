import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Runner } from '../../src/runner/index.js';
import { hear, job } from './jobs.js';

describe('the runner', () => {
  const runner = new Runner();
  after(() => runner.dispose());

  async function check(goal, limits, ending) {
    assert.equal((await hear(runner, job(goal, { limits }))).ending, ending);
    assert.deepEqual((await hear(runner, job('1 + 1'))).answers, ['2']);
  }

  it('stops a loop', () => check('spin 0', { seconds: 0.1 }, 'time'));
  it('stops a huge power', () => check('(3 ^ 400000000) `mod` 7', { seconds: 0.1 }, 'time'));
  it('stops a goal that fills the heap', () => check('hoard', { megabytes: 32 }, 'memory'));
  it('stops an endless recursion', () => check('deepen 0', { megabytes: 32 }, 'memory'));
  it('stops after enough answers', () => check('anyOf [1 ..]', { maxAnswers: 3 }, 'answers'));

  it('does not count garbage as memory', () => {
    return check('sum [length (reverse [n .. n + 100000]) | n <- [1 .. 20]]', { megabytes: 64 }, 'complete');
  });

  it('gives an answer while the search goes on, and can be cancelled', async () => {
    const controller = new AbortController();
    const answers = [];
    const answer = ({ text }) => {
      answers.push(text);
      controller.abort();
    };
    assert.equal((await hear(runner, job('spin 0 ? 42'), { answer }, controller.signal)).ending, 'cancelled');
    assert.deepEqual(answers, ['42']);
  });

  it('takes jobs in order, and drops those cancelled while they wait', async () => {
    const controllers = Array.from({ length: 50 }, () => new AbortController());
    const dropped = controllers.map(({ signal }) => hear(runner, job('spin 0'), {}, signal));
    const last = hear(runner, job('True'));
    for (const controller of controllers) controller.abort();
    assert.deepEqual(new Set((await Promise.all(dropped)).map(run => run.ending)), new Set(['cancelled']));
    assert.deepEqual((await last).answers, ['True']);
  });

  it('cancels all when it is disposed of', async () => {
    const other = new Runner();
    const runs = [hear(other, job('spin 0')), hear(other, job('spin 0'))];
    await other.dispose();
    runs.push(hear(other, job('True')));
    assert.deepEqual((await Promise.all(runs)).map(run => run.ending), ['cancelled', 'cancelled', 'cancelled']);
  });
});

describe('a worker that misbehaves', () => {
  let folder;
  before(() => folder = mkdtempSync(join(tmpdir(), 'cocurry-')));
  after(() => rmSync(folder, { recursive: true }));

  /** The mock does `misdeed` on a traced job, and finishes any other. */
  async function check(misdeed, ending, signal = undefined) {
    const file = join(folder, 'worker.cjs');
    writeFileSync(file, `
      const { parentPort } = require('node:worker_threads');
      parentPort.on('message', ({ job }) => {
        if (job?.trace) { ${misdeed} }
        if (job) parentPort.postMessage({ kind: 'finished', outcome: { status: 'complete' }, milliseconds: 0 });
      });`);
    const runner = new Runner({ workerFile: pathToFileURL(file) });
    assert.equal((await hear(runner, job('True', { trace: true }), {}, signal)).ending, ending);
    assert.equal((await hear(runner, job('True'))).ending, 'complete');
    await runner.dispose();
  }

  it('is replaced when it exits', () => check('process.exit(3)', 'The evaluator failed: its thread ended unexpectedly'));
  it('is replaced when it throws', () => check('throw new Error("boom")', 'The evaluator failed: boom'));
  it('is replaced when it ignores a cancellation', () => check('for (;;);', 'cancelled', AbortSignal.timeout(20)));
});
