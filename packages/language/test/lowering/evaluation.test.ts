import assert from 'node:assert/strict';
import { runGoal } from '../programs/run-goal.js';
import { analyse } from '../support/fixtures.js';

/** Each goal is followed by `-- A | B`, its answers in any order, or by `-- none`. */
function check(text) {
  const analysis = analyse(text);
  assert.ok(analysis.goals.length > 0);
  for (const goal of analysis.goals) {
    const [, expected] = /-- (.*)/.exec(analysis.parsed.text.slice(goal.end));
    const { answers, ending, message } = runGoal(analysis, goal);
    const found = ending === 'complete' ? answers.join(' | ') || 'none' : `${ending} ${message}`.trim();
    assert.equal(`${goal.text} -- ${found}`, `${goal.text} -- ${expected.split(' | ').sort().join(' | ')}`);
  }
}

describe('lowering keeps the meaning of', () => {
  it('guards and branches', () => check(`
    pick n | n < 0 = "less" | n > 0 = "more"
    sort xs = case xs of { [x] | big -> "big" where { big = x > 9 }; x : _ | x > 0 -> "some"; _ -> "rest" }
    every n = fcase n of { 0 -> 'a'; m | m < 1 -> 'b' }
    ?- (pick (-1), pick 1)          -- ("less","more")
    ?- pick 0                       -- none
    ?- map sort [[10], [1], [0], []] -- ["big","some","rest","rest"]
    ?- every 0                      -- 'a' | 'b'
    ?- if b then 1 else 0           -- suspended
  `));

  it('sections, ranges and comprehensions', () => check(String.raw`
    ?- (map (subtract 1) [3], map (2 -) [3], - 2 * 3) where subtract n = (+ negate n) -- ([2],[-1],-6)
    ?- map (+ (0 ? 1)) [1, 2]       -- [1,2] | [2,3]
    ?- ([1, 3 .. 6], take 2 ['x' ..], take 2 [5, 3 ..]) -- ([1,3,5],"xy",[5,3])
    ?- [(x, y) | Just x <- [Just 1, Nothing, Just 2], let z = x + 1, y <- [x .. z], y /= 2] -- [(1,1),(2,3)]
    ?- ([1 | False], [x | x <- [1, 2], x <- [x, 0]], [a | (a, _) <- [(1, failed)]]) -- ([],[1,0,2,0],[1])
  `));

  it('do blocks', () => check(`
    ?- do { x <- [1, 2]; let { y = x * 2 }; [(), ()]; return y } -- [2,2,4,4]
    ?- do { [x] <- Just []; Just (not x) }  -- Nothing
    ?- do { ~[x] <- Just ""; Just 1 }       -- Just 1
  `));

  it('lazy patterns and pattern bindings', () => check(`
    ?- let (a, ~(b, c)) = (1, failed) in a       -- 1
    ?- let whole@(a, b) = (1 ? 2, a) in (whole, b) -- ((1,1),1) | ((2,2),2)
    ?- let [x] = [] in 0                         -- 0
  `));

  it('newtypes, whose patterns evaluate nothing', () => check(`
    newtype Wrap a = Wrap { unwrap :: a }
    inner wanted (Wrap (Wrap x)) = if wanted then x else 0
    isZero (Wrap 0) = True
    ?- (inner False failed, inner True (Wrap (Wrap 1)), isZero (Wrap 0)) -- (0,1,True)
    ?- inner True w =:= 1   -- {w = Wrap (Wrap 1)} True
    ?- case failed of Wrap { unwrap = _ } -> 1 -- 1
  `));

  it('repeated variables and functional patterns', () => check(`
    three x x x = x
    after x (_ ++ x : y : _) = y where x = failed
    before (_ ++ [y, x] ++ _) x = y
    rest (_ ++ whole@(1 : _)) = whole
    ?- three 1 x (1 ? 2)     -- {x = 1} 1
    ?- after 1 [1, 2, 1, 3]  -- 2 | 3
    ?- before "abcb" 'b'     -- 'a' | 'c'
    ?- rest [0, 1, failed, 2] =:= [] -- none
    ?- rest [0, 1, 2]        -- [1,2]
  `));

  it('default rules', () => check(`
    find key (_ ++ (key, value) : _) | value > 0 = value
    find'default _ (_ : _) = 0
    ?- find 'a' [('a', 1), ('a', 2)] -- 1 | 2
    ?- find 'a' [('a', -1)]          -- 0
    ?- find 'a' []                   -- none
  `));

  it('records', () => check(`
    data Shape = Dot { tag :: Char } | Box { side :: Int, tag :: Char }
    width Box { side = n } = n
    ?- map (\\shape -> tag shape { tag = 'z' }) [Dot 'a', Box 1 'b'] -- "zz"
    ?- width Box { tag = 'a', side = 2 }  -- 2
    ?- (Dot 'a') { side = 1 }             -- none
    ?- tag Box { side = 1 }               -- _a
  `));

  it('overloading', () => check(`
    data Parity = Even | Odd deriving Eq
    instance Num Parity where { fromInt n = if even n then Even else Odd; x + y = if x == y then Even else Odd }
    class Sized a where { size :: Num n => a -> n; size _ = 1 }
    instance Sized Bool
    instance Sized a => Sized [a] where size = foldr ((+) . size) 0
    isTwo 2 = True
    ?- (size [[True], [True, False]] :: Parity, size [True] :: Float) -- (Odd,1.0)
    ?- (isTwo Even, isTwo 2.0, 3 :: Parity)  -- (True,True,Odd)
    ?- isTwo n                               -- {n = 2} True
    ?- let twice n = n + n in (twice Odd, twice (2 :: Num a => a)) -- (Even,4)
    ?- Odd * Odd                             -- error The instance Num Parity does not define *.
    ?- 1${'0'.repeat(400)} > 1e308           -- True
  `));

  it('derived instances', () => check(`
    infixr 5 :+
    data Colour = Red | Green | Blue deriving (Eq, Ord, Show, Read, Enum, Bounded)
    data Term = Number Int | Term :+ Term | Named { label :: String, (<+>) :: Maybe Colour } deriving (Eq, Ord, Show, Read)
    terms = [Number (-1), (Number 1 :+ Number 2) :+ Number 3, Named "x" (Just Red)]
    ?- show terms -- "[Number (-1),(Number 1 :+ Number 2) :+ Number 3,Named {label = \\"x\\", (<+>) = Just Red}]"
    ?- read (show terms) == terms        -- True
    ?- (read " ( Red , () )" :: (Colour, ())) -- (Red,())
    ?- [compare x y | x <- terms, y <- take 2 terms] -- [EQ,LT,GT,EQ,GT,GT]
    ?- (Number 1 < Number 2, Number 1 < Number 1, (1, 'b') > (1, 'a')) -- (True,False,True)
    ?- ([Green ..], [Blue, Green ..], pred Blue, maxBound :: (Bool, Colour)) -- ([Green,Blue],[Blue,Green,Red],Green,(True,Blue))
    ?- succ Blue                         -- none
    ?- aValue :: Maybe Bool              -- Nothing | Just False | Just True
    ?- show (1, 2, 3, 4, 5, 6, max (1, 2, 3, 4, 5, 6) (1, 2, 3, 4, 5, 7)) -- "(1,2,3,4,5,6,(1,2,3,4,5,7))"
  `));

  it('cyclic terms and assumptions', () => check(`
    total (x : xs) = max x (total xs)
    total _ ~> {0}
    ?- 1 : y {y -> 2 : z, z -> 1 : y}  -- y {y -> 1:2:y}
    ?- total (y {y -> 1 : 3 : y})      -- 3
  `));
});
