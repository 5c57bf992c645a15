import { check } from './support.js';

describe('co-natural numbers', () => check(`
data Conat = Zero | Next Conat
omega = Next omega
plus Zero n = n
plus (Next m) n = Next (plus m n)
plus _ _ ~> {_}
times Zero _ = Zero
times (Next m) n = plus n (times m n)
times _ _ ~> {_}
below _ Zero = False
below Zero (Next _) = True
below (Next m) (Next n) = below m n
below _ _ ~> {False}
`, `
  times (Next (Next Zero)) omega                     ==> y {y -> Next y}
  (below omega (plus omega omega), below Zero omega) ==> (False,True)
`));

describe('cyclic trees', () => check(`
data Tree = Tip | Fork Tree Int Tree deriving Eq
vine = Fork vine 1 (Fork vine 2 Tip)
residues m n = Fork (residues m (mod (2 * n) m)) n (residues m (mod (2 * n + 1) m))
residues _ _ ~> {_}
reflect Tip = Tip
reflect (Fork l x r) = Fork (reflect r) x (reflect l)
reflect _ ~> {_}
occurs _ Tip = False
occurs k (Fork l x r) = k == x || occurs k l || occurs k r
occurs _ _ ~> {False}
nearestTip Tip = 0
nearestTip (Fork l _ r) = min 50 (1 + min (nearestTip l) (nearestTip r))
nearestTip _ ~> {50}
`, `
  reflect vine                                     ==> y {y -> Fork (Fork Tip 2 y) 1 y}
  reflect (reflect (residues 3 0)) == residues 3 0 ==> True
  map (\\k -> occurs k (residues 5 0)) [4, 5]      ==> [True,False]
  (nearestTip vine, nearestTip (residues 2 0))     ==> (2,50)
`));

describe('recursive types', () => check(`
data Type = Any | Number | Arrow Type Type | Pair Type Type
subtype s t = case (s, t) of
  (_, Any) -> True
  (Number, Number) -> True
  (Arrow a b, Arrow c d) -> subtype c a && subtype b d
  (Pair a b, Pair c d) -> subtype a c && subtype b d
  _ -> False
subtype _ _ ~> {True}
data Term = Var Char | Abs Char Term | App Term Term
typeOf scope (Var x) = maybe failed id (lookup x scope)
typeOf scope (Abs x body) = Arrow a (typeOf ((x, a) : scope) body) where a free
typeOf scope (App f x) | typeOf scope f =:= Arrow (typeOf scope x) r = r where r free
freeIn x (Var y) = x == y
freeIn x (Abs y body) = x /= y && freeIn x body
freeIn x (App f a) = freeIn x f || freeIn x a
freeIn _ _ ~> {False}
`, `
  subtype (s {s -> Pair Number (Pair Any s)}) (t {t -> Pair Any t}) ==> True
  subtype (s {s -> Arrow s Number}) (t {t -> Arrow t Any}) ==> False
  typeOf [] (Abs 'x' (App (Var 'x') (Var 'x')))            ==> y {y -> Arrow y _a}
  filter (\\x -> freeIn x (t {t -> Abs 'a' (App (App t (Var 'a')) (Var 'b'))})) "abc" ==> "b"
`));

describe('regular expressions', () => check(`
import Data.List
data Regex = Void | Empty | Letter Char | Or Regex Regex | Then Regex Regex | Many Regex deriving (Eq, Ord)
a = Letter 'a'
b = Letter 'b'
nullable r = case r of
  Empty -> True
  Many _ -> True
  Or p q -> nullable p || nullable q
  Then p q -> nullable p && nullable q
  _ -> False
nullable _ ~> {False}
after c r = case r of
  Letter d -> [Empty | c == d]
  Or p q -> after c p ++ after c q
  Then p q -> [Then rest q | rest <- after c p] ++ (if nullable p then after c q else [])
  Many p -> [Then rest r | rest <- after c p]
  _ -> []
derive c = sort . nub . concatMap (after c)
same ps qs = any nullable ps == any nullable qs && all (\\c -> same (derive c ps) (derive c qs)) "ab"
same _ _ ~> {True}
data Automaton = State Bool Automaton Automaton
automaton rs = State (any nullable rs) (automaton (derive 'a' rs)) (automaton (derive 'b' rs))
automaton _ ~> {_}
`, `
  same [Then a (Many (Then b a))] [Then (Many (Then a b)) a] ==> True
  same [Many (Or a b)] [Many a, Many b]                      ==> False
  automaton [Many a]                                         ==> y1 {y1 -> State True y1 y2, y2 -> State False y2 y2}
  nullable (g {g -> Or (Then g g) a})                        ==> False
`));

describe('grammars and games', () => check(`
import Data.List
bodies 'S' = ["S+T", "T"]
bodies 'T' = ["M(S)", "n"]
bodies 'M' = ["M-", ""]
isName = (\`elem\` "STM")
vanishes c = isName c && any (all vanishes) (bodies c)
vanishes _ ~> {False}
starts c = if isName c then sort (nub (concatMap startsOf (bodies c))) else [c]
starts _ ~> {[]}
startsOf [] = []
startsOf (c:cs) = starts c ++ (if vanishes c then startsOf cs else [])
moves n = [[1], [0, 2], [], [4], [3, 1], [5]] !! n
wins = \\n -> any loses (moves n)
loses n = all wins (moves n)
loses _ ~> {False}
stable n = not (any stable (moves n))
stable _ ~> {True}
`, `
  map starts "SM"                               ==> ["(-n","-"]
  (filter wins [0 .. 5], filter loses [0 .. 5]) ==> ([1],[0,2])
  stable 5                                      ==>
`));

