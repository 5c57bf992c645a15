import assert from 'node:assert/strict';
import type { FoldingRange } from 'vscode-languageserver';
import { useClient } from '../support/client.js';

describe('folding', () => {
  const client = useClient();

  async function check(marked: string, kind?: string) {
    const document = client().open(marked);
    const found = await document.request<FoldingRange[]>('foldingRange');
    const expected = document.ranges.map(({ start, end }) => [start.line, end.line, kind]);
    assert.deepEqual(found.map((range) => [range.startLine, range.endLine, range.kind]), expected.sort());
  }

  it('folds a function with its signature and assumptions', () => check('«f :: [a] -> Bool\nf (_:x) = f x\nf _ ~> {True}»\n\ng = 1'));
  it('folds blocks', () => check('«f x =\n  «case x of\n    1 -> a\n    _ -> b»\n  «where\n    a = 1\n    b = 2»»'));
  it('folds a data declaration', () => check('«data T\n  = A\n  | B»'));
  it('folds a broken declaration', () => check('«f = (\n  1»\ng = 2'));
  it('folds the imports', () => check('«import Data.List\nimport Data.Char»\nf = 1', 'imports'));
  it('folds comments', () => check('«-- a\n-- b»\n\n«{- c\n-}»\nf = 1 -- d\n-- e', 'comment'));
});
