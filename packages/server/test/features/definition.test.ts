import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Location } from 'vscode-languageserver';
import { useClient } from '../support/client.js';
import { documentOf, markRanges } from '../support/fixture.js';

describe('go to definition', () => {
  const client = useClient();

  async function check(marked: string, request = 'definition') {
    const document = client().open(marked);
    const locations = (await document.request<Location[]>(request)).filter(({ uri }) => uri === document.uri);
    assert.equal(markRanges(document.text, locations.map(({ range }) => range)), marked.replace('‸', ''));
  }

  async function checkElsewhere(marked: string, fileEnding: string, name: string) {
    const [{ uri, range }] = await client().open(marked).request<Location[]>('definition');
    assert.ok(uri.endsWith(fileEnding), uri);
    const text = readFileSync(fileURLToPath(uri), 'utf8');
    assert.equal(documentOf(text).getText(range), name);
    return { uri, text };
  }

  it('finds the first rule', () => check('f :: Bool -> Int\n«f» True = 1\nf False = 2\ng = ‸f'));
  it('finds the innermost binding', () => check('x = 1\nf x = \\«x» -> ‸x'));
  it('finds a local function', () => check('f = ‸go 1 where «go» n = n'));
  it('finds a constructor from a pattern', () => check('data L = «a» | b\nf ‸a = b'));
  it('tells a type from its constructor', () => check('data «T» = T\nf :: ‸T\nf = T'));
  it('finds a cycle label', () => check('w = 1:‸y {«y» -> 2:y}'));
  it('goes from an assumption to its function', () => check('«f» (_:xs) = f xs\n‸f _ ~> {True}'));
  it('works in a broken declaration', () => check('«g» = 1\nf = (‸g +'));

  it('goes into a file that is not open', () => {
    client().write('Deep/Lib.curry', 'module Deep.Lib where\n\nhelper = 1');
    return checkElsewhere('import qualified Deep.Lib as L\nf = L.hel‸per', 'Deep/Lib.curry', 'helper');
  });
  it('goes to a module', () => checkElsewhere('import Data.Li‸st', 'Data/List.curry', ''));

  for (const [marked, file, name] of [
    ['f = ‸foldr', 'Prelude.curry', 'foldr'],
    ['import Data.List\nf = ‸nub', 'Data/List.curry', 'nub'],
  ]) {
    it(`goes into ${file}, which opens without a diagnostic`, async () => {
      const { uri, text } = await checkElsewhere(marked, file, name);
      const library = client().open(text, uri);
      assert.deepEqual((await library.diagnostics()).filter(({ severity }) => severity! <= 2), []);
      const user = client().open(marked);
      assert.deepEqual(await user.diagnostics(), []);
      await library.close();
    });
  }

  describe('go to implementation', () => {
    const program = (name: string, method: string) => `class ${name} a where\n  ${method} :: a -> Int\n`;
    it('finds the instances of a class', () => (
      check(`${program('‸Size', 'size')}instance «Size» Bool where\n  size _ = 1\nf :: Size a => a\nf = f`, 'implementation')
    ));
    it('finds the rules of a method', () => (
      check(`${program('Size', '‸size')}instance Size Bool where\n  «size» _ = size True`, 'implementation')
    ));
  });
});
