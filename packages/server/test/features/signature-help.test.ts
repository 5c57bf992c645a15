import assert from 'node:assert/strict';
import type { SignatureHelp } from 'vscode-languageserver';
import { useClient } from '../support/client.js';

describe('signature help', () => {
  const client = useClient();

  async function check(marked: string, expected: string | undefined) {
    const help = await client().open(marked).request<SignatureHelp | null>('signatureHelp');
    if (!help) return assert.equal(undefined, expected);
    const { label, parameters } = help.signatures[0];
    const [start, end] = parameters![help.activeParameter!].label as [number, number];
    assert.equal(`${label.slice(0, start)}«${label.slice(start, end)}»${label.slice(end)}`, expected);
  }

  const [first, second] = ['map :: «(a -> b)» -> [a] -> [b]', 'map :: (a -> b) -> «[a]» -> [b]'];
  it('starts with the first argument', () => check('f = map ‸', first));
  it('stays while an argument is typed', () => check('f = map no‸', first));
  it('moves on after a bracketed argument', () => check('f = map (+ 1) ‸', second));
  it('shows the innermost call', () => check('f = map (not ‸', 'not :: «Bool» -> Bool'));
  it('shows the outer call within a list', () => check('f = map not [True, ‸', second));
  it('skips the context', () => check('f = elem ‸', 'elem :: Eq a => «a» -> [a] -> Bool'));
  it('starts anew after an operator', () => check('f = length [] + ‸', undefined));
  it('starts anew with each statement', () => check('f = do\n  print 1\n  map ‸', first));
  it('follows a call over a line break', () => check('f = map not\n  ‸', second));
  it('knows an operator in brackets', () => check('f = (&&) True ‸', '(&&) :: Bool -> «Bool» -> Bool'));
  it('knows constructors', () => check('data P = P Int Bool\nf = P 1 ‸', 'P :: Int -> «Bool» -> P'));
  it('knows a local function in a broken line', () => check('f = (go ‸\n  where go b = not b', 'go :: «Bool» -> Bool'));
  it('ends after the last argument', () => check('f = not True ‸', undefined));
  it('is silent in a comment', () => check('f = map -- not ‸', undefined));
});
