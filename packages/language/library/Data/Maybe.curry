-- | Functions on optional values.
module Data.Maybe
  ( Maybe (..), maybe, isJust, isNothing, fromJust, fromMaybe, listToMaybe, maybeToList, catMaybes, mapMaybe
  ) where

-- | Whether there is a value.
isJust :: Maybe a -> Bool
isJust (Just _) = True
isJust Nothing  = False

-- | Whether there is no value.
isNothing :: Maybe a -> Bool
isNothing optional = maybe True (const False) optional

-- | The value. An error for `Nothing`.
fromJust :: Maybe a -> a
fromJust (Just x) = x
fromJust Nothing  = error "Maybe.fromJust: Nothing"

-- | The value, or the first argument if there is none.
fromMaybe :: a -> Maybe a -> a
fromMaybe absent Nothing  = absent
fromMaybe _      (Just x) = x

-- | The first element, if there is one.
listToMaybe :: [a] -> Maybe a
listToMaybe []    = Nothing
listToMaybe (x:_) = Just x

-- | A list of the one value, or of none.
maybeToList :: Maybe a -> [a]
maybeToList optional = maybe [] (: []) optional

-- | The values that are present.
catMaybes :: [Maybe a] -> [a]
catMaybes []              = []
catMaybes (optional:rest) = case optional of
  Nothing -> catMaybes rest
  Just x  -> x : catMaybes rest

-- | Applies a function to each element, and keeps the results that are present.
mapMaybe :: (a -> Maybe b) -> [a] -> [b]
mapMaybe _ []     = []
mapMaybe f (x:xs) = case f x of
  Nothing -> mapMaybe f xs
  Just y  -> y : mapMaybe f xs
