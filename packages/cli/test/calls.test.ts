import assert from 'node:assert/strict';
import { cocurry, start, useFolder, write } from './cocurry.js';

describe('a wrong call', () => {
  useFolder();
  beforeEach(() => {
    write('A.curry', 'x = 1');
    write('empty/notes.txt', '');
  });

  for (const [call, message] of [
    ['', /^Usage: cocurry/],
    ['rum A.curry', /unknown command 'rum'\n\(Did you mean run\?\)/],
    ['run', /missing required argument 'file'/],
    ['run B.curry', /^error: Cannot read B\.curry: no such file or directory\.\n$/],
    ['run empty', /^error: empty is a folder/],
    ['run A.curry', /^error: A\.curry has no goal and no main/],
    ['run A.curry --timeout soon', /--timeout.*'soon'.*number of seconds/],
    ['run A.curry --max-answers -1', /--max-answers.*whole number/],
    ['run A.curry --memory 1', /from 32 to/],
    ['check empty', /^error: There is no \.curry or \.lcurry file in empty\.\n$/],
    ['repl B.curry', /^error: Cannot read B\.curry/],
  ]) {
    it(`cocurry ${call}`, () => {
      const { status, stdout, stderr } = cocurry(call.split(' ').filter(Boolean));
      assert.match(stderr, message);
      assert.deepEqual([status, stdout], [2, '']);
    });
  }

  it('still gives one JSON object', () => {
    for (const [args, error] of [[['check', 'B.curry'], /Cannot read B/], [['run', 'A.curry', '--fast'], /unknown option/]]) {
      const { status, stdout } = cocurry([...args, '--json']);
      const report = JSON.parse(stdout);
      assert.deepEqual([status, report.goals, report.diagnostics], [2, [], []]);
      assert.match(report.error, error);
    }
  });
});

describe('cocurry lsp', () => {
  useFolder();

  it('serves a client until it says exit', async () => {
    const { child, waitFor, ended } = start(['lsp', '--stdio']);
    const send = message => {
      const text = JSON.stringify({ jsonrpc: '2.0', ...message });
      child.stdin.write(`Content-Length: ${text.length}\r\n\r\n${text}`);
    };
    send({ id: 1, method: 'initialize', params: { processId: null, rootUri: null, capabilities: {} } });
    await waitFor('"hoverProvider"');
    send({ id: 2, method: 'shutdown' });
    await waitFor('"id":2');
    send({ method: 'exit' });
    assert.equal((await ended).status, 0);
  });
});
