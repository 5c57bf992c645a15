-- | Strong encapsulation: the values of an expression, with every choice in it that has not been made yet.
--
-- It is unsafe in that the result depends on what was evaluated before. Set functions and `findall` don't.
module Control.Search.Unsafe (allValues, oneValue, someValue, isFail, rewriteAll, rewriteSome) where

import Data.Maybe (listToMaybe)

-- | The values of an expression, in rule order. They are computed only as far as they are needed.
allValues :: a -> [a]
allValues x = primAllValues x

-- | The first value of an expression, if it has any.
oneValue :: a -> Maybe a
oneValue x = listToMaybe (allValues x)

-- | The first value of an expression. No value if it has none.
someValue :: a -> a
someValue x = head (allValues x)

-- | Whether an expression has no value.
isFail :: a -> Bool
isFail x = null (allValues x)

-- | Another name for `allValues`.
rewriteAll :: a -> [a]
rewriteAll x = allValues x

-- | Another name for `oneValue`.
rewriteSome :: a -> Maybe a
rewriteSome x = oneValue x

primAllValues :: a -> [a]
primAllValues external
