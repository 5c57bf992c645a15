-- | Actions that collect the values of an expression, so that a nondeterministic computation can be used in `IO`.
module Control.Search.AllValues (getAllValues, getOneValue, getAllFailures) where

import Control.Search.Unsafe (allValues, isFail, oneValue)

-- | The values of an expression, in rule order. They are computed only as far as they are needed.
getAllValues :: a -> IO [a]
getAllValues x = return (allValues x)

-- | The first value of an expression, if it has any.
getOneValue :: a -> IO (Maybe a)
getOneValue x = return (oneValue x)

-- | The values of an expression for which a constraint has no value.
getAllFailures :: a -> (a -> Bool) -> IO [a]
getAllFailures candidate constraint = return (filter (\x -> isFail (constraint x)) (allValues candidate))
