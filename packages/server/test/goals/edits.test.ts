import assert from 'node:assert/strict';
import { pairUp } from '../../src/goals/state/pair-up.js';
import { useClient } from '../support/client.js';
import {
  assertIncludes,
  click,
  endless,
  evaluated,
  execute,
  hoverOn,
  labelMatching,
  labels,
  lenses,
  patient,
  settled,
  streams,
} from './support.js';

describe('answers after an edit', () => {
  const client = useClient({ settings: patient });
  afterEach(() => client().configure(patient));

  it('are gone at once, and come again for the new text', async () => {
    const document = await evaluated(client(), 'n = 11\n?- n');
    document.replace('11', '22');
    assert.doesNotMatch((await labels(document))[0], /11/);
    assert.doesNotMatch(await hoverOn(document), /^11$/m);
    assert.deepEqual(await settled(document), ['⇒ 22  · complete']);
  });

  it('follow an edit of the goal itself, also through a broken state', async () => {
    const document = await evaluated(client(), '?- 1 + 1');
    document.replace('+ 1', '+ (');
    assert.match((await settled(document))[0], /^⇒ error in line 1/);
    document.replace('(', '5');
    assert.deepEqual(await settled(document), ['⇒ 6  · complete']);
  });

  it('follow an edit of an imported module', async () => {
    const imported = client().open('module Numbers where\nn = 1', 'Numbers.curry');
    const document = await evaluated(client(), 'import Numbers\n?- n');
    imported.replace('1', '2');
    await labelMatching(document, /^⇒ 2 {2}· complete$/);
  });

  it('do not come again with live evaluation off', async () => {
    await client().configure({ ...patient, live: false });
    const document = await evaluated(client(), 'n = 1\n?- n');
    document.replace('1', '2');
    assert.deepEqual(await labels(document), []);
  });

  it('stay if the code that they came from has only moved, and their links move with it', async () => {
    await client().configure({ ...patient, live: false });
    const document = await evaluated(client(), `${streams}?- zip ones twos`);
    assertIncludes(await hoverOn(document), '#L4)');
    document.replace('ones', '-- A comment\nother = 3\nones');
    assert.deepEqual(await labels(document), ['⇒ y {y -> 1:2:y}  · complete']);
    assertIncludes(await hoverOn(document), '#L6)');
  });

  it('are not sought again for a goal that the user stopped', async () => {
    const document = client().open(`${endless}?- spin 0`);
    await click(document, 'Evaluate goal');
    await click(document, 'Stop');
    await settled(document);
    document.replace('spin 0', 'spin 1');
    assert.deepEqual(await labels(document), []);
  });

  it('come from the goal of a lens that is older than the edit', async () => {
    const document = client().open('?- 1\n?- 2');
    const [, second] = await lenses(document);
    document.replace('?- 1', '?- 0\n?- 1');
    await client().request('workspace/executeCommand', second.command);
    assert.deepEqual(await settled(document), ['⇒ 2  · complete']);
  });

  it('replace a run that was going on', async () => {
    const document = client().open(`${endless}?- spin 0`);
    await execute(document, 'evaluate');
    await labelMatching(document, /running/);
    document.replace('spin 0', 'spin (-1)');
    assert.deepEqual(await settled(document), ['⇒ 0  · complete']);
  });
});

describe('pairing the goals before and after an edit', () => {
  const check = (before: string, after: string, expected: string) =>
    assert.equal(
      pairUp([...before], [...after])
        .map((index) => index ?? '-')
        .join(''),
      expected,
    );
  it('keeps goals through insertion, removal and moves', () => {
    check('ab', 'axb', '0-1');
    check('abc', 'ac', '02');
    check('abc', 'cab', '201');
  });
  it('takes a changed goal for the one that stood there', () => check('abc', 'axc', '012'));
  it('tells equal goals apart by their places', () => {
    check('aba', 'ba', '12');
    check('a', 'aa', '0-');
  });
});
