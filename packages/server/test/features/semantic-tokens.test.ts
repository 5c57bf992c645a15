import assert from 'node:assert/strict';
import { once } from 'node:events';
import { isDeepStrictEqual } from 'node:util';
import type { SemanticTokens, SemanticTokensDelta } from 'vscode-languageserver';
import { type TestDocument, useClient } from '../support/client.js';

describe('semantic tokens', () => {
  const client = useClient();

  function decode(document: TestDocument, data: number[]) {
    const { tokenTypes, tokenModifiers } = client().initializeResult.capabilities.semanticTokensProvider!.legend;
    const tokens = [];
    for (let index = 0, line = 0, character = 0; index < data.length; index += 5) {
      const [lines, characters, length, type, bits] = data.slice(index, index + 5);
      line += lines;
      character = lines > 0 ? characters : character + characters;
      const range = { start: { line, character }, end: { line, character: character + length } };
      const text = document.text.split('\n')[line].slice(character, character + length);
      tokens.push({ range, text, kind: [tokenTypes[type], ...tokenModifiers.filter((_, bit) => bits & (1 << bit))].join('.') });
    }
    return tokens;
  }

  /** `expected` has the type and modifiers of each marked range. */
  async function check(marked: string, ...expected: string[]) {
    const document = client().open(marked);
    const tokens = decode(document, (await document.request<SemanticTokens>('semanticTokens/full')).data);
    const kinds = document.ranges.map((range) => tokens.find((token) => isDeepStrictEqual(token.range, range))?.kind);
    assert.deepEqual(kinds, expected);
  }

  it('tells free variables from others', () => check('f x = («x», «y») where y free\n?- f «z»', 'variable', 'freeVariable', 'freeVariable.declaration'));
  it('tells cycle labels', () => check('w = «y» {«y» -> 1:y}', 'cycleLabel', 'cycleLabel.declaration'));
  it('tells lower-case constructors', () => check('data «L» = a\nf «a» «b» = b', 'type.declaration', 'enumMember', 'variable.declaration'));
  it('tells functions with assumptions', () => check('f (_:x) = «f» («g» x)\ng = «id»\nf _ ~> {True}', 'function.assumed', 'function', 'function.defaultLibrary'));
  it('tells classes, types and their variables', () => check('f :: «Eq» a => «Maybe» «a»\nf = f', 'interface.defaultLibrary', 'type.defaultLibrary', 'typeParameter'));
  it('tells modules', () => check('import «Data.List» as «L»', 'namespace', 'namespace'));
  it('keeps the colours of globals in a broken declaration', () => check('data L = a\nf = («a», ', 'enumMember'));
  it('keeps positions after emoji and CRLF', () => check('g = 1\r\nf = ("😀", «g»)', 'function'));

  it('gives a range', async () => {
    const document = client().open('a = 1\n«b = a»\nc = b');
    const { data } = await document.request<SemanticTokens>('semanticTokens/range', { range: document.ranges[0] });
    assert.deepEqual(decode(document, data).map(({ text }) => text), ['b', 'a']);
  });

  it('gives the difference after an edit', async () => {
    const document = client().open('a = 1\nb = a\nc = b');
    const { data, resultId } = await document.request<SemanticTokens>('semanticTokens/full');
    document.replace('b = a', 'b = (a, a)');
    const { edits } = await document.request<SemanticTokensDelta>('semanticTokens/full/delta', { previousResultId: resultId });
    for (const edit of edits) data.splice(edit.start, edit.deleteCount, ...edit.data!);
    assert.deepEqual(data, (await document.request<SemanticTokens>('semanticTokens/full')).data);
  });

  it('asks the client to fetch them again when an import changes', async () => {
    client().write('Colours.curry', 'red = 1');
    await client().open('import Colours\nf = red').diagnostics();
    const refresh = once(client().events, 'workspace/semanticTokens/refresh');
    client().write('Colours.curry', 'data Colour = red');
    await refresh;
  });
});
