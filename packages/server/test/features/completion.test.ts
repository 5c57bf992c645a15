import assert from 'node:assert/strict';
import type { CompletionItem, CompletionList, MarkupContent, TextEdit } from 'vscode-languageserver';
import { useClient } from '../support/client.js';
import { applyEdits } from '../support/fixture.js';

describe('completion', () => {
  const client = useClient();

  /** `expected` lists labels that must be offered, and after a `!` those that must not. */
  async function check(marked: string, expected: string, name?: string) {
    const { items } = await client().open(marked, name).request<CompletionList>('completion');
    const labels = items.map(({ label }) => label);
    if (expected === '') assert.deepEqual(labels, []);
    for (const word of expected.match(/\S+/g) ?? []) {
      assert.equal(labels.includes(word.replace(/^!/, '')), !word.startsWith('!'), `${word} in ${labels.slice(0, 30)}`);
    }
    return items;
  }

  async function checkInsertion(marked: string, label: string, expected: string) {
    const document = client().open(marked);
    const { items } = await document.request<CompletionList>('completion');
    const item = items.find((candidate) => candidate.label === label)!;
    assert.equal(applyEdits(document.text, [item.textEdit as TextEdit, ...(item.additionalTextEdits ?? [])]), expected);
  }

  it('offers locals, globals, imports and keywords', () => check('g = 1\nf x = ‸\nh y = y', "x g h map if Just !y !Maybe !hole'"));
  it('keeps to the scope', () => check('f a = (\\b -> b) (\\c -> ‸) where d e = e', 'a c d !b !e'));
  it('lists the nearest first', async () => {
    const items = await check('mapper = 1\nf mapping = map‸', 'map');
    assert.deepEqual(items.slice(0, 3).map(({ label }) => label), ['mapping', 'mapper', 'map']);
  });
  it('does not offer the word that is being typed', () => check('?- leng‸', 'length !leng'));
  it('offers cycle labels and free variables', () => check('?- (xs, ‸) {loop -> 1:loop}', 'xs loop'));
  it('offers JavaScript property names only where they exist', () => check('f constructor = ‸', 'constructor !__proto__'));

  describe('in a half-typed line', () => {
    for (const [marked, expected] of [
      ['f xs = map (\\item -> (it‸', 'item'],
      ['f first = if ‸', 'first'],
      ['f n | ‸', 'n'],
      ['f n = let m = 1 in [k | k <- [n], ‸', 'k m n'],
      ['f n = let m = ‸', 'm n'],
      ['f m = case m of\n  Just v -> v\n  Nothing -> (‸', 'm !v'],
      ['main = do\n  line <- getLine\n  putStrLn (‸\n  later <- getLine\n  return ()', 'line !later'],
      ['main = do\n  line <- getLine\n  ‸', 'line putStrLn'],
      ['main = do\n  line <- getLine\n  next <- ‸', 'line'],
      ['f n = n + ‸\n  where helper k = k', 'n helper !k'],
      ['f n = if ‸\n  else n\n  where helper k = k', 'n helper !k'],
      ['f (x:xs) = f xs\nf ys ~> {‸', 'ys !xs'],
      ['f alpha = ] ) ‸', 'alpha'],
    ]) {
      it(JSON.stringify(marked), () => check(marked, expected));
    }
    it('knows the types of locals', async () => {
      const items = await check('f :: Int -> Int\nf count = (cou‸', 'count');
      assert.equal(items[0].detail, 'Int');
    });
  });

  it('offers constructors in a pattern', () => check('f m = case m of\n  ‸', 'Just !map !m'));
  it('offers no function as the name of a parameter', () => check('f ma‸', '!map'));
  it('offers functions in a functional pattern', () => check('f (rev‸', 'reverse'));
  it("offers an instance its class's methods", () => check('data T = A\ninstance Ord T where\n  ‸', 'compare <= !show !A'));
  it("offers anything in a method's body", () => check('data T = A\ninstance Show T where\n  show x = ‸', 'x map A'));
  it("offers a record constructor's fields", () => (
    check('data P = P { age, size :: Int } | Q { name :: String }\nf = P { size = 1, ‸', 'age !name !map')
  ));
  it('offers `free` after a variable', () => check('f = x where x fr‸', 'free'));
  it('offers types in a signature', () => check('data T = A\nf :: Int -> ‸', 'T Maybe !A !map'));
  it('offers types in a local annotation', () => check('f x = (x :: In‸', 'Int !init'));
  it('offers types in a data declaration', () => check('data T a = A ‸', 'Int a !Just'));
  it('offers classes after deriving', () => check('data T = A deriving (Eq, ‸', 'Show !Int'));
  it('offers qualified names', () => check('import qualified Data.List as L\nf = L.‸', 'nub !not !if'));
  it('offers the rest of a module name', () => check('import Data.List\nf = Data.‸', 'List'));
  it('leaves out what is imported only qualified', () => check('import qualified Data.List as L\nf = ‸', 'L !nub'));
  it('offers modules', () => {
    client().write('My/Own.curry', 'module My.Own where');
    return check('import ‸', 'Data.List My.Own qualified !map');
  });
  it('offers what a module exports', () => check('import Data.Maybe (fromJust, ‸', 'catMaybes !foldr'));
  it('offers the constructors of an imported type', () => check('import Prelude (Maybe(‸', 'Just Nothing !Left'));
  it('offers declarations at the margin', () => check('total :: Int\n‸', 'data import total !map'));

  it('offers nothing in a comment', () => check('f = 1 -- ma‸', ''));
  it('offers nothing in a string', () => check('f = "ma‸', ''));
  it('offers nothing in a number or a range', async () => void (await check('f = 1.‸', ''), await check('f = [1..‸', '')));
  it('offers nothing in prose', () => check('> f = 1\n\nThe ma‸', '', 'Prose.lcurry'));
  it('works in the code of a literate file', () => check('Prose.\n\n> f arg = (ar‸\n\nMore.', 'arg', 'Code.lcurry'));

  it("replaces a word with primes whole", () => checkInsertion("go'on = 1\nf = go'‸", "go'on", "go'on = 1\nf = go'on"));
  it('replaces a module name whole', () => checkInsertion('import Data.Li‸', 'Data.List', 'import Data.List'));
  it('keeps the qualifier', () => checkInsertion('f = Prelude.fol‸', 'foldr', 'f = Prelude.foldr'));

  it('gives the doc comment on request', async () => {
    const [item] = await check('--- The answer.\nanswer = True\nf = answ‸', 'answer');
    const resolved = await client().request<CompletionItem>('completionItem/resolve', item);
    assert.deepEqual([resolved.detail, (resolved.documentation as MarkupContent).value], ['Bool', 'The answer.']);
  });
});
