import assert from 'node:assert/strict';
import type { WorkspaceEdit } from 'vscode-languageserver';
import { useClient } from '../support/client.js';
import { applyEdits, dedent } from '../support/fixture.js';

describe('rename', () => {
  const client = useClient();

  /** `expected` is the new text, or the refusal. */
  async function check(marked: string, newName: string, expected: string | RegExp, name?: string) {
    const document = client().open(marked, name);
    const renaming = document.request<WorkspaceEdit>('rename', { newName }).finally(() => document.close());
    if (expected instanceof RegExp) return void await assert.rejects(renaming, expected);
    const { changes } = await renaming;
    assert.equal(applyEdits(document.text, changes![document.uri]), dedent(expected));
    return changes;
  }

  it('renames across signature, rules, assumptions and goals', () => check(
    'ok :: [a] -> Bool\n‸ok (_:xs) = ok xs\nok _ ~> {True}\n?- ok "a"',
    'fine',
    'fine :: [a] -> Bool\nfine (_:xs) = fine xs\nfine _ ~> {True}\n?- fine "a"',
  ));
  it('leaves what only shares the name', () => check('f ‸x = (x, \\x -> x, "x") -- x', 'y', 'f y = (y, \\x -> x, "x") -- x'));
  it('renames a cycle label', () => check('w = y {‸y -> 1:y}', 'ones', 'w = ones {ones -> 1:ones}'));
  it('renames a method in its instances', () => check(
    'class C a where\n  ‸m :: a\ninstance C Int where\n  m = 1', 'n', 'class C a where\n  n :: a\ninstance C Int where\n  n = 1',
  ));
  it('renames a default rule along', () => check("‸f 0 = 1\nf'default _ = 2", 'g', "g 0 = 1\ng'default _ = 2"));
  it('may hide an import that is not used', () => check('‸f = 1', 'map', 'map = 1'));
  it('takes JavaScript property names', () => check('‸constructor = 1\nf = constructor', '__proto__', '__proto__ = 1\nf = __proto__'));
  it('works after emoji and CRLF', () => check('f ‸x =\r\n  ("😀", x)', 'yy', 'f yy =\r\n  ("😀", yy)'));

  it('turns an operator into a word', () => check(
    'infixl 5 <+>\n(<+>) :: a -> a -> a\na ‸<+> _ = a\nf = foldr1(<+>) . map (<+> 1)',
    'plus',
    'infixl 5 `plus`\nplus :: a -> a -> a\na `plus` _ = a\nf = foldr1 plus . map (`plus` 1)',
  ));
  it('turns a word into an operator', () => check('‸plus a _ = a\nf = 1 `plus` 2', '<+>', '(<+>) a _ = a\nf = 1 <+> 2'));

  describe('keeps a block aligned', () => {
    const short = 'f ‸x = case x of True -> let a = x\n                            b = a\n                        in b\n                False -> x';
    const long = 'f ‸xyz = case xyz of True -> let a = xyz\n                                b = a\n                            in b\n                    False -> xyz';
    it('for a longer name', () => check(short, 'xyz', long.replace('‸', '')));
    it('for a shorter name', () => check(long, 'x', short.replace('‸', '')));
  });

  it('renames in files that are not open, and in export and import lists', async () => {
    const user = 'import Stack (push)\nimport qualified Stack as S\nf = push (S.push 1)';
    client().write('Stack.curry', 'module Stack (push) where\npush x = x');
    client().write('StackUser.curry', user);
    const changes = await check('module Stack (push) where\n‸push x = x', 'put', 'module Stack (put) where\nput x = x', 'Stack.curry');
    const [, edits] = Object.entries(changes!).find(([uri]) => uri.endsWith('StackUser.curry'))!;
    assert.equal(applyEdits(user, edits), user.replaceAll('push', 'put'));
  });

  describe('refuses', () => {
    it('a name of the library', () => check('f = ‸map', 'each', /library/));
    it('a method of the library in an instance', () => check('data T = T\ninstance Show T where\n  ‸show _ = ""', 'x', /library/));
    it('a keyword', () => check('‸f = 1', 'where', /keyword/));
    it('what is no name', () => check('‸f = 1', 'a b', /not a valid name/));
    it('to be captured by a local', () => check('‸f = 1\ng x = f + x', 'x', /line 2/));
    it('to capture a global', () => check('f ‸x = not x', 'not', /Cannot rename/));
    it('to hide an import that is used', () => check('‸f x = x\ng = id 1', 'id', /line 2/));
    it('to merge two functions', () => check('‸f True = 1\ng False = 2', 'g', /another `g`/));
    it('to merge two parameters', () => check('f ‸x y = (x, y)', 'y', /another `y`/));
    it("to capture a goal's free variable", () => check('‸f = True\n?- not x', 'x', /line 2/));
    it('to turn a variable into a constructor', () => check('data L = a | b\nf ‸x = 1', 'a', /another `a`/));
    it('to leave a use in a broken declaration behind', () => check('‸f = 1\ng = (f', 'h', /syntax error/));
    it('to make a name ambiguous in an importer', () => {
      client().write('Origin.curry', 'special = 1');
      client().write('Bystander.curry', 'import Origin\nf = length ""');
      return check('‸special = 1', 'length', /Bystander\.curry, line 2/, 'Origin.curry');
    });
  });

  it('prepares with the range of the name alone', async () => {
    const document = client().open('module Q where\nf = 1\ng = Q.«‸f»');
    assert.deepEqual(await document.request('prepareRename'), document.ranges[0]);
    await assert.rejects(client().open('f = ‸map').request('prepareRename'), /library/);
    assert.equal(await client().open('f = ‸1').request('prepareRename'), null);
  });
});
