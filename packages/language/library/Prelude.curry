{-# OPTIONS_FRONTEND -Wno-incomplete-patterns -Wno-overlapping --case-mode=free #-}

-- | The types, classes and functions that every module sees without an import.
module Prelude
  ( -- Basic types
    Char, Int, Float, String, Bool (..), Ordering (..), Maybe (..), Either (..)
  , (&&), (||), not, otherwise, ifThenElse, maybe, either, fst, snd
    -- Functions
  , id, const, (.), ($), apply, flip, curry, uncurry, until, asTypeOf
    -- Choice, failure and constraints
  , (?), anyOf, failed, error, unknown, findall, DET, PEVAL
  , (=:=), (=:<=), (=:<<=), constrEq, (&), (&>), cond, solve, Success, success
    -- Order of evaluation
  , seq, ($!), ($!!), ($#), ($##), ensureNotFree, ensureSpine, normalForm, groundNormalForm
    -- Lists
  , head, tail, null, length, (!!), (++), map, filter, reverse, concat, concatMap
  , foldr, foldr1, foldl, foldl1, and, or, any, all, elem, notElem, lookup
  , iterate, repeat, cycle, replicate, take, drop, splitAt, takeWhile, dropWhile, span, break
  , zip, zip3, zipWith, zipWith3, unzip, unzip3
    -- Characters and strings
  , ord, chr, isUpper, isLower, isAlpha, isAlphaNum, isDigit, isBinDigit, isOctDigit, isHexDigit, isSpace
  , lines, unlines, words, unwords, eqString
    -- Equality, order and enumeration
  , Data (..), (/==), Eq (..), Ord (..), Bounded (..), Enum (..)
    -- Numbers
  , Num (..), Real (..), Integral (..), Fractional (..), RealFrac (..), Floating (..)
  , even, odd, (^), fromIntegral, realToFrac
    -- Monoids, functors and monads
  , Monoid (..), Functor (..), Applicative (..), Alternative (..), Monad (..), MonadFail (..)
  , (<$>), (=<<), ap, liftM2, sequence, sequence_, mapM, mapM_
    -- Showing and reading
  , Show (..), ShowS, shows, showChar, showString, showParen, showTuple
  , Read (..), ReadS, read, reads, readParen, lex
    -- Input and output
  , IO, putChar, putStr, putStrLn, print, getChar, getLine, doSolve
  , FilePath, readFile, writeFile, appendFile, IOError (..), userError, ioError, catch
  ) where

infixr 9 .
infixl 9 !!
infixl 7 *, /, `div`, `mod`, `quot`, `rem`
infixl 6 +, -
infixr 5 ++
infix  4 ==, /=, <, <=, >, >=, ===, /==, =:=, =:<=, =:<<=, `elem`, `notElem`
infixl 4 <$>, <$, <*>, <*, *>
infixr 3 &&
infixl 3 <|>
infixr 2 ||
infixl 1 >>=, >>
infixr 1 =<<
infixr 0 ?, &, &>, $, $!, $!!, $#, $##, `seq`

------------------------------------------------------------------------------------------------------------------------
-- Basic types
------------------------------------------------------------------------------------------------------------------------

-- | A Unicode code point.
external data Char

-- | An integer of any size.
external data Int

-- | A double-precision floating-point number.
external data Float

-- | Text, as a list of characters.
type String = [Char]

-- | A truth value.
data Bool = False | True
  deriving (Eq, Ord, Show, Read, Enum, Bounded)

-- | The result of `compare`: less, equal or greater.
data Ordering = LT | EQ | GT
  deriving (Eq, Ord, Show, Read, Enum, Bounded)

-- | A value that may be absent.
data Maybe a = Nothing | Just a
  deriving (Eq, Ord, Show, Read)

-- | A value of one of two types.
data Either a b = Left a | Right b
  deriving (Eq, Ord, Show, Read)

-- | Conjunction. The right side is evaluated only if the left is `True`.
(&&) :: Bool -> Bool -> Bool
True  && b = b
False && _ = False

-- | Disjunction. The right side is evaluated only if the left is `False`.
(||) :: Bool -> Bool -> Bool
True  || _ = True
False || b = b

-- | Negation.
not :: Bool -> Bool
not True  = False
not False = True

-- | `True`, for the last guard of a rule.
otherwise :: Bool
otherwise = True

-- | `if`, as a function.
ifThenElse :: Bool -> a -> a -> a
ifThenElse condition yes no = if condition then yes else no

-- | `maybe absent f m` is `f x` if `m` is `Just x`, and `absent` if it is `Nothing`.
maybe :: b -> (a -> b) -> Maybe a -> b
maybe absent _ Nothing  = absent
maybe _      f (Just x) = f x

-- | Applies the first function to a `Left` value, and the second to a `Right` value.
either :: (a -> c) -> (b -> c) -> Either a b -> c
either f _ (Left x)  = f x
either _ g (Right y) = g y

-- | The first component of a pair.
fst :: (a, b) -> a
fst (x, _) = x

-- | The second component of a pair.
snd :: (a, b) -> b
snd (_, y) = y

------------------------------------------------------------------------------------------------------------------------
-- Functions
------------------------------------------------------------------------------------------------------------------------

-- | Its argument.
id :: a -> a
id x = x

-- | Its first argument.
const :: a -> b -> a
const x _ = x

-- | Composition: `(f . g) x` is `f (g x)`.
(.) :: (b -> c) -> (a -> b) -> a -> c
(.) f g x = f (g x)

-- | Application that binds loosely, to save brackets: `f $ g x` is `f (g x)`.
($) :: (a -> b) -> a -> b
f $ x = f x

-- | Application, as a function.
apply :: (a -> b) -> a -> b
apply f x = f x

-- | Swaps the first two arguments of a function.
flip :: (a -> b -> c) -> b -> a -> c
flip f y x = f x y

-- | Makes a function on pairs take two arguments.
curry :: ((a, b) -> c) -> a -> b -> c
curry f x y = f (x, y)

-- | Makes a function of two arguments take a pair.
uncurry :: (a -> b -> c) -> (a, b) -> c
uncurry f (x, y) = f x y

-- | `until done step x` is the first of `x`, `step x`, `step (step x)`, … that satisfies `done`.
until :: (a -> Bool) -> (a -> a) -> a -> a
until done step x = if done x then x else until done step (step x)

-- | Its first argument, which must have the type of the second.
asTypeOf :: a -> a -> a
asTypeOf x _ = x

------------------------------------------------------------------------------------------------------------------------
-- Choice, failure and constraints
------------------------------------------------------------------------------------------------------------------------

-- | Choice: `x ? y` has the values of `x` and those of `y`.
(?) :: a -> a -> a
x ? _ = x
_ ? y = y

-- | Any one element of a list.
anyOf :: [a] -> a
anyOf (x:xs) = x ? anyOf xs

-- | Has no value. The search goes on with its other choices.
failed :: a
failed external

-- | Ends the whole search with a message.
error :: String -> a
error external

-- | A new free variable.
unknown :: Data a => a
unknown = x where x free

-- | The values of an expression, in rule order. Choices and free variables that reach it through a variable bound
-- outside it are made outside.
findall :: a -> [a]
findall external

-- | Marks a result type as deterministic. It means the same as the type itself.
type DET a = a

-- | Marks an expression for a partial evaluator. It means the same as the expression itself.
PEVAL :: a -> a
PEVAL x = x

-- | Unification: `True` if both sides evaluate to one term, binding free variables as needed; else no value.
-- There is no occurs check, so `xs =:= 1:xs` binds `xs` to a cyclic list.
(=:=) :: Data a => a -> a -> Bool
(=:=) external

-- | Matches the functional pattern on the left. Its variables are bound to parts of the right side, unevaluated.
(=:<=) :: Data a => a -> a -> Bool
(=:<=) external

-- | `=:<=`, for a pattern in which no variable occurs twice.
(=:<<=) :: Data a => a -> a -> Bool
shape =:<<= x = shape =:<= x

-- | Another name for `=:=`.
constrEq :: Data a => a -> a -> Bool
constrEq x y = x =:= y

-- | Concurrent conjunction: `True` if both sides are, else no value. While one side waits for a variable to be bound,
-- the other runs.
(&) :: Bool -> Bool -> Bool
(&) external

-- | `c &> x` is `x` if `c` is `True`, and otherwise has no value.
(&>) :: Bool -> a -> a
True &> x = x

-- | Another name for `&>`.
cond :: Bool -> a -> a
cond True x = x

-- | Keeps only the ways in which a condition is `True`.
solve :: Bool -> Bool
solve True = True

-- | The older name for the type of constraints.
type Success = Bool

-- | The constraint that always holds.
success :: Success
success = True

------------------------------------------------------------------------------------------------------------------------
-- Order of evaluation
------------------------------------------------------------------------------------------------------------------------

-- | Evaluates its first argument to a constructor or a free variable, then gives the second.
seq :: a -> b -> b
seq external

-- | Applies a function once its argument is evaluated to a constructor or a free variable.
($!) :: (a -> b) -> a -> b
f $! x = x `seq` f x

-- | Applies a function once its argument is fully evaluated.
($!!) :: (a -> b) -> a -> b
f $!! x = f $! primNormalForm x

-- | Applies a function once its argument is evaluated to a constructor. Waits on a free variable.
($#) :: (a -> b) -> a -> b
f $# x = f $! ensureNotFree x

-- | Applies a function once its argument is fully evaluated and holds no free variable.
($##) :: (a -> b) -> a -> b
f $## x = f $! primGroundNormalForm x

-- | Its argument, as soon as that is not a free variable.
ensureNotFree :: a -> a
ensureNotFree external

-- | The same list, but waits wherever the rest of it is a free variable.
ensureSpine :: [a] -> [a]
ensureSpine list = case list of
  []     -> []
  x : xs -> x : ensureSpine xs

-- | Its argument, fully evaluated.
normalForm :: a -> a
normalForm x = primNormalForm x

-- | Its argument, fully evaluated. Waits until it holds no free variable.
groundNormalForm :: a -> a
groundNormalForm x = primGroundNormalForm x

------------------------------------------------------------------------------------------------------------------------
-- Lists
--
-- These functions call themselves directly, so that an assumption such as `all _ _ ~> {True}` can close their cycles.
------------------------------------------------------------------------------------------------------------------------

-- | The first element. No value for `[]`.
head :: [a] -> a
head (x:_) = x

-- | All but the first element. No value for `[]`.
tail :: [a] -> [a]
tail (_:xs) = xs

-- | Whether a list is empty.
null :: [a] -> Bool
null []    = True
null (_:_) = False

-- | The number of elements.
length :: [a] -> Int
length xs = addLength 0 xs

addLength :: Int -> [a] -> Int
addLength n []     = n
addLength n (_:xs) = let m = n + 1 in m `seq` addLength m xs

-- | The element at an index, counted from 0. No value if there is none.
(!!) :: [a] -> Int -> a
(x:xs) !! index
  | index > 0  = xs !! (index - 1)
  | index == 0 = x

-- | One list followed by another.
(++) :: [a] -> [a] -> [a]
[]     ++ ys = ys
(x:xs) ++ ys = x : (xs ++ ys)

-- | Applies a function to each element.
map :: (a -> b) -> [a] -> [b]
map _ []     = []
map f (x:xs) = f x : map f xs

-- | The elements that satisfy a predicate.
filter :: (a -> Bool) -> [a] -> [a]
filter _    []     = []
filter keep (x:xs) = if keep x then x : filter keep xs else filter keep xs

-- | The elements in the opposite order.
reverse :: [a] -> [a]
reverse xs = reverseOnto [] xs

reverseOnto :: [a] -> [a] -> [a]
reverseOnto done []     = done
reverseOnto done (x:xs) = reverseOnto (x : done) xs

-- | Joins lists end to end.
concat :: [[a]] -> [a]
concat []       = []
concat (xs:xss) = xs ++ concat xss

-- | Maps each element to a list, and joins those.
concatMap :: (a -> [b]) -> [a] -> [b]
concatMap _ []     = []
concatMap f (x:xs) = f x ++ concatMap f xs

-- | Combines from the right: `foldr f end [a, b]` is `f a (f b end)`.
foldr :: (a -> b -> b) -> b -> [a] -> b
foldr _ end []     = end
foldr f end (x:xs) = f x (foldr f end xs)

-- | `foldr` that ends with the last element. No value for `[]`.
foldr1 :: (a -> a -> a) -> [a] -> a
foldr1 f (x:xs) = fcase xs of
  []    -> x
  _ : _ -> f x (foldr1 f xs)

-- | Combines from the left: `foldl f start [a, b]` is `f (f start a) b`.
foldl :: (a -> b -> a) -> a -> [b] -> a
foldl _ start []     = start
foldl f start (x:xs) = foldl f (f start x) xs

-- | `foldl` that starts with the first element. No value for `[]`.
foldl1 :: (a -> a -> a) -> [a] -> a
foldl1 f (x:xs) = foldl f x xs

-- | Whether every element is `True`.
and :: [Bool] -> Bool
and []     = True
and (b:bs) = b && and bs

-- | Whether some element is `True`.
or :: [Bool] -> Bool
or []     = False
or (b:bs) = b || or bs

-- | Whether some element satisfies a predicate.
any :: (a -> Bool) -> [a] -> Bool
any _ []     = False
any p (x:xs) = p x || any p xs

-- | Whether every element satisfies a predicate.
all :: (a -> Bool) -> [a] -> Bool
all _ []     = True
all p (x:xs) = p x && all p xs

-- | Whether a value occurs in a list.
elem :: Eq a => a -> [a] -> Bool
elem _ []     = False
elem x (y:ys) = x == y || elem x ys

-- | Whether a value does not occur in a list.
notElem :: Eq a => a -> [a] -> Bool
notElem _ []     = True
notElem x (y:ys) = x /= y && notElem x ys

-- | The value of the first pair with the given key.
lookup :: Eq a => a -> [(a, b)] -> Maybe b
lookup _      []                    = Nothing
lookup wanted ((key, value) : rest) = if wanted == key then Just value else lookup wanted rest

-- | The infinite list `x`, `f x`, `f (f x)`, …
iterate :: (a -> a) -> a -> [a]
iterate f x = x : iterate f (f x)

-- | The cyclic list of one value.
repeat :: a -> [a]
repeat x = let xs = x : xs in xs

-- | The cyclic list that goes through the given elements again and again. No value for `[]`.
cycle :: [a] -> [a]
cycle period@(_:_) = let xs = period ++ xs in xs

-- | A list of so many copies of a value.
replicate :: Int -> a -> [a]
replicate n x = if n > 0 then x : replicate (n - 1) x else []

-- | The first so many elements, or all if there are fewer.
take :: Int -> [a] -> [a]
take n list
  | n <= 0    = []
  | otherwise = fcase list of
      []     -> []
      x : xs -> x : take (n - 1) xs

-- | What follows the first so many elements.
drop :: Int -> [a] -> [a]
drop n list
  | n <= 0    = list
  | otherwise = case list of
      []     -> []
      _ : xs -> drop (n - 1) xs

-- | The first so many elements, and the rest.
splitAt :: Int -> [a] -> ([a], [a])
splitAt n list
  | n <= 0    = ([], list)
  | otherwise = fcase list of
      []     -> ([], [])
      x : xs -> onFirst x (splitAt (n - 1) xs)

-- Puts an element before the first list of a pair, without evaluating the pair.
onFirst :: a -> ([a], b) -> ([a], b)
onFirst x pair = (x : fst pair, snd pair)

-- | The elements before the first that fails a predicate.
takeWhile :: (a -> Bool) -> [a] -> [a]
takeWhile _ []     = []
takeWhile p (x:xs) = if p x then x : takeWhile p xs else []

-- | The list from the first element that fails a predicate.
dropWhile :: (a -> Bool) -> [a] -> [a]
dropWhile _ []          = []
dropWhile p list@(x:xs) = if p x then dropWhile p xs else list

-- | Splits a list before the first element that fails a predicate.
span :: (a -> Bool) -> [a] -> ([a], [a])
span _ []          = ([], [])
span p list@(x:xs) = if p x then onFirst x (span p xs) else ([], list)

-- | Splits a list before the first element that satisfies a predicate.
break :: (a -> Bool) -> [a] -> ([a], [a])
break _ []          = ([], [])
break p list@(x:xs) = if p x then ([], list) else onFirst x (break p xs)

-- | Pairs elements by position, as far as the shorter list goes.
zip :: [a] -> [b] -> [(a, b)]
zip []     _      = []
zip (_:_)  []     = []
zip (x:xs) (y:ys) = (x, y) : zip xs ys

-- | `zip` for three lists.
zip3 :: [a] -> [b] -> [c] -> [(a, b, c)]
zip3 []     _      _      = []
zip3 (_:_)  []     _      = []
zip3 (_:_)  (_:_)  []     = []
zip3 (x:xs) (y:ys) (z:zs) = (x, y, z) : zip3 xs ys zs

-- | Combines elements by position, as far as the shorter list goes.
zipWith :: (a -> b -> c) -> [a] -> [b] -> [c]
zipWith _ []     _      = []
zipWith _ (_:_)  []     = []
zipWith f (x:xs) (y:ys) = f x y : zipWith f xs ys

-- | `zipWith` for three lists.
zipWith3 :: (a -> b -> c -> d) -> [a] -> [b] -> [c] -> [d]
zipWith3 _ []     _      _      = []
zipWith3 _ (_:_)  []     _      = []
zipWith3 _ (_:_)  (_:_)  []     = []
zipWith3 f (x:xs) (y:ys) (z:zs) = f x y z : zipWith3 f xs ys zs

-- | The first components and the second components of a list of pairs.
unzip :: [(a, b)] -> ([a], [b])
unzip []              = ([], [])
unzip ((x, y) : rest) = let others = unzip rest in (x : fst others, y : snd others)

-- | `unzip` for triples.
unzip3 :: [(a, b, c)] -> ([a], [b], [c])
unzip3 []                 = ([], [], [])
unzip3 ((x, y, z) : rest) = let (xs, ys, zs) = unzip3 rest in (x : xs, y : ys, z : zs)

------------------------------------------------------------------------------------------------------------------------
-- Characters and strings
------------------------------------------------------------------------------------------------------------------------

-- | The code point of a character.
ord :: Char -> Int
ord c = primOrd c

-- | The character with a code point. A number out of range gives the nearest character.
chr :: Int -> Char
chr code = primChr (max 0 (min 0x10FFFF code))

isBetween :: Char -> Char -> Char -> Bool
isBetween low high c = low <= c && c <= high

-- | Whether a character is one of `A` to `Z`.
isUpper :: Char -> Bool
isUpper c = isBetween 'A' 'Z' c

-- | Whether a character is one of `a` to `z`.
isLower :: Char -> Bool
isLower c = isBetween 'a' 'z' c

-- | Whether a character is an ASCII letter.
isAlpha :: Char -> Bool
isAlpha c = isLower c || isUpper c

-- | Whether a character is an ASCII letter or a decimal digit.
isAlphaNum :: Char -> Bool
isAlphaNum c = isAlpha c || isDigit c

-- | Whether a character is one of `0` to `9`.
isDigit :: Char -> Bool
isDigit c = isBetween '0' '9' c

-- | Whether a character is `0` or `1`.
isBinDigit :: Char -> Bool
isBinDigit c = isBetween '0' '1' c

-- | Whether a character is one of `0` to `7`.
isOctDigit :: Char -> Bool
isOctDigit c = isBetween '0' '7' c

-- | Whether a character is a hexadecimal digit, in either case.
isHexDigit :: Char -> Bool
isHexDigit c = isDigit c || isBetween 'a' 'f' c || isBetween 'A' 'F' c

-- | Whether a character is a space, a tab or a line break.
isSpace :: Char -> Bool
isSpace c
  | c <= '~'  = c == ' ' || isBetween '\t' '\r' c
  | otherwise = c `elem` "\xA0\x1680\x180E\x2000\x202F\x205F\x3000"

-- | The lines of a text, without their line breaks.
lines :: String -> [String]
lines []         = []
lines text@(_:_) = let parts = break (== '\n') text in fst parts : lines (drop 1 (snd parts))

-- | Joins lines, with a line break after each.
unlines :: [String] -> String
unlines []          = []
unlines (line:rest) = line ++ '\n' : unlines rest

-- | The parts of a text that white space separates.
words :: String -> [String]
words [] = []
words (c:cs)
  | isSpace c = words cs
  | otherwise = let parts = break isSpace cs in (c : fst parts) : words (snd parts)

-- | Joins words, with a space between them.
unwords :: [String] -> String
unwords []          = []
unwords (word:rest) = if null rest then word else word ++ ' ' : unwords rest

-- | `==` on strings.
eqString :: String -> String -> Bool
eqString s t = s == t

------------------------------------------------------------------------------------------------------------------------
-- Equality and order
--
-- The checker supplies `Data` for every data type that holds no function, `Eq` for lists, and the instances of
-- `Eq`, `Ord`, `Show`, `Read` and `Bounded` for tuples and `()`.
------------------------------------------------------------------------------------------------------------------------

-- | Types whose values are built from constructors alone, so that free variables can stand for them.
class Data a where
  -- | Whether two values are the same term, whatever the type's `==` says.
  (===) :: a -> a -> Bool
  -- | Any one value of the type.
  aValue :: a

-- | Whether two values are different terms.
(/==) :: Data a => a -> a -> Bool
x /== y = not (x === y)

instance Data Int where
  x === y = primIntEqual x y
  aValue = 0 ? aPositiveInt * (1 ? negate 1)

instance Data Float where
  x === y = primFloatEqual x y
  aValue = primIntToFloat aValue / primIntToFloat aPositiveInt

instance Data Char where
  c === d = primCharEqual c d
  aValue = anyOf [minBound .. maxBound]

aPositiveInt :: Int
aPositiveInt = 1 ? 2 * aPositiveInt + (0 ? 1)

-- | Types whose values can be tested for equality. An instance defines `==` or `/=`.
class Eq a where
  -- | Whether two values are equal.
  (==) :: a -> a -> Bool
  -- | Whether two values differ.
  (/=) :: a -> a -> Bool

  x == y = not (x /= y)
  x /= y = not (x == y)

instance Eq Int where
  x == y = primIntEqual x y
  x /= y = not (primIntEqual x y)

instance Eq Float where
  x == y = primFloatEqual x y
  x /= y = not (primFloatEqual x y)

instance Eq Char where
  c == d = primCharEqual c d
  c /= d = not (primCharEqual c d)

-- | Types with a total order. An instance defines `compare` or `<=`.
class Eq a => Ord a where
  -- | Whether the first value is less than, equal to or greater than the second.
  compare :: a -> a -> Ordering
  -- | Less than.
  (<) :: a -> a -> Bool
  -- | Less than or equal to.
  (<=) :: a -> a -> Bool
  -- | Greater than.
  (>) :: a -> a -> Bool
  -- | Greater than or equal to.
  (>=) :: a -> a -> Bool
  -- | The lesser of two values; the first if they are equal.
  min :: a -> a -> a
  -- | The greater of two values; the first if they are equal.
  max :: a -> a -> a

  compare x y = if x == y then EQ else if x <= y then LT else GT
  x < y = x <= y && x /= y
  x <= y = case compare x y of
    GT -> False
    _  -> True
  x > y = not (x <= y)
  x >= y = y <= x
  min x y = if x <= y then x else y
  max x y = if x >= y then x else y

instance Ord Int where
  compare x y = if primIntLess x y then LT else if primIntEqual x y then EQ else GT
  x < y = primIntLess x y
  x <= y = primIntLessEqual x y
  x > y = not (primIntLessEqual x y)
  x >= y = not (primIntLess x y)
  min x y = if primIntLessEqual x y then x else y
  max x y = if primIntLess x y then y else x

instance Ord Float where
  compare x y = if primFloatLess x y then LT else if primFloatEqual x y then EQ else GT
  x < y = primFloatLess x y
  x <= y = primFloatLessEqual x y
  x > y = primFloatLess y x
  x >= y = primFloatLessEqual y x
  min x y = if primFloatLessEqual x y then x else y
  max x y = if primFloatLess x y then y else x

instance Ord Char where
  c < d = not (primCharLessEqual d c)
  c <= d = primCharLessEqual c d
  c > d = not (primCharLessEqual c d)
  c >= d = primCharLessEqual d c

instance Ord a => Ord [a] where
  compare []     []     = EQ
  compare []     (_:_)  = LT
  compare (_:_)  []     = GT
  compare (x:xs) (y:ys) = compare x y `mappend` compare xs ys
  xs < ys = compare xs ys == LT

------------------------------------------------------------------------------------------------------------------------
-- Enumeration
------------------------------------------------------------------------------------------------------------------------

-- | Types with a least and a greatest value.
class Bounded a where
  -- | The least value.
  minBound :: a
  -- | The greatest value.
  maxBound :: a

instance Bounded Char where
  minBound = '\0'
  maxBound = '\x10FFFF'

-- | Types whose values are numbered, and so can be used in ranges. An instance defines `toEnum` and `fromEnum`.
class Enum a where
  -- | The next value.
  succ :: a -> a
  -- | The previous value.
  pred :: a -> a
  -- | The value with a number.
  toEnum :: Int -> a
  -- | The number of a value.
  fromEnum :: a -> Int
  -- | The range `[first ..]`.
  enumFrom :: a -> [a]
  -- | The range `[first, second ..]`.
  enumFromThen :: a -> a -> [a]
  -- | The range `[first .. limit]`.
  enumFromTo :: a -> a -> [a]
  -- | The range `[first, second .. limit]`.
  enumFromThenTo :: a -> a -> a -> [a]

  succ x = toEnum (fromEnum x + 1)
  pred x = toEnum (fromEnum x - 1)
  enumFrom first = map toEnum (enumFrom (fromEnum first))
  enumFromThen first second = map toEnum (enumFromThen (fromEnum first) (fromEnum second))
  enumFromTo first limit = map toEnum (enumFromTo (fromEnum first) (fromEnum limit))
  enumFromThenTo first second limit = map toEnum (enumFromThenTo (fromEnum first) (fromEnum second) (fromEnum limit))

instance Enum Int where
  succ n = n + 1
  pred n = n - 1
  toEnum n = n
  fromEnum n = n
  enumFrom first = countFrom first 1
  enumFromThen first second = countFrom first (second - first)
  enumFromTo first limit = countUp first 1 limit
  enumFromThenTo first second limit
    | first <= second = countUp first (second - first) limit
    | otherwise       = countDown first (second - first) limit

countFrom :: Int -> Int -> [Int]
countFrom n step = n : countFrom (n + step) step

countUp :: Int -> Int -> Int -> [Int]
countUp n step limit = if n <= limit then n : countUp (n + step) step limit else []

countDown :: Int -> Int -> Int -> [Int]
countDown n step limit = if n < limit then [] else n : countDown (n + step) step limit

instance Enum () where
  toEnum 0 = ()
  fromEnum () = 0
  enumFrom () = [()]
  enumFromThen () () = repeat ()

instance Enum Char where
  succ c | c /= maxBound = primChr (ord c + 1)
  pred c | c /= minBound = primChr (ord c - 1)
  toEnum code = chr code
  fromEnum c = ord c
  enumFrom first = enumFromTo first maxBound
  enumFromThen first second = enumFromThenTo first second (if second < first then minBound else maxBound)

------------------------------------------------------------------------------------------------------------------------
-- Numbers
------------------------------------------------------------------------------------------------------------------------

-- | Numbers. An instance defines all methods but one of `-` and `negate`.
class Num a where
  -- | Addition.
  (+) :: a -> a -> a
  -- | Subtraction.
  (-) :: a -> a -> a
  -- | Multiplication.
  (*) :: a -> a -> a
  -- | The number with the opposite sign; `-x` means `negate x`.
  negate :: a -> a
  -- | The number without its sign.
  abs :: a -> a
  -- | -1, 0 or 1, as the number is negative, zero or positive.
  signum :: a -> a
  -- | The number that an integer literal stands for.
  fromInt :: Int -> a

  x - y = x + negate y
  negate x = fromInt 0 - x

instance Num Int where
  x + y = primIntAdd x y
  x - y = primIntSubtract x y
  x * y = primIntMultiply x y
  negate x = primIntSubtract 0 x
  abs x = if primIntLess x 0 then primIntSubtract 0 x else x
  signum x = if primIntLess x 0 then primIntSubtract 0 1 else if primIntEqual x 0 then 0 else 1
  fromInt n = n

instance Num Float where
  x + y = primFloatAdd x y
  x - y = primFloatSubtract x y
  x * y = primFloatMultiply x y
  negate x = primFloatNegate x
  abs x = if primFloatLess x 0.0 then primFloatNegate x else x
  signum x = if primFloatLess x 0.0 then primFloatNegate 1.0 else if primFloatEqual x 0.0 then 0.0 else 1.0
  fromInt n = primIntToFloat n

-- | Numbers that lie on the real line.
class (Num a, Ord a) => Real a where
  -- | The nearest `Float`.
  toFloat :: a -> Float

instance Real Int where
  toFloat n = primIntToFloat n

instance Real Float where
  toFloat x = x

-- | Whole numbers. An instance defines `divMod`, `quotRem` and `toInt`.
class (Real a, Enum a) => Integral a where
  -- | Division that rounds down: `div (-7) 2` is -4.
  div :: a -> a -> a
  -- | The remainder of `div`, which has the divisor's sign.
  mod :: a -> a -> a
  -- | Division that rounds towards zero: `quot (-7) 2` is -3.
  quot :: a -> a -> a
  -- | The remainder of `quot`, which has the dividend's sign.
  rem :: a -> a -> a
  -- | `div` and `mod` together.
  divMod :: a -> a -> (a, a)
  -- | `quot` and `rem` together.
  quotRem :: a -> a -> (a, a)
  -- | The same number as an `Int`.
  toInt :: a -> Int

  div x y = fst (divMod x y)
  mod x y = snd (divMod x y)
  quot x y = fst (quotRem x y)
  rem x y = snd (quotRem x y)

instance Integral Int where
  div x y = primIntDiv x y
  mod x y = primIntMod x y
  quot x y = primIntQuot x y
  rem x y = primIntRem x y
  divMod x y = (primIntDiv x y, primIntMod x y)
  quotRem x y = (primIntQuot x y, primIntRem x y)
  toInt n = n

-- | Numbers with division. An instance defines `fromFloat`, and `/` or `recip`.
class Num a => Fractional a where
  -- | Division.
  (/) :: a -> a -> a
  -- | One divided by the number.
  recip :: a -> a
  -- | The number that a literal with a decimal point stands for.
  fromFloat :: Float -> a

  x / y = x * recip y
  recip x = fromFloat 1.0 / x

instance Fractional Float where
  x / y = primFloatDivide x y
  recip x = primFloatDivide 1.0 x
  fromFloat x = x

-- | Fractional numbers that can be rounded. An instance defines `properFraction`.
class (Real a, Fractional a) => RealFrac a where
  -- | The whole part and the rest, both with the number's sign.
  properFraction :: Integral b => a -> (b, a)
  -- | Rounds towards zero.
  truncate :: Integral b => a -> b
  -- | Rounds to the nearest whole number.
  round :: Integral b => a -> b
  -- | Rounds up.
  ceiling :: Integral b => a -> b
  -- | Rounds down.
  floor :: Integral b => a -> b

  truncate x = fst (properFraction x)
  round x = case properFraction x of
    (whole, rest)
      | abs rest < 0.5 || abs rest == 0.5 && even whole -> whole
      | rest < 0                                        -> whole - 1
      | otherwise                                       -> whole + 1
  ceiling x = case properFraction x of
    (whole, rest) -> if rest > 0 then whole + 1 else whole
  floor x = case properFraction x of
    (whole, rest) -> if rest < 0 then whole - 1 else whole

instance RealFrac Float where
  properFraction x = let whole = primFloatTruncate x in (fromInt whole, x - primIntToFloat whole)
  truncate x = fromInt (primFloatTruncate x)
  round x = fromInt (primFloatRound x)

-- | Numbers with roots, logarithms and trigonometry. Angles are in radians.
class Fractional a => Floating a where
  -- | The ratio of a circle's circumference to its diameter.
  pi :: a
  -- | Euler's number to a power.
  exp :: a -> a
  -- | The natural logarithm.
  log :: a -> a
  -- | The square root.
  sqrt :: a -> a
  -- | A number to a fractional power.
  (**) :: a -> a -> a
  -- | `logBase b x` is the logarithm of `x` to the base `b`.
  logBase :: a -> a -> a
  -- | The sine.
  sin :: a -> a
  -- | The cosine.
  cos :: a -> a
  -- | The tangent.
  tan :: a -> a
  -- | The inverse of `sin`.
  asin :: a -> a
  -- | The inverse of `cos`.
  acos :: a -> a
  -- | The inverse of `tan`.
  atan :: a -> a
  -- | The hyperbolic sine.
  sinh :: a -> a
  -- | The hyperbolic cosine.
  cosh :: a -> a
  -- | The hyperbolic tangent.
  tanh :: a -> a
  -- | The inverse of `sinh`.
  asinh :: a -> a
  -- | The inverse of `cosh`.
  acosh :: a -> a
  -- | The inverse of `tanh`.
  atanh :: a -> a

  sqrt x = x ** 0.5
  base ** power = exp (power * log base)
  logBase base x = log x / log base
  tan x = sin x / cos x
  tanh x = sinh x / cosh x

instance Floating Float where
  pi = 3.141592653589793
  exp x = primExp x
  log x = primLog x
  sqrt x = primSqrt x
  base ** power = primFloatPower base power
  sin x = primSin x
  cos x = primCos x
  tan x = primTan x
  asin x = primAsin x
  acos x = primAcos x
  atan x = primAtan x
  sinh x = primSinh x
  cosh x = primCosh x
  tanh x = primTanh x
  asinh x = primAsinh x
  acosh x = primAcosh x
  atanh x = primAtanh x

-- | Whether a number is divisible by 2.
even :: Integral a => a -> Bool
even n = rem n 2 == 0

-- | Whether a number is not divisible by 2.
odd :: Integral a => a -> Bool
odd n = rem n 2 /= 0

-- | A number to a whole power, which must not be negative. It groups to the left: `2^3^2` is 64.
(^) :: (Num a, Integral b) => a -> b -> a
base ^ power
  | power > 0  = positivePower base power
  | power == 0 = 1
  | otherwise  = error "Negative exponent"

positivePower :: (Num a, Integral b) => a -> b -> a
positivePower base power
  | power == 1 = base
  | even power = let root = positivePower base (quot power 2) in root * root
  | otherwise  = base * positivePower base (power - 1)

-- | Converts a whole number to any type of number.
fromIntegral :: (Integral a, Num b) => a -> b
fromIntegral n = fromInt (toInt n)

-- | Converts a real number to any fractional type.
realToFrac :: (Real a, Fractional b) => a -> b
realToFrac x = fromFloat (toFloat x)

------------------------------------------------------------------------------------------------------------------------
-- Monoids
------------------------------------------------------------------------------------------------------------------------

-- | Types with an associative operation and its neutral element.
class Monoid a where
  -- | The neutral element.
  mempty :: a
  -- | The operation.
  mappend :: a -> a -> a
  -- | Combines all elements of a list.
  mconcat :: [a] -> a

  mconcat xs = foldr mappend mempty xs

instance Monoid [a] where
  mempty = []
  mappend xs ys = xs ++ ys

instance Monoid Ordering where
  mempty = EQ
  mappend LT _    = LT
  mappend EQ next = next
  mappend GT _    = GT

instance Monoid a => Monoid (Maybe a) where
  mempty = Nothing
  mappend Nothing  other = other
  mappend (Just x) other = maybe (Just x) (Just . mappend x) other

instance Monoid b => Monoid (a -> b) where
  mempty = const mempty
  mappend f g = \x -> mappend (f x) (g x)

instance Monoid () where
  mempty = ()
  mappend _ _ = ()

instance (Monoid a, Monoid b) => Monoid (a, b) where
  mempty = (mempty, mempty)
  mappend (a, b) (a', b') = (mappend a a', mappend b b')

instance (Monoid a, Monoid b, Monoid c) => Monoid (a, b, c) where
  mempty = (mempty, mempty, mempty)
  mappend (a, b, c) (a', b', c') = (mappend a a', mappend b b', mappend c c')

instance (Monoid a, Monoid b, Monoid c, Monoid d) => Monoid (a, b, c, d) where
  mempty = (mempty, mempty, mempty, mempty)
  mappend (a, b, c, d) (a', b', c', d') = (mappend a a', mappend b b', mappend c c', mappend d d')

instance (Monoid a, Monoid b, Monoid c, Monoid d, Monoid e) => Monoid (a, b, c, d, e) where
  mempty = (mempty, mempty, mempty, mempty, mempty)
  mappend (a, b, c, d, e) (a', b', c', d', e') = (mappend a a', mappend b b', mappend c c', mappend d d', mappend e e')

------------------------------------------------------------------------------------------------------------------------
-- Functors and monads
------------------------------------------------------------------------------------------------------------------------

-- | Structures and computations whose results can be mapped.
class Functor f where
  -- | Applies a function to each result.
  fmap :: (a -> b) -> f a -> f b
  -- | Replaces each result with one value.
  (<$) :: a -> f b -> f a

  x <$ action = fmap (const x) action

-- | Functors whose computations can be run one after another. An instance defines `pure`, and `<*>` or `liftA2`.
class Functor f => Applicative f where
  -- | The computation that only gives a value.
  pure :: a -> f a
  -- | Runs both, and applies the first result to the second.
  (<*>) :: f (a -> b) -> f a -> f b
  -- | Runs both, and keeps the second result.
  (*>) :: f a -> f b -> f b
  -- | Runs both, and keeps the first result.
  (<*) :: f a -> f b -> f a
  -- | Runs both, and combines the results with a function.
  liftA2 :: (a -> b -> c) -> f a -> f b -> f c

  first <*> second = liftA2 apply first second
  first *> second = liftA2 (\_ y -> y) first second
  first <* second = liftA2 const first second
  liftA2 f first second = fmap f first <*> second

-- | Applicative functors with failure and alternatives.
class Applicative f => Alternative f where
  -- | The computation with no result.
  empty :: f a
  -- | One computation or another.
  (<|>) :: f a -> f a -> f a
  -- | Runs a computation once or more.
  some :: f a -> f [a]
  -- | Runs a computation any number of times.
  many :: f a -> f [a]

  some action = fmap (:) action <*> many action
  many action = some action <|> pure []

-- | Computations in which a step may depend on earlier results; `do` works on these. An instance defines `>>=`.
class Applicative m => Monad m where
  -- | Runs a computation, then the one that a function makes of its result.
  (>>=) :: m a -> (a -> m b) -> m b
  -- | Runs one computation, then another.
  (>>) :: m a -> m b -> m b
  -- | The computation that only gives a value.
  return :: a -> m a

  first >> second = first >>= const second
  return x = pure x

-- | Monads in which a pattern in `do` may fail to match.
class Monad m => MonadFail m where
  -- | The computation that fails with a message.
  fail :: String -> m a

-- | `fmap`, as an operator.
(<$>) :: Functor f => (a -> b) -> f a -> f b
f <$> action = fmap f action

-- | `>>=` with its arguments swapped.
(=<<) :: Monad m => (a -> m b) -> m a -> m b
next =<< action = action >>= next

-- | `<*>`, defined from `>>=`.
ap :: Monad m => m (a -> b) -> m a -> m b
ap first second = liftM2 apply first second

-- | Runs two computations, and combines their results with a function.
liftM2 :: Monad m => (a -> b -> c) -> m a -> m b -> m c
liftM2 f first second = first >>= \x -> second >>= \y -> return (f x y)

-- | Runs computations in order, and collects their results.
sequence :: Monad m => [m a] -> m [a]
sequence []            = return []
sequence (action:rest) = liftM2 (:) action (sequence rest)

-- | Runs computations in order, and drops their results.
sequence_ :: Monad m => [m a] -> m ()
sequence_ []            = return ()
sequence_ (action:rest) = action >> sequence_ rest

-- | Runs a computation for each element, and collects the results.
mapM :: Monad m => (a -> m b) -> [a] -> m [b]
mapM _ []     = return []
mapM f (x:xs) = liftM2 (:) (f x) (mapM f xs)

-- | Runs a computation for each element, and drops the results.
mapM_ :: Monad m => (a -> m b) -> [a] -> m ()
mapM_ _ []     = return ()
mapM_ f (x:xs) = f x >> mapM_ f xs

instance Functor [] where
  fmap f xs = map f xs

instance Applicative [] where
  pure x = [x]
  fs <*> xs = concatMap (\f -> map f xs) fs

instance Alternative [] where
  empty = []
  xs <|> ys = xs ++ ys

instance Monad [] where
  xs >>= next = concatMap next xs

instance MonadFail [] where
  fail _ = []

instance Functor Maybe where
  fmap _ Nothing  = Nothing
  fmap f (Just x) = Just (f x)

instance Applicative Maybe where
  pure x = Just x
  Nothing <*> _      = Nothing
  Just f  <*> second = fmap f second

instance Alternative Maybe where
  empty = Nothing
  Nothing <|> second = second
  Just x  <|> _      = Just x

instance Monad Maybe where
  Nothing >>= _    = Nothing
  Just x  >>= next = next x

instance MonadFail Maybe where
  fail _ = Nothing

instance Functor (Either e) where
  fmap _ (Left problem) = Left problem
  fmap f (Right x)      = Right (f x)

instance Applicative (Either e) where
  pure x = Right x
  Left problem <*> _      = Left problem
  Right f      <*> second = fmap f second

instance Monad (Either e) where
  Left problem >>= _    = Left problem
  Right x      >>= next = next x

instance Functor ((->) r) where
  fmap f g = f . g

instance Applicative ((->) r) where
  pure x = const x
  f <*> g = \input -> f input (g input)

instance Monad ((->) r) where
  f >>= next = \input -> next (f input) input

------------------------------------------------------------------------------------------------------------------------
-- Showing
------------------------------------------------------------------------------------------------------------------------

-- | A function that puts text before a string. Composing these joins texts in linear time.
type ShowS = String -> String

-- | Types whose values can be written as text. An instance defines `show` or `showsPrec`.
class Show a where
  -- | A value as text.
  show :: a -> String
  -- | Shows a value as the operand of an operator with the given precedence; 11 is a constructor's argument.
  showsPrec :: Int -> a -> ShowS
  -- | Shows a list of such values.
  showList :: [a] -> ShowS

  show x = showsPrec 0 x ""
  showsPrec _ x rest = show x ++ rest
  showList xs rest = '[' : showCommaSeparated (map shows xs) (']' : rest)

-- | Puts a value's text before a string.
shows :: Show a => a -> ShowS
shows x rest = showsPrec 0 x rest

-- | Puts a character before a string.
showChar :: Char -> ShowS
showChar c rest = c : rest

-- | Puts a text before a string, without quotes.
showString :: String -> ShowS
showString text rest = text ++ rest

-- | Adds brackets if the condition holds.
showParen :: Bool -> ShowS -> ShowS
showParen needed inner rest = if needed then '(' : inner (')' : rest) else inner rest

-- | Shows components as a tuple.
showTuple :: [ShowS] -> ShowS
showTuple components rest = showParen True (showCommaSeparated components) rest

showCommaSeparated :: [ShowS] -> ShowS
showCommaSeparated []            rest = rest
showCommaSeparated (part:others) rest = part (if null others then rest else ',' : showCommaSeparated others rest)

instance Show Int where
  show n = primShowInt n
  showsPrec precedence n rest = showParen (n < 0 && precedence > 6) (showString (primShowInt n)) rest

instance Show Float where
  show x = primShowFloat x
  showsPrec precedence x rest = showParen (x < 0.0 && precedence > 6) (showString (primShowFloat x)) rest

instance Show Char where
  showsPrec _ c rest = showQuoted '\'' [c] rest
  showList text rest = showQuoted '"' text rest

instance Show a => Show [a] where
  showsPrec _ xs rest = showList xs rest

showQuoted :: Char -> String -> ShowS
showQuoted quote text rest = quote : escape text
 where
  escape [] = quote : rest
  escape (c:cs)
    | c == quote || c == '\\' = '\\' : c : escape cs
    | isBetween ' ' '~' c     = c : escape cs
    | isBetween '\a' '\r' c   = '\\' : escapeLetters !! (ord c - ord '\a') : escape cs
    | otherwise               = '\\' : ['0' | c < '\n'] ++ show (ord c) ++ separate cs

  -- `\&` ends a number that a digit would otherwise continue.
  separate cs = if any isDigit (take 1 cs) then "\\&" ++ escape cs else escape cs

-- The escapes of the characters from `\a` to `\r`.
escapeLetters :: String
escapeLetters = "abtnvfr"

------------------------------------------------------------------------------------------------------------------------
-- Reading
------------------------------------------------------------------------------------------------------------------------

-- | A parser: each way to read a value from the start of a string, with the text that is left.
type ReadS a = String -> [(a, String)]

-- | Types whose values can be read from text. An instance defines `readsPrec`.
class Read a where
  -- | Reads a value as the operand of an operator with the given precedence; 11 is a constructor's argument.
  readsPrec :: Int -> ReadS a
  -- | Reads a list of such values.
  readList :: ReadS [a]

  readList text = readBracketedList text

-- | The value that a whole string stands for. No value if it stands for none, or for several.
read :: Read a => String -> a
read text = case filter (all isSpace . snd) (reads text) of
  [(x, _)] -> x

-- | Reads a value from the start of a string.
reads :: Read a => ReadS a
reads text = readsPrec 0 text

-- | Lets a parser's text stand in brackets, and demands them if the condition holds.
readParen :: Bool -> ReadS a -> ReadS a
readParen needed parser text = (if needed then [] else parser text) ++ bracketed
 where bracketed = (readToken "(" `andThen` \_ -> readParen False parser `before` ")") text

-- | Reads one Curry token, after any white space. At the end of the text, the token is `""`.
lex :: ReadS String
lex text = case dropWhile isSpace text of
  [] -> [("", "")]
  start@(c:cs)
    | c `elem` "()[]{},;`"  -> [([c], cs)]
    | c == '"' || c == '\'' -> [(c : upToQuote c cs, rest) | (_, rest) <- readQuoted c start]
    | isDigit c             -> [spanNumber start]
    | isAlpha c || c == '_' -> [span (\d -> isAlphaNum d || d == '_' || d == '\'') start]
    | isSymbol c            -> [span isSymbol start]
    | otherwise             -> []
 where
  isSymbol c = c `elem` "~!@#$%^&*+-=<>?./|\\:"

  upToQuote quote (c:cs)
    | c == quote = [c]
    | c == '\\'  = let (escape, rest) = spanEscape cs in c : escape ++ upToQuote quote rest
    | otherwise  = c : upToQuote quote cs
  spanEscape (c:cs)
    | isSpace c = let (gap, rest) = span isSpace cs in (c : gap ++ "\\", drop 1 rest)
    | c == '^'  = splitAt 2 (c : cs)
    | otherwise = ([c], cs)

-- Splits off digits, then a fraction and an exponent where they follow.
spanNumber :: String -> (String, String)
spanNumber text = (whole ++ fraction ++ power, rest)
 where
  (whole, afterWhole)       = span isDigit text
  (fraction, afterFraction) = digitsAfter ["."] afterWhole
  (power, rest)             = digitsAfter ["e", "e-", "e+", "E", "E-", "E+"] afterFraction

  digitsAfter []           input = ("", input)
  digitsAfter (mark:marks) input = case span isDigit (drop (length mark) input) of
    (digits@(_:_), after) | mark `isStartOf` input -> (mark ++ digits, after)
    _                                             -> digitsAfter marks input

isStartOf :: String -> String -> Bool
isStartOf prefix text = take (length prefix) text == prefix

instance Read Int where
  readsPrec _ = readSigned (readNumber (all isDigit) (digitsValue 10))

instance Read Float where
  readsPrec _ = readSigned (readNumber (const True) primReadFloat)

instance Read Char where
  readsPrec _ = readParen False (\text -> [(c, rest) | ([c], rest) <- readQuoted '\'' text])
  readList text = readParen False (readQuoted '"') text ++ readBracketedList text

instance Read a => Read [a] where
  readsPrec _ = readList

-- Gives a value and reads no text.
readNothing :: a -> ReadS a
readNothing x text = [(x, text)]

andThen :: ReadS a -> (a -> ReadS b) -> ReadS b
andThen parser next text = concatMap (uncurry next) (parser text)

readToken :: String -> ReadS String
readToken token text = filter ((== token) . fst) (lex text)

before :: ReadS a -> String -> ReadS a
before parser token = parser `andThen` \x -> readToken token `andThen` \_ -> readNothing x

readBracketedList :: Read a => ReadS [a]
readBracketedList = readParen False (readToken "[" `andThen` \_ text -> close [] text ++ element [] text)
 where
  close done = readNothing (reverse done) `before` "]"
  element done = reads `andThen` \x text ->
    close (x : done) text ++ (readToken "," `andThen` \_ -> element (x : done)) text

readSigned :: Num a => ReadS a -> ReadS a
readSigned unsigned = readParen False (\text -> unsigned text ++ negative text)
 where negative = readToken "-" `andThen` \_ -> unsigned `andThen` (readNothing . negate)

-- Converts a number token, if it is of the accepted form.
readNumber :: (String -> Bool) -> (String -> a) -> ReadS a
readNumber accepted convert text = [(convert token, rest) | (token@(c:_), rest) <- lex text, isDigit c, accepted token]

digitsValue :: Int -> String -> Int
digitsValue base digits = foldl (\total digit -> total * base + value digit) 0 digits
 where value digit = if isDigit digit then ord digit - ord '0' else mod (ord digit) 32 + 9

-- Reads a literal between the given quotes, and decodes its escapes.
readQuoted :: Char -> ReadS String
readQuoted quote text = case dropWhile isSpace text of
  c : cs | c == quote -> body [] cs
  _                   -> []
 where
  body _ [] = []
  body done (c:cs)
    | c == quote = [(reverse done, cs)]
    | c == '\\'  = (readEscape `andThen` \decoded -> body (decoded ++ done)) cs
    | otherwise  = body (c : done) cs

-- Reads what follows a backslash: one character, or none for `\&` and a gap.
readEscape :: ReadS String
readEscape text = case text of
  '&' : rest                           -> [("", rest)]
  '^' : c : rest | isBetween '@' '_' c -> [([chr (ord c - ord '@')], rest)]
  'x' : rest                           -> code 16 isHexDigit rest
  'o' : rest                           -> code 8 isOctDigit rest
  c : _ | isDigit c                    -> code 10 isDigit text
        | isSpace c                    -> [("", rest) | '\\' : rest <- [dropWhile isSpace text]]
  _ -> take 1 [([c], drop (length name) text) | (name, c) <- names, name `isStartOf` text]
 where
  code base isValid input = [([chr (digitsValue base digits)], rest) | (digits@(_:_), rest) <- [span isValid input]]
  names = [("\\", '\\'), ("\"", '"'), ("'", '\''), ("DEL", '\DEL')]
       ++ zip (map (: []) escapeLetters) ['\a' ..]
       ++ zip controlNames ['\0' ..]

-- The names of the characters up to the space.
controlNames :: [String]
controlNames = words "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI"
            ++ words "DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP"

------------------------------------------------------------------------------------------------------------------------
-- Input and output
------------------------------------------------------------------------------------------------------------------------

-- | An action that may read and write, and gives a value. It must not be nondeterministic.
external data IO a

instance Functor IO where
  fmap f action = primBindIO action (\x -> primReturnIO (f x))

instance Applicative IO where
  pure x = primReturnIO x
  first <*> second = ap first second
  first *> second = first >> second

instance Alternative IO where
  empty = fail "mzero"
  first <|> second = catch first (const second)

instance Monad IO where
  action >>= next = primBindIO action next

instance MonadFail IO where
  fail message = ioError (UserError message)

instance Monoid a => Monoid (IO a) where
  mempty = return mempty
  mappend first second = liftM2 mappend first second

-- | Writes a character to the output.
putChar :: Char -> IO ()
putChar c = primPutStr [c]

-- | Writes a text to the output.
putStr :: String -> IO ()
putStr text = primPutStr text

-- | Writes a text and a line break to the output.
putStrLn :: String -> IO ()
putStrLn text = primPutStr text >> primPutStr "\n"

-- | Writes a value, as `show` gives it, and a line break to the output.
print :: Show a => a -> IO ()
print x = putStrLn (show x)

-- | Reads a character. At the end of the input it raises an `IOError`.
getChar :: IO Char
getChar = primGetChar

-- | Reads a line, without its line break. At the end of the input it raises an `IOError`.
getLine :: IO String
getLine = getChar >>= continue []
 where
  continue done c
    | c == '\n' = return (reverse done)
    | otherwise = primIsEndOfInput >>= \atEnd ->
        if atEnd then return (reverse (c : done)) else getChar >>= continue (c : done)

-- | Solves a constraint as an action.
doSolve :: Bool -> IO ()
doSolve True = return ()

-- | The name of a file.
type FilePath = String

-- | The text of a file.
readFile :: FilePath -> IO String
readFile path = primReadFile path

-- | Replaces the text of a file, which is created if need be.
writeFile :: FilePath -> String -> IO ()
writeFile path text = primWriteFile path text

-- | Adds text to the end of a file, which is created if need be.
appendFile :: FilePath -> String -> IO ()
appendFile path text = primAppendFile path text

-- | What can go wrong in an action, with a message.
data IOError
  -- | Reading or writing did not work.
  = IOError String
  -- | The program called `error`, `fail` or `userError`.
  | UserError String
  -- | The action has no value.
  | FailError String
  -- | The action has several values.
  | NondetError String
  deriving Eq

instance Show IOError where
  show (IOError message)     = "i/o error: " ++ message
  show (UserError message)   = "user error: " ++ message
  show (FailError message)   = "fail error: " ++ message
  show (NondetError message) = "nondet error: " ++ message

-- | An error of the program's own, for `ioError`.
userError :: String -> IOError
userError message = UserError message

-- | Raises an error, which `catch` can handle.
ioError :: IOError -> IO a
ioError (IOError message)     = primThrow 0 message
ioError (UserError message)   = primThrow 1 message
ioError (FailError message)   = primThrow 2 message
ioError (NondetError message) = primThrow 3 message

-- | Runs an action, and the handler if that raises an error.
catch :: IO a -> (IOError -> IO a) -> IO a
catch action handler = primCatch action (\kind message -> handler ((kinds !! kind) message))
 where kinds = [IOError, UserError, FailError, NondetError]

------------------------------------------------------------------------------------------------------------------------
-- Primitives, which the evaluator supplies
------------------------------------------------------------------------------------------------------------------------

primNormalForm, primGroundNormalForm :: a -> a
primNormalForm, primGroundNormalForm external

primHasValue :: a -> Bool
primHasValue external

primIntAdd, primIntSubtract, primIntMultiply, primIntDiv, primIntMod, primIntQuot, primIntRem :: Int -> Int -> Int
primIntAdd, primIntSubtract, primIntMultiply, primIntDiv, primIntMod, primIntQuot, primIntRem external

primIntEqual, primIntLess, primIntLessEqual :: Int -> Int -> Bool
primIntEqual, primIntLess, primIntLessEqual external

primIntToFloat :: Int -> Float
primIntToFloat external

primShowInt :: Int -> String
primShowInt external

primFloatAdd, primFloatSubtract, primFloatMultiply, primFloatDivide, primFloatPower :: Float -> Float -> Float
primFloatAdd, primFloatSubtract, primFloatMultiply, primFloatDivide, primFloatPower external

primFloatEqual, primFloatLess, primFloatLessEqual :: Float -> Float -> Bool
primFloatEqual, primFloatLess, primFloatLessEqual external

primFloatTruncate, primFloatRound :: Float -> Int
primFloatTruncate, primFloatRound external

primShowFloat :: Float -> String
primShowFloat external

primReadFloat :: String -> Float
primReadFloat external

primFloatNegate, primExp, primLog, primSqrt :: Float -> Float
primFloatNegate, primExp, primLog, primSqrt external

primSin, primCos, primTan, primAsin, primAcos, primAtan :: Float -> Float
primSin, primCos, primTan, primAsin, primAcos, primAtan external

primSinh, primCosh, primTanh, primAsinh, primAcosh, primAtanh :: Float -> Float
primSinh, primCosh, primTanh, primAsinh, primAcosh, primAtanh external

primOrd :: Char -> Int
primOrd external

primChr :: Int -> Char
primChr external

primCharEqual, primCharLessEqual :: Char -> Char -> Bool
primCharEqual, primCharLessEqual external

primReturnIO :: a -> IO a
primReturnIO external

primBindIO :: IO a -> (a -> IO b) -> IO b
primBindIO external

primPutStr :: String -> IO ()
primPutStr external

primGetChar :: IO Char
primGetChar external

primIsEndOfInput :: IO Bool
primIsEndOfInput external

primReadFile :: FilePath -> IO String
primReadFile external

primWriteFile, primAppendFile :: FilePath -> String -> IO ()
primWriteFile, primAppendFile external

primThrow :: Int -> String -> IO a
primThrow external

primCatch :: IO a -> (Int -> String -> IO a) -> IO a
primCatch external
