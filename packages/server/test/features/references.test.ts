import assert from 'node:assert/strict';
import type { DocumentHighlight, Location } from 'vscode-languageserver';
import { useClient } from '../support/client.js';
import { dedent, markRanges, parseFixture } from '../support/fixture.js';

describe('references and highlights', () => {
  const client = useClient();

  async function check(marked: string) {
    const document = client().open(marked);
    const references = await document.request<Location[]>('references', { context: { includeDeclaration: true } });
    const highlights = await document.request<DocumentHighlight[]>('documentHighlight');
    for (const found of [references, highlights]) {
      assert.equal(markRanges(document.text, found.map(({ range }) => range)), dedent(marked).replace('‸', ''));
    }
    await document.close();
  }

  it('finds a function in exports, signature, rules, assumptions and goals', () => check(`
    module M («ok») where
    «ok» :: [Bool] -> Bool
    «ok» (x:xs) = x && «‸ok» xs
    «ok» _ ~> {True}
    other ok = ok
    ?- «ok» (repeat True)`));
  it('finds an operator in every form', () => check('infixl 5 «<+>»\na «<+>» _ = a\nf = («‸<+>») 1 (2 «<+>» 3)'));
  it('keeps the variables of two rules apart', () => check('f «‸x» True = «x»\nf x False = x'));
  it("finds a goal's free variable", () => check('?- «‸x» ++ «x» =:= "aa"\n?- not x'));
  it('finds a variable of an assumption', () => check('f (_:x) = f x\nf «x» ~> {«‸x»}'));
  it('finds a field', () => check('data P = P { «age» :: Int }\nf p = p { «‸age» = «age» p }'));
  it('finds a type variable', () => check('f :: «‸a» -> [«a»]\nf x = [x]\ng :: a -> a\ng = id'));

  it('searches files that are not open, but not their namesakes', async () => {
    const importer = 'import Base («shared»)\nf = Base.«shared»';
    client().write('Base.curry', 'shared = 1');
    client().write('User.curry', importer);
    client().write('elsewhere/Base.curry', 'shared = 2\ng = shared');
    const document = client().open('‸shared = 1', 'Base.curry');
    const found = await document.request<Location[]>('references', { context: { includeDeclaration: false } });
    assert.deepEqual(found.map(({ range }) => range), parseFixture(importer).ranges);
    assert.ok(found.every(({ uri }) => uri.endsWith('/User.curry')));
  });
});
