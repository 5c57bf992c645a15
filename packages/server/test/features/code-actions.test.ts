import assert from 'node:assert/strict';
import type { CodeAction } from 'vscode-languageserver';
import { useClient } from '../support/client.js';
import { applyEdits, dedent } from '../support/fixture.js';

describe('quick fixes', () => {
  const client = useClient();

  /** Applies the first action whose title matches; `expected` is undefined where there must be none. */
  async function check(marked: string, title: RegExp, expected: string | RegExp | undefined, name?: string) {
    const document = client().open(marked, name);
    const range = { start: document.cursor, end: document.cursor };
    const actions = await document.request<CodeAction[]>('codeAction', { range, context: { diagnostics: [] } });
    const action = actions.find((candidate) => title.test(candidate.title));
    if (expected === undefined) return assert.equal(action, undefined);
    assert.ok(action, `Not among: ${actions.map((candidate) => candidate.title).join('; ')}`);
    const fixed = applyEdits(document.text, action.edit!.changes![document.uri]);
    if (expected instanceof RegExp) assert.match(fixed, expected);
    else assert.equal(fixed, dedent(expected));
    document.edit(document.wholeRange, fixed);
    assert.deepEqual((await document.diagnostics()).filter(({ severity }) => severity === 1), []);
  }

  it('corrects a misspelt name', () => check('f = reve‸rce "ab"', /reverse/, 'f = reverse "ab"'));
  it('adds the missing rules', () => check('‸f True = 1', /rule/, 'f True = 1\nf False = failed'));
  it('adds the missing branches', () => check(
    'f x = ‸case x of\n  Just y -> y', /branch/, 'f x = case x of\n  Just y -> y\n  Nothing -> failed',
  ));
  it('imports a name from the library', () => check('f = ‸nub "a"', /Import/, 'import Data.List\n\nf = nub "a"'));
  it("fixes an assumption's arity", () => check('f x (_:ys) = f x ys\n‸f _ ~> {True}', /argument|_/, /f _ _ ~> \{True\}/));
  it('replaces a character pasted from a PDF', () => check('f = \\x ‸→ x', /->/, 'f = \\x -> x'));
  it('straightens curly quotes after emoji', () => check('f = ("😀", ‸“abc”)', /abc/, 'f = ("😀", "abc")'));
  it('removes the `and` of a `let`', () => check(
    'f = let x = 1\n        ‸and y = 2 in x', /and/, 'f = let x = 1\n        y = 2 in x',
  ));
  it('declares an alphabet', () => check(
    'step 1 ‸a = 2\nstep 1 b = 3', /Declare/, /^data \w+ = a \| b\n\nstep 1 a = 2/,
  ));

  describe('add the signature', () => {
    const title = /signature/;
    it('goes above the first rule, below the comment', () => check(
      '-- Doc.\nf [] = 0\n‸f (x:_) = x + 1',
      title,
      '-- Doc.\nf :: Num a => [a] -> a\nf [] = 0\nf (x:_) = x + 1',
    ));
    it('brackets an operator', () => check('a ‸<+> b = a && b', title, '(<+>) :: Bool -> Bool -> Bool\na <+> b = a && b'));
    it('keeps indentation and CRLF', () => check('  a = 1\r\n  ‸f = True', title, '  a = 1\r\n  f :: Bool\r\n  f = True'));
    it('keeps the marks of a literate file', () => check('> ‸f = True', title, '> f :: Bool\n> f = True', 'Lit.lcurry'));
    it('is not offered where there is one', () => check('f, g :: Bool\n‸f = True\ng = f', title, undefined));
    it('is not offered for a function with an error', () => check('‸f x = nope x', title, undefined));
    it('is not offered where the type cannot be named', () => {
      client().write('Hidden.curry', 'module Hidden (secret) where\ndata Secret = Secret\nsecret = Secret');
      return check('import Hidden\n‸f = secret', title, undefined);
    });
  });
});
