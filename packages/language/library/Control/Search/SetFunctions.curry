{-# OPTIONS_FRONTEND -Wno-incomplete-patterns #-}

-- | Set functions: the set of all results of a function, for given arguments.
--
-- `set1 f x` collects the choices that `f` makes. Those in `x` are made outside, and each gives a set of its own.
module Control.Search.SetFunctions
  ( Values, set0, set1, set2, set3, set4, set5, set6, set7
  , isEmpty, notEmpty, valueOf, minValue, minValueBy, maxValue, maxValueBy
  , chooseValue, choose, selectValue, select, getSomeValue, getSome
  , mapValues, filterValues, foldValues, sortValues, sortValuesBy, values2list, printValues
  ) where

import Control.Search.Unsafe (allValues)
import Data.List (delete, maximum, maximumBy, minimum, minimumBy, sort, sortBy)
import Data.Maybe (listToMaybe)

-- | A multiset of results. They are computed only as far as they are needed.
data Values a = Values [a]

-- | The values of a constant.
set0 :: b -> Values b
set0 constant = Values (allValues constant)

-- | The results of a function of one argument.
set1 :: (a1 -> b) -> a1 -> Values b
set1 f x1 = Values (primSetValues (f x1))

-- | The results of a function of two arguments.
set2 :: (a1 -> a2 -> b) -> a1 -> a2 -> Values b
set2 f x1 x2 = Values (primSetValues (f x1 x2))

-- | The results of a function of three arguments.
set3 :: (a1 -> a2 -> a3 -> b) -> a1 -> a2 -> a3 -> Values b
set3 f x1 x2 x3 = Values (primSetValues (f x1 x2 x3))

-- | The results of a function of four arguments.
set4 :: (a1 -> a2 -> a3 -> a4 -> b) -> a1 -> a2 -> a3 -> a4 -> Values b
set4 f x1 x2 x3 x4 = Values (primSetValues (f x1 x2 x3 x4))

-- | The results of a function of five arguments.
set5 :: (a1 -> a2 -> a3 -> a4 -> a5 -> b) -> a1 -> a2 -> a3 -> a4 -> a5 -> Values b
set5 f x1 x2 x3 x4 x5 = Values (primSetValues (f x1 x2 x3 x4 x5))

-- | The results of a function of six arguments.
set6 :: (a1 -> a2 -> a3 -> a4 -> a5 -> a6 -> b) -> a1 -> a2 -> a3 -> a4 -> a5 -> a6 -> Values b
set6 f x1 x2 x3 x4 x5 x6 = Values (primSetValues (f x1 x2 x3 x4 x5 x6))

-- | The results of a function of seven arguments.
set7 :: (a1 -> a2 -> a3 -> a4 -> a5 -> a6 -> a7 -> b) -> a1 -> a2 -> a3 -> a4 -> a5 -> a6 -> a7 -> Values b
set7 f x1 x2 x3 x4 x5 x6 x7 = Values (primSetValues (f x1 x2 x3 x4 x5 x6 x7))

-- | Whether there is no value. Computes at most one.
isEmpty :: Values a -> Bool
isEmpty (Values xs) = null xs

-- | Whether there is a value. Computes at most one.
notEmpty :: Values a -> Bool
notEmpty (Values xs) = not (null xs)

-- | Whether a value is in the set.
valueOf :: Eq a => a -> Values a -> Bool
valueOf x (Values xs) = elem x xs

-- | The least value. No value for an empty set.
minValue :: Ord a => Values a -> a
minValue (Values xs) = minimum xs

-- | The least value by a comparison. No value for an empty set.
minValueBy :: (a -> a -> Ordering) -> Values a -> a
minValueBy comparison (Values xs) = minimumBy comparison xs

-- | The greatest value. No value for an empty set.
maxValue :: Ord a => Values a -> a
maxValue (Values xs) = maximum xs

-- | The greatest value by a comparison. No value for an empty set.
maxValueBy :: (a -> a -> Ordering) -> Values a -> a
maxValueBy comparison (Values xs) = maximumBy comparison xs

-- | Each value in turn, as a choice.
chooseValue :: Eq a => Values a -> a
chooseValue (Values xs) = anyOf xs

-- | Each value in turn, as a choice, with the set of the others.
choose :: Eq a => Values a -> (a, Values a)
choose (Values xs) = let chosen = anyOf xs in (chosen, Values (delete chosen xs))

-- | One value, with no choice; don't rely on which. No value for an empty set.
selectValue :: Values a -> a
selectValue (Values xs) = head xs

-- | One value, with no choice, and the set of the others. No value for an empty set.
select :: Values a -> (a, Values a)
select (Values (x:others)) = (x, Values others)

-- | One value, if there is any.
getSomeValue :: Values a -> IO (Maybe a)
getSomeValue (Values xs) = return (listToMaybe xs)

-- | One value and the set of the others, if there is any.
getSome :: Values a -> IO (Maybe (a, Values a))
getSome values = return (if isEmpty values then Nothing else Just (select values))

-- | Applies a function to each value.
mapValues :: (a -> b) -> Values a -> Values b
mapValues f (Values xs) = Values (map f xs)

-- | The values that satisfy a predicate.
filterValues :: (a -> Bool) -> Values a -> Values a
filterValues keep (Values xs) = Values (filter keep xs)

-- | Combines the values and a neutral element, with an operation that should be commutative and associative.
foldValues :: (a -> a -> a) -> a -> Values a -> a
foldValues combine neutral (Values xs) = foldr combine neutral xs

-- | The values in ascending order, with any duplicates.
sortValues :: Ord a => Values a -> [a]
sortValues (Values xs) = sort xs

-- | The values, sorted by a test such as `(<=)`.
sortValuesBy :: (a -> a -> Bool) -> Values a -> [a]
sortValuesBy inOrder (Values xs) = sortBy inOrder xs

-- | The values as a list. It is an action because their order depends on the search.
values2list :: Values a -> IO [a]
values2list (Values xs) = return xs

-- | Prints each value on a line.
printValues :: Show a => Values a -> IO ()
printValues (Values xs) = mapM_ print xs

primSetValues :: a -> [a]
primSetValues external
