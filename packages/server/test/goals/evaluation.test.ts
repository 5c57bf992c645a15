import assert from 'node:assert/strict';
import { once } from 'node:events';
import { useClient } from '../support/client.js';
import {
  answersTo,
  click,
  endless,
  evaluated,
  execute,
  hints,
  labelMatching,
  labels,
  lenses,
  lensTitles,
  patient,
  positionOf,
  settled,
  streams,
} from './support.js';

describe('evaluating goals', () => {
  const client = useClient({ settings: patient });
  afterEach(() => client().configure(patient));

  it('puts a lens on each goal and on main, and evaluates nothing unasked', async () => {
    const document = client().open('main = 1\n?- 2\n\n?- 3');
    assert.deepEqual(
      (await lenses(document)).map(({ range, command }) => [range.start.line, command!.title]),
      [
        [0, 'Evaluate goal'],
        [1, 'Evaluate goal'],
        [3, 'Evaluate goal'],
      ],
    );
    await document.diagnostics();
    assert.deepEqual(await labels(document), []);
  });

  it('shows the answer at the end of the goal that was clicked', async () => {
    const document = client().open(`${streams}?- 1\n?- zip ones\n  twos -- comment`);
    await click(document, 'Evaluate goal', 1);
    assert.deepEqual(await settled(document), ['⇒ y {y -> 1:2:y}  · complete']);
    assert.deepEqual((await hints(document))[0].position, { line: 6, character: 6 });
  });

  it('shows substitutions, and every way in which a search ends', async () => {
    const goals = ['x ++ y =:= [1]', 'head []', 'x + 1 =:= 2', 'error "boom"'];
    const [split, none, suspended, error] = await answersTo(client(), goals.map((goal) => `?- ${goal}\n`).join(''));
    assert.equal(split, '⇒ {x = [], y = [1]} True | {x = [1], y = []} True  · complete');
    assert.equal(none, '⇒ no value  · No rule matches `head []`.');
    assert.match(suspended, /^⇒ suspended on x in /);
    assert.match(error, /^⇒ error: .*boom/);
  });

  it('streams answers while the search goes on, until it is stopped', async () => {
    const document = client().open(`${endless}?- 42 ? spin 0`);
    await click(document, 'Evaluate goal');
    await labelMatching(document, /^⇒ 42 {2}· running…$/);
    assert.deepEqual(await lensTitles(document), ['Stop']);
    await click(document, 'Stop');
    assert.match((await settled(document))[0], /^⇒ 42 {2}· cancelled/);
    assert.deepEqual(await lensTitles(document), ['Evaluate goal', 'More answers', 'Clear']);
  });

  it('offers more answers only where there may be more', async () => {
    await client().configure({ limits: { seconds: 0, answers: 2 } });
    const document = await evaluated(client(), '?- 1 ? 2 ? 3');
    assert.deepEqual(await labels(document), ['⇒ 1 | 2  · stopped after 2 answers']);
    await click(document, 'More answers');
    assert.deepEqual(await settled(document), ['⇒ 1 | 2 | 3  · complete']);
    assert.deepEqual(await lensTitles(document), ['Evaluate goal', 'Clear']);
    await click(document, 'Clear');
    assert.deepEqual(await labels(document), []);
  });

  it('doubles the time of a search that ran out of it', async () => {
    await client().configure({ limits: { seconds: 0.1 } });
    const document = await evaluated(client(), `${endless}?- spin 0`);
    assert.match((await labels(document))[0], /time limit \(0\.1 s\)/);
    await click(document, 'Search further');
    assert.match((await settled(document))[0], /time limit \(0\.2 s\)/);
  });

  it('is stopped only by the errors that a goal reaches', async () => {
    const [good, bad] = await answersTo(client(), 'good = 1\nbad = missing + 1\nbroken = (\n?- good\n?- bad');
    assert.equal(good, '⇒ 1  · complete');
    assert.match(bad, /^⇒ error in line 2: .*missing/);
  });

  it('evaluates the goal at a position, also in a buffer that has no file', async () => {
    const document = client().open('?- 1\n?- 2 -- here\n', 'untitled:Untitled-1');
    await execute(document, 'evaluate', { position: positionOf(document, 'here') });
    assert.deepEqual(await settled(document), ['⇒ 2  · complete']);
    assert.deepEqual(await execute(document, 'answers'), ['2']);
  });

  it('evaluates a selection of several lines, and forgets it at the next edit', async () => {
    const document = client().open('n = 4\nf = «let a = n\n        b = 3\n    in a * b» + 1');
    await execute(document, 'evaluateSelection', { range: document.ranges[0] });
    assert.deepEqual(await settled(document), ['let a = n b = 3 in a * b ⇒ 12  · complete']);
    document.replace('4', '5');
    assert.deepEqual([await labels(document), await lensTitles(document)], [[], []]);
  });

  it('gives the verdicts of properties', async () => {
    const document = client().open('import Test.Prop\ngood = 1 + 1 -=- 2\nbad = 1 + 1 -=- 3\n');
    assert.deepEqual(await lensTitles(document), ['Check property', 'Check property']);
    await execute(document, 'evaluate');
    assert.deepEqual(await settled(document), [
      '⇒ ✓ Passed  · complete',
      '⇒ ✗ Failed "2 is not equal to 3"  · complete',
    ]);
  });

  it('reports the progress of a long run, which can be cancelled from there', async () => {
    const document = client().open(`${endless}?- spin 0`);
    const progress = once(client().events, '$/progress');
    await click(document, 'Evaluate goal');
    const [{ token, value }] = await progress;
    assert.deepEqual([value.title, value.cancellable], ['Evaluating spin 0', true]);
    await client().notify('window/workDoneProgress/cancel', { token });
    assert.match((await settled(document))[0], /^⇒ cancelled/);
  });

  it('says what is wrong with a command', async () => {
    const document = client().open('one = 1');
    await assert.rejects(execute(document, 'evaluate', { uri: 7 }), /must be an object with the `uri`/);
    await assert.rejects(execute(document, 'evaluate', { uri: client().uriOf('Gone.curry') }), /is not open/);
    await assert.rejects(execute(document, 'evaluateSelection'), /`range`/);
    const message = once(client().events, 'window/showMessage');
    await execute(document, 'evaluate');
    assert.match((await message)[0].message, /no goal in this file/);
  });
});
