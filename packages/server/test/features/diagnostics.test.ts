import assert from 'node:assert/strict';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type TestDocument, useClient } from '../support/client.js';
import { dedent, markRanges } from '../support/fixture.js';

describe('diagnostics', () => {
  const client = useClient();

  async function check(marked: string, codes: string[], name?: string, languageId?: string) {
    const document = client().open(marked, name, languageId);
    const diagnostics = await document.diagnostics();
    assert.deepEqual(diagnostics.map(({ code }) => code), codes);
    assert.equal(markRanges(document.text, diagnostics.map(({ range }) => range)), dedent(marked).replace('‸', ''));
    return document;
  }

  function untilCodes(document: TestDocument, ...codes: string[]) {
    return client().until(async () => (await document.diagnostics()).map(({ code }) => code).join() === codes.join());
  }

  it('marks an unknown name', () => check('f = «nope»', ['unknown-name']));
  it('marks a type error', () => check('f = not «"yes"»', ['type-mismatch']));
  it('keeps positions after emoji and CRLF', () => check('a = 1\r\nf = ("😀😀", «nope»)\r\n', ['unknown-name']));
  it('keeps positions after a byte-order mark', () => check('\ufefff = «nope»', ['unknown-name']));
  it('reads a literate file', () => check('Prose, 😀.\n\n> f = «nope»\n', ['unknown-name'], 'Story.lcurry'));
  it('checks an unsaved buffer', () => check('import Data.List\nf = sort «nope»', ['unknown-name'], 'untitled:Untitled-1'));
  it('checks an unsaved literate buffer', async () => {
    const document = await check('Prose.\n\n> f = «‸nope»', ['unknown-name'], 'untitled:Untitled-2', 'literate-curry');
    document.replace('nope', 'True');
    assert.deepEqual(await document.diagnostics(), []);
    assert.match(JSON.stringify(await document.request('hover')), /True :: Bool/);
  });
  it('answers under the URI as the client spells it', () => check('f = «nope»', ['unknown-name'], 'a+b (1)/Ü.curry'));
  it('takes JavaScript property names as ordinary ones', () => (
    check('constructor __proto__ = __proto__\nf = constructor «toString»', ['unknown-name'])
  ));

  it('clears the last error when it is mended', async () => {
    const document = await check('f = «nope»', ['unknown-name']);
    document.replace('nope', 'True');
    assert.deepEqual(await document.diagnostics(), []);
  });

  it('ends a burst of edits with the diagnostics of the last', async () => {
    const document = client().open('f = x0');
    for (let count = 0; count < 50; count++) document.replace(`x${count}`, `x${count + 1}`);
    const [diagnostic] = await document.diagnostics();
    assert.match(String(diagnostic.message), /x50/);
  });

  it('withdraws the diagnostics of a closed document', async () => {
    const document = await check('f = «nope»', ['unknown-name']);
    await document.close();
    await client().until(() => client().published.get(document.uri)?.diagnostics.length === 0);
  });

  it('links the rule that another overlaps', async () => {
    const document = client().open('coin = 0\ncoin = 1');
    const [{ code, severity, relatedInformation }] = await document.diagnostics();
    assert.deepEqual([code, severity], ['overlapping-rules', 3]);
    assert.equal(relatedInformation?.[0].location.uri, document.uri);
    assert.equal(relatedInformation?.[0].location.range.start.line, 0);
  });

  it('rechecks an importer after an unsaved edit, and again when that is dropped', async () => {
    client().write('Edited.curry', 'one = True');
    const importer = await check('import Edited\nf = not one', []);
    const imported = client().open('one = True', 'Edited.curry');
    imported.replace('True', "'x'");
    await untilCodes(importer, 'type-mismatch');
    await imported.close();
    await untilCodes(importer);
  });

  it('rechecks an importer when a file appears, changes and goes', async () => {
    const importer = await check('import «Late»\nf = one', ['missing-module']);
    client().write('Late.curry', 'one = 1');
    await untilCodes(importer);
    client().write('Late.curry', 'two = 2');
    await untilCodes(importer, 'unknown-name');
    client().write('Late.curry', undefined);
    await untilCodes(importer, 'missing-module');
  });

  it('notices a change on disk that the client does not report', async () => {
    const importer = await check('import «Quiet»', ['missing-module']);
    writeFileSync(join(client().folder, 'Quiet.curry'), 'one = 1');
    await untilCodes(importer);
    rmSync(join(client().folder, 'Quiet.curry'));
    await untilCodes(importer, 'missing-module');
  });

  it('shows the errors that an edit causes in importers that are not open, until they are gone', async () => {
    client().write('chain/First.curry', 'one = True');
    client().write('chain/Second.curry', 'import First\ntwo = one');
    const third = client().write('chain/Third.curry', 'import Second\nthree = not two');
    const unrelated = client().write('chain/Unrelated.curry', 'four = nope');
    const codesOfThird = () => client().published.get(third)?.diagnostics.map(({ code }) => code).join();
    const first = client().open('one = True', 'chain/First.curry');
    first.replace('True', "'x'");
    await client().until(() => codesOfThird() === 'type-mismatch');
    await first.close();
    await client().until(() => codesOfThird() === '');
    assert.equal(client().published.has(unrelated), false);
  });

  it('follows the search path', async () => {
    client().write('vendor/Far/Away.curry', 'module Far.Away where\none = 1');
    const importer = await check('import «Far.Away»\nf = one', ['missing-module']);
    await client().configure({ searchPath: ['vendor'] });
    await untilCodes(importer);
    await client().configure({ searchPath: 7 });
    await untilCodes(importer, 'missing-module');
  });
});
