import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { CodeLens } from 'vscode-languageserver';
import { TestClient } from '../support/client.js';

describe('the server process', () => {
  let client: TestClient;
  afterEach(() => client.stop());

  /** Goals run in threads, so when the process has ended, nothing is left. */
  async function startWithEndlessGoal(processId?: number) {
    client = await TestClient.start({ processId, settings: { limits: { seconds: 0 } } });
    const document = client.open('spin :: Int -> Int\nspin n = spin (n + 1)\n?- spin 0');
    const [{ command }] = await document.request<CodeLens[]>('codeLens');
    client.request('workspace/executeCommand', command).catch(() => {});
    await client.until(async () => (
      (await document.request<CodeLens[]>('codeLens')).some((lens) => lens.command?.title.includes('Stop'))
    ));
  }

  it('ends with 0 after shutdown and exit, also during a run', async () => {
    await startWithEndlessGoal();
    await client.stop();
    assert.equal(client.process.exitCode, 0);
  });

  it('ends with 1 after exit alone', async () => {
    client = await TestClient.start();
    void client.connection.sendNotification('exit');
    assert.deepEqual(await once(client.process, 'exit'), [1, null]);
  });

  it('ends when its input closes during a run', async () => {
    await startWithEndlessGoal();
    client.process.stdin.end();
    assert.deepEqual(await once(client.process, 'exit'), [1, null]);
  });

  it("ends when the client's process dies and leaves the input open", async () => {
    const editor = spawn(process.execPath, ['-e', 'process.stdin.resume()']);
    await startWithEndlessGoal(editor.pid);
    editor.kill();
    assert.deepEqual(await once(client.process, 'exit'), [1, null]);
  });

  it('evaluates nothing when a file is opened, edited or looked at', async () => {
    client = await TestClient.start();
    const witness = join(client.folder, 'witness.txt');
    const document = client.open(`‸main = writeFile ${JSON.stringify(witness)} "ran"\n?- main`);
    document.replace('"ran"', '"ran again"');
    assert.deepEqual(await document.diagnostics(), []);
    await document.request('hover');
    assert.deepEqual(await document.request('inlayHint', { range: document.wholeRange }), []);

    // Goals run in turn, so any that had started would be over when this one is.
    const other = client.open('?- 6 * 7');
    const [{ command }] = await other.request<CodeLens[]>('codeLens');
    await client.request('workspace/executeCommand', command);
    await client.until(async () => JSON.stringify(await other.request('inlayHint', { range: other.wholeRange })).includes('42'));
    assert.equal(existsSync(witness), false);
  });
});
