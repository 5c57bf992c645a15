import assert from 'node:assert/strict';
import type { DocumentSymbol, SymbolInformation } from 'vscode-languageserver';
import { useClient } from '../support/client.js';

describe('symbols', () => {
  const client = useClient();

  function show(symbols: DocumentSymbol[]): string {
    return symbols.map(({ name, children }) => (children ? `${name} {${show(children)}}` : name)).join(', ');
  }

  async function check(marked: string, expected: string) {
    const document = client().open(marked);
    const symbols = await document.request<DocumentSymbol[]>('documentSymbol');
    assert.equal(show(symbols), expected);
    if (document.ranges.length > 0) assert.deepEqual(symbols.map(({ range }) => range), document.ranges);
    return symbols;
  }

  it('makes one entry of a function, with its type', async () => {
    const [symbol] = await check('«f :: [a] -> Bool\nf [] = True\nf (_:xs) = f xs\nf _ ~> {True}»\n«g = 1»', 'f, g');
    assert.equal(symbol.detail, '[a] -> Bool');
  });
  it('nests constructors and fields', () => check('data T = A | B { x, y :: Int }\ntype S = T', 'T {A, B {x, y}}, S'));
  it('nests methods', () => check(
    'class C a where\n  m :: a\ninstance C (Maybe a) where\n  m = Nothing', 'C {m}, instance C (Maybe a) {m}',
  ));
  it('nests local functions', () => check('f = go where\n  go = v\n  Just w = v\n  v free', 'f {go, v}'));
  it('names operators and goals', () => check('module M where\nx:_ +++ _ = x\n?- [1]  +++\n  []', 'M, (+++), ?- [1] +++ []'));
  it('keeps a broken declaration', () => check('f = (\ng = 1', 'f, g'));

  it('searches the workspace, best match first, and follows changes', async () => {
    const search = async (query: string) => (await client().request<SymbolInformation[]>('workspace/symbol', { query }))
      .map(({ name, containerName }) => `${containerName}.${name}`);
    client().write('sub/Zoo.curry', 'data Animal = BigZebra\nzebra = 1 where zebraLocal = 2');
    client().write('node_modules/Skipped.curry', 'zebra = 1');
    client().open('zealousCobra = 1', 'Open.curry');
    assert.deepEqual(await search('zebra'), ['Zoo.zebra', 'Animal.BigZebra', 'Open.zealousCobra']);
    client().write('sub/Zoo.curry', 'zebras = 1');
    assert.deepEqual(await search('zebras'), ['Zoo.zebras']);
  });
});
