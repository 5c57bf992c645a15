{-# OPTIONS_FRONTEND -Wno-incomplete-patterns #-}

-- | Functions on values of one of two types.
module Data.Either
  ( Either (..), either, isLeft, isRight, fromLeft, fromRight, lefts, rights, partitionEithers
  ) where

-- | Whether a value is a `Left`.
isLeft :: Either a b -> Bool
isLeft value = either (const True) (const False) value

-- | Whether a value is a `Right`.
isRight :: Either a b -> Bool
isRight value = not (isLeft value)

-- | What a `Left` holds. No value for a `Right`.
fromLeft :: Either a b -> a
fromLeft (Left x) = x

-- | What a `Right` holds. No value for a `Left`.
fromRight :: Either a b -> b
fromRight (Right y) = y

-- | What the `Left` elements hold.
lefts :: [Either a b] -> [a]
lefts []           = []
lefts (value:rest) = case value of
  Left x  -> x : lefts rest
  Right _ -> lefts rest

-- | What the `Right` elements hold.
rights :: [Either a b] -> [b]
rights []           = []
rights (value:rest) = case value of
  Left _  -> rights rest
  Right y -> y : rights rest

-- | `lefts` and `rights` together.
partitionEithers :: [Either a b] -> ([a], [b])
partitionEithers []               = ([], [])
partitionEithers (Left x : rest)  = let (xs, ys) = partitionEithers rest in (x : xs, ys)
partitionEithers (Right y : rest) = let (xs, ys) = partitionEithers rest in (xs, y : ys)
