import assert from 'node:assert/strict';
import { analyse } from '../support/fixtures.js';
import { checkErrors, checkTypes } from './support.js';

describe('type inference', () => {
  it('finds the most general type', () => checkTypes(String.raw`
    compose f g x = f (g x)               -- compose :: (a -> b) -> (c -> a) -> c -> b
    swap (x, y) = (y, x)                  -- swap :: (a, b) -> (b, a)
    ones = 1 : ones                       -- ones :: Num a => [a]
    halves = map (/ 2)                    -- halves :: Fractional a => [a] -> [a]
    evens n = [x | x <- [1 .. n], even x] -- evens :: Integral a => a -> [a]
    word = 'a' : y {y -> 'b' : y}         -- word :: String
    pairs m = do { x <- m; return (x, x) } -- pairs :: Monad m => m a -> m (a, a)
    firsts m = do { x : _ <- m; return x } -- firsts :: MonadFail m => m [a] -> m a
    isZero 0 = True                       -- isZero :: (Eq a, Num a) => a -> Bool
  `));

  it('leaves out of a context what instances and superclasses imply', () => checkTypes(`
    between x y = [x] == [y] || (x, 'c') < (y, 'd') -- between :: Ord a => a -> a -> Bool
    shown m = show (fmap not m)                     -- shown :: (Functor m, Show (m Bool)) => m Bool -> String
  `));

  it('infers functions in the order of their use, and those that call each other together', () => checkTypes(`
    user = (same 'a', same True)                 -- user :: (Char, Bool)
    same x = x
    down n = if n == 0 then [] else up (n - 1)   -- down :: (Eq a, Num a) => a -> [a]
    up n = n : down n                            -- up :: (Eq a, Num a) => a -> [a]
  `));

  it('allows polymorphic recursion under a signature', () => checkTypes(`
    data Nest a = Flat a | Deep (Nest [a])
    depth :: Nest a -> Int
    depth (Flat _) = 0
    depth (Deep inner) = 1 + depth inner         -- inner :: Nest [a]
  `));

  it('generalises a local function, but not a local variable', () => {
    checkTypes('both = (twice 1, twice 2.5 :: Float) where twice n = n + n -- both :: Num a => (a, Float)');
    checkErrors('both = (1 : none, True : «type-mismatch:none») where none = []');
    checkErrors('f = none where { none :: «polymorphic-variable:[a]»; none = [] }');
  });

  it('names the variables of a local type as the function around it does', () => checkTypes(`
    tagAll :: Show tag => tag -> [item] -> [(String, item)]
    tagAll label items = map attach items -- items :: [item]
      where attach x = (text, x)          -- attach :: a -> (String, a)
            text = show label             -- label :: tag
  `));

  it('asks `Data` of free variables, repeated variables and functional patterns', () => {
    checkTypes(`
      anything = x where x free  -- anything :: Data a => a
      pair = (_, True)           -- pair :: Data a => (a, Bool)
      same x x = x               -- same :: Data a => a -> a -> a
      final (_ ++ [x]) = x       -- final :: Data a => [a] -> a
    `);
    checkErrors('call = f True where «missing-instance:f» free');
  });

  it('types a default rule as one more rule', () => {
    checkTypes("size [] = failed\nsize'default _ = 'x' -- size :: [a] -> Char");
    checkErrors("size [] = True\nsize'default _ = «type-mismatch:'x'»");
  });

  it('lets a record update change a parameter that only its fields mention', () => {
    const box = 'data Box a b = Box { item :: a, tag :: b, spare :: b }\n';
    checkTypes(`${box}fill box = box { item = 'x' } -- fill :: Box a b -> Box Char b`);
    checkTypes(`${box}retag box = box { tag = 'x' } -- retag :: Box a Char -> Box a Char`);
    checkTypes(`${box}bare = Box { item = () } -- bare :: Data a => Box () a`);
  });

  it('shows a synonym as it was written', () => checkTypes(`
    type Table k = [(k, Int)]
    start :: Table Char
    start = []
    again = start -- again :: Table Char
    rows = head start -- rows :: (Char, Int)
  `));

  describe('defaulting', () => {
    it('takes `Int`, and then `Float`', () => checkTypes('sizes = (show 1, show (1 / 2), length [_]) -- sizes :: (String, String, Int)'));

    it('follows a `default` declaration', () => {
      checkErrors('default (Float)\nok = show 1\nwhole = «ambiguous-type:show» (1 `div` 2)');
      checkErrors('default («missing-instance:Bool»)');
    });

    it('leaves no other class to chance', () => checkErrors('echo s = «ambiguous-type:show» (read s)'));
  });

  describe('of assumptions', () => {
    it('may narrow an inferred type', () => checkTypes(`
      loop (_:xs) = loop xs   -- loop :: [a] -> [a]
      loop x ~> {x}
      count (_:xs) = count xs -- count :: Num b => [a] -> b
      count _ ~> {0}
      calls (f:fs) = f . calls fs -- calls :: [a -> a] -> b -> a
      calls _ ~> {_}
    `));

    it('blames the assumption, not the rules or their users', () => checkErrors(`
      conj _ ~> {«type-mismatch:'x'»}
      conj (x:xs) = x && conj xs
      user = not (conj [])
    `));

    it('cannot narrow a signature or an imported function', () => checkErrors(`
      loop :: [a] -> b
      loop (_:xs) = loop xs
      loop x ~> {«type-mismatch:x»}
      map _ _ ~> {_}
      map _ xs ~> {«type-mismatch:xs»}
    `));
  });

  describe('of goals', () => {
    const analysis = analyse('');

    it('tells the type before defaulting', () => {
      assert.deepEqual(analysis.typeOfExpression('x + 1'), { ok: true, type: '(Data a, Num a) => a' });
    });

    for (const [goal, type] of [['1 + 2', 'Prelude.Int'], ['1 / 2', 'Prelude.Float'], ['return 1', 'Prelude.IO'], ['minBound', '()'], ['not', '(->)']]) {
      it(`evaluates ${goal} at ${type}`, () => assert.equal(analysis.prepareGoal(goal).goal.type.name, type));
    }
  });
});
