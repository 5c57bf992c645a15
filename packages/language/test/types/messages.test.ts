import assert from 'node:assert/strict';
import { checkFix } from '../support/fixtures.js';
import { checkErrors, checkMessage } from './support.js';

describe('type errors', () => {
  const messages = [
    ['f = 1 + «type-mismatch:True»', 'Expected a number, but `True` has type `Bool`.'],
    ['f = not («type-mismatch:map not []»)', 'Expected `Bool`, but `map not []` has type `[Bool]`.'],
    ['f = not «type-mismatch:[1]»', 'Expected `Bool`, but `[1]` has type `Num a => [a]`.'],
    ['f :: Int\nf = «type-mismatch:1.5»', 'Expected `Int`, but `1.5` is a fractional number.'],
    ['f :: a -> b\nf x = «type-mismatch:x»', 'Expected `b`, but `x` has type `a`. In the signature of `f`, `b` stands for any type.'],
    ['f x = x «type-mismatch:x»', 'Expected `a`, but `x` has type `a -> b`. The two are equal only if a type contains itself.'],
    ['f :: Int -> Int\nf x «type-mismatch:y» = x', '`f` has type `Int -> Int`, so it takes 1 argument, but it has 2 here.'],
    ['f :: a -> Bool\nf x = x «missing-instance:==» x', '`==` needs `Eq a`, which the signature of `f` does not have in its context.'],
    ['f = [not] «missing-instance:==» []', '`==` needs `Eq [Bool -> Bool]`, but `Bool -> Bool` is not an instance of `Eq`. Is an argument missing?'],
    ['f :: «kind-mismatch:Maybe»\nf = failed', '`Maybe` needs 1 more argument here: its kind is `* -> *`, not `*`.'],
    ['data Bool = Yes\nf = not «type-mismatch:Yes»', 'Expected `Prelude.Bool`, but `Yes` has type `Main.Bool`.'],
  ];
  for (const [marked, message] of messages) it(`say: ${message}`, () => checkMessage(marked, message));

  const advice = [
    ['f = not («type-mismatch:elem 1»)', 'Is an argument missing?'],
    ['f = «type-mismatch:print length []»', 'Are brackets missing around an argument?'],
    ['f = [«type-mismatch:1 2»]', 'Is an operator or a comma missing?'],
    ['f = «type-mismatch:abs» -1', 'A negative argument needs brackets'],
    ['f :: Int -> Int\nf = «type-mismatch:\\x y -> x»', 'too many parameters'],
    ['f xs = 0.5 * (1 :: Float) / «type-mismatch:length xs»', '`fromIntegral`'],
    ['f xs = length xs «missing-instance:/» 2', 'divide with `div`'],
    ['f :: Float -> Int\nf x = «type-mismatch:x»', '`round` or `truncate`'],
    ['f = «ambiguous-type:show» (1.5 `div` 2)', 'no number type is both whole and fractional'],
    ['f xs = "size " ++ «type-mismatch:length xs»', '`show`'],
    ['f = «type-mismatch:"a"» + "b"', '`++`'],
    ['f = putStr «type-mismatch:\'a\'»', 'double quotes'],
    ['f = ord «type-mismatch:"a"»', 'single quotes'],
    ['f = putStr «type-mismatch:getLine»', 'get its result with `<-`'],
    ['f :: IO Bool\nf = do { getLine; «type-mismatch:True» }', '`return`'],
    ['f :: Maybe Bool\nf = «type-mismatch:True»', '`Just`'],
    ['f = [True] ++ «type-mismatch:False»', 'list of one element'],
    ['f :: [Int] -> Int\nf [«type-mismatch:x:xs»] = x', 'round brackets'],
    ['f = let i = id in (i 1, i «type-mismatch:True»)', '`i` is a local variable'],
    ['f :: a -> a\nf x = g 1 where { g :: Int -> a; g _ = «type-mismatch:x» }', 'is not the one in the signature of `f`'],
    ['data T = T\nf = «missing-instance:show» T', 'Add `deriving Show`'],
  ];
  for (const [marked, words] of advice) {
    it(`advise: ${words}`, () => {
      const [message] = checkErrors(marked);
      assert.ok(message.includes(words), message);
    });
  }

  it('offer the missing constraint as a fix', () => {
    checkFix('f :: a -> Bool\nf x = x == x', /Eq a/, 'f :: Eq a => a -> Bool\nf x = x == x');
    checkFix('f :: Eq a => a -> String\nf = show', /Show a/, 'f :: (Eq a, Show a) => a -> String\nf = show');
    checkFix('f :: (Eq a, Num a) => a -> String\nf = show', /Show a/, 'f :: (Eq a, Num a, Show a) => a -> String\nf = show');
  });

  describe('come one for a mistake:', () => {
    it('not again in the users of a function', () => checkErrors(`
      wrong x = x && «type-mismatch:'c'»
      user = wrong 1 + length (wrong "")
      text = show (wrong True)
    `));

    it('not again in each rule under a wrong signature', () => checkErrors(`
      name :: Bool -> Int
      name True = «type-mismatch:"yes"»
      name False = "no"
    `));

    it('but separately for separate mistakes', () => checkErrors(`
      name :: Bool -> Int
      name True = «type-mismatch:"yes"»
      name False = «type-mismatch:()»
      user = not («type-mismatch:name True»)
    `));

    it('not after an unknown name or type', () => checkErrors(`
      f :: «unknown-name:Missing» -> Int
      f x = length x + ord x
      g = show («unknown-name:missing» 1)
    `));

    it('not as ambiguity after a failed import', () => checkErrors(`
      import qualified «missing-module:Gone» as G
      add :: Ord a => a -> G.Set a -> G.Set a
      add = G.insert
      again :: Ord a => G.Set a -> G.Set a
      again set = foldr add set (G.toList set)
    `));
  });
});
