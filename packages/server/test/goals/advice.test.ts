import assert from 'node:assert/strict';
import { useClient, type TestDocument } from '../support/client.js';
import { markRanges } from '../support/fixture.js';
import { actionsOn, assertIncludes, click, evaluated, labels, patient, settled } from './support.js';

describe('advice for a goal that does not end', () => {
  const client = useClient();
  const codes = ['missing-assumption', 'irregular-recursion'];
  const adviceOf = (document: TestDocument) =>
    client()
      .published.get(document.uri)
      ?.diagnostics.filter(({ code }) => codes.includes(code as string)) ?? [];

  /** On a slow machine the time may run out before the recursion shows, so it searches further until it does. */
  async function stopped(text: string, name?: string) {
    await client().configure({ limits: { seconds: 0.2 } });
    const document = await evaluated(client(), text, name);
    while (
      !(await client()
        .until(() => adviceOf(document)[0], 2)
        .catch(() => false))
    ) {
      await click(document, 'Search further');
      await settled(document);
    }
    await client().configure(patient);
    return { document, advice: adviceOf(document)[0] };
  }

  async function apply(document: TestDocument, assumption: string) {
    const action = (await actionsOn(document, '?-')).find(({ title }) => title.includes(assumption))!;
    const [{ range, newText }] = action.edit!.changes![document.uri];
    document.edit(range, newText);
    await client().request('workspace/executeCommand', action.command);
    return settled(document);
  }

  it('stands at the function, and its fix leads to the answer', async () => {
    const { document, advice } = await stopped('ones = 1 : ones\ninc (x:xs) = x + 1 : inc xs -- all\n?- inc ones');
    assertIncludes(markRanges(document.text, [advice.range]), '\n«inc» (x:xs)');
    assert.match(advice.message, /recurs with equal arguments/);
    assert.match((await labels(document))[0], /time limit .* at 2:2:2:/);
    assert.deepEqual(await apply(document, 'inc _ ~> {_}'), ['⇒ y {y -> 2:y}  · complete']);
    assertIncludes(document.text, '-- all\ninc _ ~> {_}\n?-');
    await client().until(() => adviceOf(document).length === 0);
  });

  it('offers True and False for a test, at the use of a library function', async () => {
    const { document, advice } = await stopped('ones = 1 : ones\n?- all odd ones');
    assertIncludes(markRanges(document.text, [advice.range]), '?- «all» odd');
    assert.deepEqual(
      (await actionsOn(document, 'all')).map(({ title }) => title),
      [
        'Assume all _ _ ~> {True} (true unless refuted, as for "all")',
        'Assume all _ _ ~> {False} (false unless proved, as for "any")',
      ],
    );
    assert.deepEqual(await apply(document, '{True}'), ['⇒ True  · complete']);
  });

  it('puts False first for a test that looks for a witness', async () => {
    for (const text of ['?- elem 2 (repeat 1)', 'has (x:xs) = x || has xs\n?- has (repeat False)']) {
      const { document } = await stopped(text);
      assert.match((await actionsOn(document, '?-'))[0].title, /\{False\}/);
      assert.deepEqual(await apply(document, '{False}'), ['⇒ False  · complete']);
    }
  });

  it('keeps to explicit braces', async () => {
    const { document } = await stopped('module Braces where {\nones = 1 : ones; ?- map (+1) ones }', 'Braces.curry');
    assert.deepEqual(await apply(document, 'map _ _'), ['⇒ y {y -> 2:y}  · complete']);
  });

  it('offers a start for a number', async () => {
    const { document } = await stopped('top :: [Int] -> Int\ntop (x:xs) = max x (top xs)\n?- top (cycle [1,3,2])');
    assert.deepEqual(await apply(document, 'top _ ~> {0}'), ['⇒ 3  · complete']);
  });

  it('qualifies a function whose name the module has taken', async () => {
    const { document } = await stopped('map = 1\n?- Prelude.map not (repeat True)');
    assert.deepEqual(await apply(document, 'Prelude.map _ _ ~> {_}'), ['⇒ y {y -> False:y}  · complete']);
  });

  it('keeps the form of a literate file with CRLF', async () => {
    const { document } = await stopped('Prose.\r\n\r\n> ones = 1 : ones\r\n> ?- map (+1) ones\r\n', 'Literate.lcurry');
    assert.deepEqual(await apply(document, 'map _ _'), ['⇒ y {y -> 2:y}  · complete']);
    assertIncludes(document.text, 'ones\r\n> map _ _ ~> {_}\r\n> ?- map');
  });

  it('writes an operator in brackets', async () => {
    const { document } = await stopped('ones = 1 : ones\n?- ones ++ [2]');
    assert.deepEqual(await apply(document, '(++) _ _ ~> {_}'), ['⇒ y {y -> 1:y}  · complete']);
  });

  it('says when the term seems not to be regular, and offers nothing', async () => {
    const { document, advice } = await stopped('nat n = n : nat (n + 1)\n?- nat 1');
    assertIncludes(advice.message, '`nat 1`, `nat 2`', 'seems not to be regular');
    assert.deepEqual(await actionsOn(document, 'nat 1'), []);
  });
});
