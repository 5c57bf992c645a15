import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Runner } from '../../src/runner/index.js';
import { hear, job } from './jobs.js';

describe('the world of a goal', () => {
  const runner = new Runner();
  let directory;
  beforeEach(() => directory = mkdtempSync(join(tmpdir(), 'cocurry-')));
  afterEach(() => rmSync(directory, { recursive: true }));
  after(() => runner.dispose());

  it('keeps output and tracing apart', async () => {
    const { output, debug } = await hear(runner, job('putStrLn (trace "here" "out")'));
    assert.deepEqual([output, debug.trim()], ['out\n', 'here']);
  });

  it('cuts captured output off, but not streamed output', async () => {
    const goal = 'mapM_ print [100001 .. 120000]';
    assert.match((await hear(runner, job(goal))).output.slice(100_000), /^\n… \(the rest of the output is left out\)\n$/);
    const { output } = await hear(runner, job(goal, { world: { output: 'streamed' } }));
    assert.equal(output, Array.from({ length: 20_000 }, (_, index) => `${100_001 + index}\n`).join(''));
  });

  it('asks for input only if it is interactive', async () => {
    const pieces = ['a😀', 'c\n'];
    const listener = { input: async () => pieces.shift() };
    await hear(runner, job('getLine'), listener);
    assert.equal(pieces.length, 2);
    assert.deepEqual((await hear(runner, job('getLine', { world: { input: 'interactive' } }), listener)).answers, ['"a😀c"']);
  });

  it('can be cancelled while it waits for input', async () => {
    const controller = new AbortController();
    const input = () => new Promise(() => controller.abort());
    const { ending } = await hear(runner, job('getLine', { world: { input: 'interactive' } }), { input }, controller.signal);
    assert.equal(ending, 'cancelled');
  });

  it('reads and writes files from its folder', async () => {
    const goal = 'writeFile "a" "x" >> appendFile "a" "é" >> readFile "a"';
    assert.deepEqual((await hear(runner, job(goal, { world: { files: { directory } } }))).answers, ['"xé"']);
    assert.equal(readFileSync(join(directory, 'a'), 'utf8'), 'xé');
  });

  it('says why it cannot read a file', async () => {
    const endingOf = async goal => (await hear(runner, job(goal, { world: { files: { directory } } }))).ending;
    assert.match(await endingOf('readFile "absent"'), /Cannot read absent: no such file or directory/);
    assert.match(await endingOf('readFile "."'), /Cannot read \.: it is not a regular file/);
  });

  it('can refuse all files', async () => {
    const { ending } = await hear(runner, job(`writeFile ${JSON.stringify(join(directory, 'a'))} "x"`));
    assert.match(ending, /No files here\./);
    assert.deepEqual(readdirSync(directory), []);
  });
});
