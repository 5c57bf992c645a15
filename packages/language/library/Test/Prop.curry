-- | Properties, for tests. One without parameters evaluates to its verdict:
--
--     ?- reverse "ab" -=- "ba"     -- Passed
--     ?- (0 ? 1) <~> 0             -- Failed "only the left side has the value 1"
--
-- A property collects all choices of its arguments, so it has one verdict.
module Test.Prop
  ( Prop, (-=-), (<~>), (~>), (<~), (<~~>), (<=>)
  , is, isAlways, isEventually, uniquely, always, eventually
  , failing, successful, deterministic, (#), (#<), (#>)
  , (==>), for, forAll, solutionOf, valuesOf
  , label, classify, trivial, collect, collectAs
  , PropIO, returns, sameReturns, toError, toIOError
  ) where

import Control.Search.Unsafe (allValues)
import Data.List (nub, (\\))

infix 1 -=-, <~>, ~>, <~, <~~>, <=>, #, #<, #>
infix 1 `is`, `isAlways`, `isEventually`, `trivial`, `returns`, `sameReturns`
infixr 0 ==>

-- | A property, which evaluates to `Passed`, or to `Failed` or `Skipped` with the reason.
data Prop = Passed | Failed String | Skipped String

------------------------------------------------------------------------------------------------------------------------
-- Comparing two expressions
------------------------------------------------------------------------------------------------------------------------

-- | Each side has exactly one value, and the two are equal.
(-=-) :: (Eq a, Show a) => a -> a -> Prop
left -=- right = case valuesOf (left, right) of
  []       -> Failed (if null (valuesOf left) then "the left side has no value" else "the right side has no value")
  [(x, y)] -> equal x y
  (x, y) : (x', y') : _ -> Failed ("more than one value: " ++ both x y ++ ", then " ++ both x' y')
 where both x y = show x ++ " -=- " ++ show y

equal :: (Eq a, Show a) => a -> a -> Prop
equal x y = require (x == y) (show x ++ " is not equal to " ++ show y)

-- | Both sides have the same set of values.
(<~>) :: (Eq a, Show a) => a -> a -> Prop
left <~> right = onlyOn "left" (filter (`notElem` ys) xs) `andAlso` onlyOn "right" (filter (`notElem` xs) ys)
 where
  xs = valuesOf left
  ys = valuesOf right

-- | The left side has every value of the right side, and perhaps more.
(~>) :: (Eq a, Show a) => a -> a -> Prop
left ~> right = onlyOn "right" (filter (`notElem` valuesOf left) (valuesOf right))

-- | The right side has every value of the left side, and perhaps more.
(<~) :: (Eq a, Show a) => a -> a -> Prop
left <~ right = onlyOn "left" (filter (`notElem` valuesOf right) (valuesOf left))

onlyOn :: Show a => String -> [a] -> Prop
onlyOn side extra = none extra (\x -> "only the " ++ side ++ " side has the value " ++ show x)

-- | Both sides have the same values, each as often.
(<~~>) :: (Eq a, Show a) => a -> a -> Prop
left <~~> right = none (xs \\ ys) (moreOften "left") `andAlso` none (ys \\ xs) (moreOften "right")
 where
  xs = valuesOf left
  ys = valuesOf right
  moreOften side x = "the " ++ side ++ " side has the value " ++ show x ++ " more often"

-- | Two operations can replace each other in every context. This needs generated inputs, so it is skipped.
(<=>) :: a -> a -> Prop
_ <=> _ = Skipped "<=> needs generated inputs; apply both sides to arguments and compare them with <~>"

------------------------------------------------------------------------------------------------------------------------
-- The values of one expression
------------------------------------------------------------------------------------------------------------------------

-- | The expression has exactly one value, which satisfies the predicate.
is :: Show a => a -> (a -> Bool) -> Prop
is expression predicate = case valuesOf expression of
  []        -> Failed "there is no value"
  [x]       -> satisfies predicate x
  x : y : _ -> Failed ("more than one value: " ++ show x ++ ", then " ++ show y)

-- | Every value of the expression satisfies the predicate.
isAlways :: Show a => a -> (a -> Bool) -> Prop
isAlways expression predicate = foldr (andAlso . satisfies predicate) Passed (valuesOf expression)

-- | Some value of the expression satisfies the predicate.
isEventually :: Show a => a -> (a -> Bool) -> Prop
isEventually expression predicate =
  require (any (\x -> or (valuesOf (predicate x))) (valuesOf expression)) "no value satisfies the condition"

satisfies :: Show a => (a -> Bool) -> a -> Prop
satisfies predicate x = require (predicate x) ("the value " ++ show x ++ " does not satisfy the condition")

-- | The condition has exactly one value, `True`.
uniquely :: Bool -> Prop
uniquely condition = condition `is` id

-- | Every value of the condition is `True`.
always :: Bool -> Prop
always condition = require (and (valuesOf condition)) "the condition has the value False"

-- | Some value of the condition is `True`.
eventually :: Bool -> Prop
eventually condition = require (or (valuesOf condition)) "the condition is never True"

-- | The expression has no value.
failing :: Show a => a -> Prop
failing expression = none (valuesOf expression) (\x -> "there is the value " ++ show x)

-- | The expression has a value.
successful :: Show a => a -> Prop
successful expression = require (not (null (valuesOf expression))) "there is no value"

-- | The expression has exactly one value.
deterministic :: Show a => a -> Prop
deterministic expression = expression `is` const True

-- | The expression has exactly so many different values.
(#) :: (Eq a, Show a) => a -> Int -> Prop
expression # n = (expression #< n + 1) `andAlso` (expression #> n - 1)

-- | The expression has fewer different values than this.
(#<) :: (Eq a, Show a) => a -> Int -> Prop
expression #< n = require (countUpTo n expression < n) ("the number of different values is at least " ++ show n)

-- | The expression has more different values than this.
(#>) :: (Eq a, Show a) => a -> Int -> Prop
expression #> n = require (count > n) ("the number of different values is only " ++ show count)
 where count = countUpTo (n + 1) expression

countUpTo :: Eq a => Int -> a -> Int
countUpTo limit expression = length (take limit (nub (valuesOf expression)))

------------------------------------------------------------------------------------------------------------------------
-- Combining properties
------------------------------------------------------------------------------------------------------------------------

-- | The property, if the condition can be `True`. Otherwise it is skipped.
(==>) :: Bool -> Prop -> Prop
condition ==> property = if or (valuesOf condition) then property else Skipped "the condition does not hold"

-- | The property holds for every value of the expression.
for :: Show a => a -> (a -> Prop) -> Prop
for expression property = forAll (valuesOf expression) property

-- | The property holds for every element of the list. It is skipped if it was skipped for all of them.
forAll :: Show a => [a] -> (a -> Prop) -> Prop
forAll cases property = check Nothing cases
 where
  check sofar []     = maybe Passed id sofar
  check sofar (x:xs) = case property x of
    Failed reason -> Failed ("for " ++ show x ++ ": " ++ reason)
    Passed        -> check (Just Passed) xs
    skipped       -> check (sofar <|> Just skipped) xs

-- | Any value that satisfies a predicate, found by narrowing.
solutionOf :: Data a => (a -> Bool) -> a
solutionOf predicate | predicate solution = solution
 where solution free

-- | The values of an expression, in rule order.
valuesOf :: a -> [a]
valuesOf expression = allValues expression

-- Judges a test that may itself fail or choose, as `==` does on free variables.
require :: Bool -> String -> Prop
require test reason = case valuesOf test of
  []      -> Failed "the condition has no value"
  results -> if and results then Passed else Failed (head (valuesOf reason ++ ["the condition is False"]))

none :: [a] -> (a -> String) -> Prop
none offenders describe = require (null offenders) (describe (head offenders))

andAlso :: Prop -> Prop -> Prop
andAlso first second = case first of
  Passed -> second
  _      -> first

------------------------------------------------------------------------------------------------------------------------
-- Labels
------------------------------------------------------------------------------------------------------------------------

-- | Names a property. The name is shown if it fails.
label :: String -> Prop -> Prop
label name property = case property of
  Failed reason -> Failed (name ++ ": " ++ reason)
  _             -> property

-- | Names a property if the condition holds.
classify :: Bool -> String -> Prop -> Prop
classify condition name property = if condition then label name property else property

-- | Names a property "trivial" if the condition holds.
trivial :: Bool -> Prop -> Prop
trivial condition property = classify condition "trivial" property

-- | Names a property by a value.
collect :: Show a => a -> Prop -> Prop
collect x property = label (show x) property

-- | Names a property by a text and a value.
collectAs :: Show a => String -> a -> Prop -> Prop
collectAs name x property = label name (collect x property)

------------------------------------------------------------------------------------------------------------------------
-- Actions
------------------------------------------------------------------------------------------------------------------------

-- | A property of actions. Running it gives the verdict.
type PropIO = IO Prop

-- | The action gives this value.
returns :: (Eq a, Show a) => IO a -> a -> PropIO
returns action expected = action `sameReturns` return expected

-- | Both actions give the same value.
sameReturns :: (Eq a, Show a) => IO a -> IO a -> PropIO
sameReturns first second = catch compareResults (\problem -> return (Failed (show problem)))
 where
  compareResults = do
    x <- first
    y <- second
    return $!! (x -=- y)

-- | Evaluating the expression raises an error.
toError :: a -> PropIO
toError expression = toIOError (return $!! valuesOf expression)

-- | Running the action raises an error.
toIOError :: IO a -> PropIO
toIOError action = catch (action >> return (Failed "no error was raised")) (\_ -> return Passed)
