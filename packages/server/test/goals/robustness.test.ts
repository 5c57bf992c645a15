import assert from 'node:assert/strict';
import { useClient } from '../support/client.js';
import { answersTo, click, endless, execute, labelMatching, labels, lenses, patient, settled } from './support.js';

describe('the server under runaway goals', () => {
  const client = useClient({ settings: patient });
  afterEach(async () => {
    await client().configure(patient);
    assert.deepEqual(await answersTo(client(), '?- 6 * 7'), ['⇒ 42  · complete']);
  });

  it('checks text and runs other goals meanwhile', async () => {
    const document = client().open(`${endless}?- spin 0\n?- 1`);
    await execute(document, 'evaluate');
    await labelMatching(document, /^⇒ 1 {2}· complete$/);
    document.replace('?- 1', 'wrong = missing');
    assert.ok((await document.diagnostics()).some(({ code }) => code === 'unknown-name'));
    assert.deepEqual(await labels(document), ['⇒ running…']);
    await click(document, 'Stop');
  });

  it('ends the runs of a document that is closed, even if they took every worker', async () => {
    const document = client().open(`${endless}?- spin 0\n?- spin 1\n?- spin 2\n?- spin 3`, 'Closed.curry');
    await execute(document, 'evaluate');
    assert.equal((await labels(document))[3], '⇒ waiting…');
    await document.close();
    assert.deepEqual(await labels(client().open(document.text, 'Closed.curry')), []);
  });

  it('takes fifty rapid clicks', async () => {
    const document = client().open(`${endless}?- spin 0\n?- 1`);
    const [slow, quick] = (await lenses(document)).map(({ command }) => command!);
    const stop = { ...slow, command: 'cocurry.goals.stop' };
    const clicks = Array.from({ length: 50 }, () => [slow, quick, stop]).flat();
    await Promise.all(clicks.map((command) => client().request('workspace/executeCommand', command)));
    const [stopped, answered] = await settled(document);
    assert.match(stopped, /^⇒ cancelled/);
    assert.equal(answered, '⇒ 1  · complete');
  });

  it('stops a goal that allocates without end', async () => {
    await client().configure({ limits: { seconds: 0, megabytes: 64 } });
    const [label] = await answersTo(client(), '?- length (reverse [1 ..])');
    assert.match(label, /memory limit \(64 MB\)/);
  });

  it('ends a worker that does not listen', async () => {
    await client().configure({ limits: { seconds: 0.2 } });
    const [label] = await answersTo(client(), '?- even (7 ^ (10 ^ 12))');
    assert.match(label, /(time|memory) limit/);
  });

  it('takes limits that make no sense for missing', async () => {
    await client().configure({ limits: { seconds: 0, answers: -1, megabytes: 'much', unroll: null } });
    assert.match((await answersTo(client(), '?- anyOf [1 ..]'))[0], /stopped after 10 answers$/);
  });
});