describe('temporal logic', () => check(`
data Formula = Is Int | Not Formula | Globally Formula | Finally Formula
linear (Is n) w = head w == n
linear (Not f) w = not (linear f w)
linear (Globally f) w = linear f w && linear (Globally f) (tail w)
linear (Finally f) w = linear f w || linear (Finally f) (tail w)
linear (Globally _) _ ~> {True}
linear (Finally _) _ ~> {False}
step 0 = 1 ? 2
step 1 = 0 ? 3
step 2 = 2
step 3 = 3
somePath (Is n) s = s == n
somePath (Not f) s = not (somePath f s)
somePath (Globally f) s = somePath f s && any (somePath (Globally f)) (findall (step s))
somePath (Finally f) s = somePath f s || any (somePath (Finally f)) (findall (step s))
somePath (Globally _) _ ~> {True}
somePath (Finally _) _ ~> {False}
simulates s t = even s == even t && all (\\u -> any (\\v -> simulates v u) (findall (step s))) (findall (step t))
simulates _ _ ~> {True}
path s = s : path (step s)
path _ ~> {_}
`, `
  linear (Globally (Finally (Is 0))) (iterate (\\n -> mod (n + 1) 5) 1) ==> True
  linear (Finally (Globally (Not (Is 0)))) (7 : cycle [1, 0]) ==> False
  filter (somePath (Globally (Finally (Is 0)))) [0 .. 3]      ==> [0,1]
  (simulates 0 2, simulates 2 0)                              ==> (True,False)
  take 3 (path 1)                                             ==> [1,0,1] | [1,0,2] | [1,3,3]
`));

describe('periodic numbers', () => check(`
adic top bottom = let digit = head [d | d <- [0 .. 9], mod (top - d * bottom) 10 == 0]
                  in digit : adic (div (top - digit * bottom) 10) bottom
adic _ _ ~> {_}
add carry (x:xs) (y:ys) = let total = carry + x + y in mod total 10 : add (div total 10) xs ys
add _ _ _ ~> {_}
divide k rest (x:xs) = div (10 * rest + x) k : divide k (mod (10 * rest + x) k) xs
divide _ _ _ ~> {_}
discounted (x:xs) = x + discounted xs / 2.0
discounted _ ~> {0.0}
`, `
  adic 1 3                    ==> 7:y {y -> 6:y}
  add 0 (adic 2 7) (adic 5 7) ==> 1:y {y -> 0:y}
  divide 7 0 (repeat 3)       ==> y {y -> 0:4:7:6:1:9:y}
  discounted (repeat 3.0)     ==> 6.0
`));

describe('stream functions', () => check(`
map _ _ ~> {_}
zipWith _ _ _ ~> {_}
transduce f state (x:xs) = case f state x of (out, next) -> out : transduce f next xs
transduce _ _ _ ~> {_}
deal (x:y:rest) = let (xs, ys) = deal rest in (x : xs, y : ys)
deal _ ~> {(_, _)}
positives (x:xs) = if x > 0 then fmap (x :) (positives xs) else Nothing
positives _ ~> {Just _}
fold f start (x:xs) = f x (fold f start xs)
fold _ start _ ~> {start}
fixed f x = f (fixed f) x
fixed _ _ ~> {True}
`, `
  let fibs = 0 : 1 : zipWith (\\m n -> mod (m + n) 3) fibs (tail fibs) in fibs ==> y {y -> 0:1:1:2:0:2:2:1:y}
  transduce (\\old new -> (old, new)) 0 (map (* 2) (cycle [1,2])) ==> 0:y {y -> 2:4:y}
  deal (cycle [1,2,3])                                      ==> (y,2:y) {y -> 1:3:2:y}
  map positives [cycle [1,2], cycle [1,0]]                  ==> [Just y,Nothing] {y -> 1:2:y}
  fold min 9 (cycle [4,2,6])                                ==> 2
  fixed (\\again (x:xs) -> odd x && again xs) (cycle [1,3]) ==> True
`));

describe('cycles through instances', () => check(`
data Rose = Rose Int [Rose]
class Heavy a where
  heavy :: a -> Bool
instance Heavy a => Heavy [a] where
  heavy = anyHeavy
instance Heavy Rose where
  heavy = heavyRose
anyHeavy [] = False
anyHeavy (x:xs) = heavy x || anyHeavy xs
anyHeavy _ ~> {False}
heavyRose (Rose n children) = n > 9 || heavy children
heavyRose _ ~> {False}
joined (x:xs) = mappend x (joined xs)
joined _ ~> {_}
`, `
  map heavy [r {r -> Rose 1 (repeat r)}, r {r -> Rose 1 [r, Rose 10 []]}] ==> [False,True]
  joined (cycle [[1], [2,3]]) ==> y {y -> 1:2:3:y}
`));

describe('unknowns in a cycle', () => check(`
data Turn = Stay | Flip
turn Stay b = b
turn Flip b = not b
lights b (t:ts) = b : lights (turn t b) ts
lights _ _ ~> {_}
met found (x:xs) = met (x || found) xs
met found _ ~> {found}
positive (x:xs) = x > 0 & positive xs
positive _ ~> {True}
`, `
  lights True (repeat t)          ==> {t = Stay} y {y -> True:y} | {t = Flip} y {y -> True:False:y}
  met b (repeat False)            ==> b
  met False (cycle [False, p])    ==> {p = False} False | {p = True} True
  take 2 (lights b (repeat Flip)) ==> {b = True} [True,False] | {b = False} [False,True]
  positive (repeat n) & n =:= 1   ==> {n = 1} True
`));
