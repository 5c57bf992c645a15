import { checkError, each } from './support.js';

describe('syntax errors', () => {
  describe('in brackets and literals', () => each([
    ['f = «(»a : []', /never closed/, 'f = (a : [])'],
    ['f = [1, 2«)»', /does not match/, 'f = [1, 2]'],
    ['f = a«)»', /closes nothing/, 'f = a'],
    ['f = «"abc»', /not closed/],
    ["f = «'ab'»", /one character/],
    ['f = "a«\\q»"', /not an escape/, 'f = "a\\\\q"'],
    ['f = "«\\1114112»"', /No character/],
    ['f = «1e999»', /too large/],
    ['f = a «``regex» (a|\n"b\'\'', /integrated code/],
    ['f = 1 «{-» a\ng = 2', /never closed/],
  ], checkError));

  describe('in expressions and patterns', () => each([
    ['f = if a then «b»', /Every `if`/],
    ['f = 1 «+»', /no operand on its right/],
    ['f = «let» a = 1', /no `in`/],
    ['f = g «do» a', /needs brackets/],
    ['f = do\n  «a <- b»', /last statement/],
    ['f = do\n  a «=» 1\n  b', /In `do`/],
    ['f = if a «=» b then 1 else 2', /To compare/, 'f = if a == b then 1 else 2'],
    ['f = case a of B «=» 1', /takes `->`/, 'f = case a of B -> 1'],
    ['f = y «{y -> 1:y}» ++ z', /put it in brackets/],
    ['f (y «{y -> y}») = 1', /cannot be a pattern/],
    ['f = a«@»b', /only in a pattern/],
    ['f «type» = 1', /keyword/],
    ['f «free» = 1', /keyword/],
  ], checkError));

  describe('in declarations', () => each([
    ['f «x»', /put `\?-`/],
    ['f «x» ; = x', /Expected `=`/],
    ['f «x:y:ys» z = 1', /needs brackets/, 'f (x:y:ys) z = 1'],
    ['f _ ~> «True»', /in braces/, 'f _ ~> {True}'],
    ['f = g where «g ~> {1}»', /top level/],
    ['«x free»', /`where` or a `let`/],
    ['f :: Int «=» 1', /two declarations/],
    ['f :: «Eq a, Show a» => a', /in brackets/, 'f :: (Eq a, Show a) => a'],
    ['f :: forall a«.» a', /no `forall`/],
    ['data T = A deriving «Eq, Show»', /in brackets/, 'data T = A deriving (Eq, Show)'],
    ['data T = A a «->» b', /needs brackets/],
    ['data T A «|» B', /follow `=`/],
    ['data T = A «!»Int', /strict/, 'data T = A Int'],
    ['«newtype» N = A | B', /exactly one/, 'data N = A | B'],
    ['class C «a»\n  m :: a', /`where`/, 'class C a where\n  m :: a'],
    ['class «C a b»', /one type variable/],
    ['instance C T where «m :: T»', /only rules/],
    ['infixl «10» +', /0 to 9/],
    ['f = 1\n«import A»', /Move this one up/],
    ['module «M»\nf = a\n  where a = 1', /Expected `where`/],
  ], checkError));

  describe('in indentation', () => each([
    ['f x\n«|» a = 1\n| b = 2', /must be indented/, 'f x\n | a = 1\n | b = 2'],
    ['f = 1\n «=» 2', /no left side/],
    ['f = 1\n «g» = 2', /is indented/, 'f = 1\ng = 2'],
    ['f x = y\n  «y» = x\n  z = 2', /put `where`/],
    ['f = case a of\n  B -> 1\n   «C ->» 2', /line it up/],
    ['f = a where a = 1\n   «b» = 2', /does not line up/],
  ], checkError));

  describe('from habits of other languages', () => each([
    ['«//» note', /comment/, '-- note'],
    ['«>» f = 1', /lcurry/, 'f = 1'],
    ['«:-» f x', /goal/, '?- f x'],
    ['«let» x = 1', /no `let`/, 'x = 1'],
    ['«type» T = A | B', /`data`/, 'data T = A | B'],
    ['f «:» Int -> Int', /`::`/, 'f :: Int -> Int'],
    ['f _ «->» {True}', /`~>`/, 'f _ ~> {True}'],
    ['f x «:=» 1', /takes `=`/, 'f x = 1'],
    ['f x «=»\n  | a = 1', /guards/, 'f x \n  | a = 1'],
    ['f = \\x «=>» x', /lambda/, 'f = \\x -> x'],
    ['f x | x «=» 0 = 1', /ends the guard/, 'f x | x == 0 = 1'],
    ['f = [1, 2«,»]', /comma/, 'f = [1, 2]'],
    ['data T = A«,» B', /`\|`/, 'data T = A | B'],
    ['f | a«,» b = 1', /`&&`/, 'f | a && b = 1'],
    ['f = y {y -> z«;» z -> 1:y}', /commas/, 'f = y {y -> z, z -> 1:y}'],
    ['?- f x«.»', /full stop/, '?- f x'],
    ['f = if a then b «elif» c then d else e', /else if/, 'f = if a then b else if c then d else e'],
    ['f = [x | x «in» xs]', /generator/, 'f = [x | x <- xs]'],
  ], checkError));
});
