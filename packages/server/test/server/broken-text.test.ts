import fc from 'fast-check';
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type CompletionList, LSPErrorCodes, type Position, Range, ResponseError } from 'vscode-languageserver';
import { type TestDocument, useClient } from '../support/client.js';
import { documentOf } from '../support/fixture.js';
import { arbitraryMutation } from '../support/mutate.js';

const examples = process.env.FUZZ_FOLDER ?? fileURLToPath(new URL('../../../../examples', import.meta.url));
const runs = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 12) };

describe('every request answers', () => {
  const client = useClient();

  /** The server logs each fault of its own, so an empty log means that no answer is a stand-in. */
  async function askEverything(document: TestDocument, positions: Position[]) {
    const answers: unknown[] = [await document.diagnostics()];
    const ask = async (name: string, params: object = {}) => answers.push(await document.request(name, params));
    for (const name of ['documentSymbol', 'foldingRange', 'codeLens', 'semanticTokens/full']) await ask(name);
    for (const name of ['inlayHint', 'codeAction']) await ask(name, { range: document.wholeRange, context: {} });
    for (const position of positions) {
      const range = { start: position, end: position };
      for (const name of ['hover', 'signatureHelp', 'documentHighlight', 'codeAction', 'semanticTokens/range']) {
        await ask(name, { position, range, context: {} });
      }
      for (const name of ['definition', 'implementation', 'references']) await document.request(name, { position });
      await ask('prepareRename', { position }).catch(allowRefusal);
      await ask('rename', { position, newName: 'renamed' }).catch(allowRefusal);
      const [item] = (await document.request<CompletionList>('completion', { position })).items;
      if (item) answers.push(await client().request('completionItem/resolve', item));
    }
    await client().request('workspace/symbol', { query: 'a' });
    assert.deepEqual(client().errors.splice(0), []);
    assertWellFormed(answers);
  }

  const names = readdirSync(examples, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.curry'));
  assert.notDeepEqual(names, []);
  for (const name of names) {
    it(`on mutations of ${name}`, async () => {
      const original = readFileSync(join(examples, name), 'utf8');
      const document = client().open('', name);
      const elsewhere = fc.noBias(fc.nat(original.length));
      await fc.assert(fc.asyncProperty(arbitraryMutation(original), elsewhere, ({ text, offset }, other) => {
        document.edit(document.wholeRange, text);
        return askEverything(document, [offset, other].map((place) => documentOf(text).positionAt(place)));
      }), runs);
      await document.close();
    });
  }

  it('on an empty document, and at a position past the end', async () => {
    const positions = [{ line: 0, character: 0 }, { line: 0, character: 99 }, { line: 99, character: 0 }];
    for (const text of ['', 'f x = x']) await askEverything(client().open(text), positions);
  });

  it('on a document that is neither open nor on disk', async () => {
    const document = client().open('f = 1');
    await document.close();
    assert.equal(await document.request('hover'), null);
    assert.deepEqual(await document.request('documentSymbol'), []);
  });
});

function allowRefusal(error: unknown) {
  if (!(error instanceof ResponseError && error.code === LSPErrorCodes.RequestFailed)) throw error;
}

/** Editors reject a whole answer for one backward range, or one symbol that lacks a name or lies outside its range. */
function assertWellFormed(value: unknown) {
  if (typeof value !== 'object' || value === null) return;
  const isOrdered = (...positions: Position[]) => positions.slice(1).every((position, index) => (
    (position.line - positions[index].line || position.character - positions[index].character) >= 0
  ));
  if ('start' in value && 'end' in value) assert.ok(Range.is(value) && isOrdered(value.start, value.end), JSON.stringify(value));
  if ('selectionRange' in value) {
    const { name, range, selectionRange } = value as { name: string; range: Range; selectionRange: Range };
    const liesInside = isOrdered(range.start, selectionRange.start, selectionRange.end, range.end);
    assert.ok(name.trim() && liesInside, JSON.stringify(value));
  }
  Object.values(value).forEach(assertWellFormed);
}
