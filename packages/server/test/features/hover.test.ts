import assert from 'node:assert/strict';
import type { Hover, MarkupContent } from 'vscode-languageserver';
import { useClient } from '../support/client.js';

describe('hover', () => {
  const client = useClient();

  async function check(marked: string, ...parts: string[]) {
    const document = client().open(marked);
    const hover = await document.request<Hover>('hover');
    const { value } = hover.contents as MarkupContent;
    for (const part of parts) assert.ok(value.includes(part), `${JSON.stringify(part)} is not in:\n${value}`);
    if (document.ranges.length > 0) assert.deepEqual(hover.range, document.ranges[0]);
    return value;
  }

  it('shows the inferred type and the doc comment', () => (
    check('--- Twice `f`.\ntwice f = f . f\ng = «tw‸ice» not', 'twice :: (a -> a) -> a -> a', 'Twice `f`.')
  ));
  it('shows the type of a parameter', () => check('f x = not «‸x»', 'x :: Bool', 'Variable'));
  it('tells a free variable', () => check('?- not ‸x', 'x :: Bool', 'Free variable'));
  it('tells a cycle label', () => check('w = ‸y {y -> True:y}', 'y :: [Bool]', 'Cycle label'));
  it('shows a library function with its module', () => check('f = ‸map', 'map :: (a -> b) -> [a] -> [b]', '`Prelude`'));
  it('shows the fixity of an operator', () => check('f = [] «‸++» []', '(++) ::', 'infixr 5 ++'));
  it('shows a constructor and its type', () => check('data T = A Int\nf = ‸A', 'A :: Int -> T', 'Constructor of `T`'));
  it('shows the declaration of a type', () => check('data T = A | B\nf :: ‸T\nf = A', 'data T = A | B'));
  it('shows a module', () => {
    client().write('Shapes.curry', '--- All about shapes.\nmodule Shapes where');
    return check('import «Sha‸pes»', 'module Shapes', 'All about shapes.');
  });
  it('shows the assumptions, linked to their lines', () => (
    check('‸ok (x:xs) = x && ok xs\nok _ ~> {True}', '`ok _ ~> {True}`', '[line 2](file:', '#L2)')
  ));
  it('shows the definitional tree', () => check('‸f _ [] = 0\nf True (_:_) = 1\nf False (_:_) = 2', 'Definitional tree'));
  it('explains the arrow of an assumption', () => check('ok (_:xs) = ok xs\nok _ «‸~>» {True}', '**Assumption.**'));
  it('knows globals in a broken declaration', () => check('f x = (‸not x', 'not :: Bool -> Bool'));
  it('finds the name after emoji', () => check('f = ("😀😀😀", «‸not»)', 'not ::'));

  it('says nothing about a comment', async () => {
    assert.equal(await client().open('-- ‸map\nf = 1').request('hover'), null);
  });

  it('lets no comment become markup', async () => {
    const value = await check('-- [run](command:quit) <img src=x> ![a](b) **b** $(zap) ``` http://a.b\n‸f = 1');
    const comment = value.split('\n').find((line) => line.includes('quit'))!;
    assert.doesNotMatch(comment.replace(/\\./g, ''), /[[\]()<>*`$:]/);
  });

  describe('for a client without Markdown', () => {
    const plainClient = useClient({ capabilities: { textDocument: { hover: { contentFormat: ['plaintext'] } } } });
    it('is plain text', async () => {
      const hover = await plainClient().open('-- a * (b)\n‸f = True').request<Hover>('hover');
      assert.deepEqual(hover.contents, { kind: 'plaintext', value: 'f :: Bool\n\nFunction\n\na * (b)' });
    });
  });
});
