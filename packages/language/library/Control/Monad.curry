-- | Loops and other functions on monads.
module Control.Monad
  ( Functor (..), Applicative (..), Monad (..)
  , when, unless, forever, forM, forM_, replicateM, replicateM_
  , filterM, foldM, foldM_, zipWithM, zipWithM_, mapAndUnzipM
  , (>=>), (<=<), join, void, liftM3
  ) where

import Control.Applicative (sequenceA, sequenceA_, when)

infixr 1 >=>, <=<

-- | Runs a computation only if the condition does not hold.
unless :: Applicative f => Bool -> f () -> f ()
unless condition action = if condition then pure () else action

-- | Runs a computation again and again.
forever :: Applicative f => f a -> f b
forever action = loop where loop = action *> loop

-- | Runs a computation for each element, and collects the results.
forM :: Monad m => [a] -> (a -> m b) -> m [b]
forM xs body = mapM body xs

-- | Runs a computation for each element, and drops the results.
forM_ :: Monad m => [a] -> (a -> m b) -> m ()
forM_ xs body = mapM_ body xs

-- | Runs a computation so many times, and collects the results.
replicateM :: Applicative m => Int -> m a -> m [a]
replicateM n action = sequenceA (replicate n action)

-- | Runs a computation so many times, and drops the results.
replicateM_ :: Applicative m => Int -> m a -> m ()
replicateM_ n action = sequenceA_ (replicate n action)

-- | The elements for which a computation gives `True`.
filterM :: Applicative m => (a -> m Bool) -> [a] -> m [a]
filterM _    []     = pure []
filterM test (x:xs) = liftA2 (\keep others -> if keep then x : others else others) (test x) (filterM test xs)

-- | `foldl` whose step is a computation.
foldM :: Monad m => (b -> a -> m b) -> b -> [a] -> m b
foldM _    start []     = return start
foldM step start (x:xs) = step start x >>= \next -> foldM step next xs

-- | `foldM` that drops the result.
foldM_ :: Monad m => (b -> a -> m b) -> b -> [a] -> m ()
foldM_ step start xs = foldM step start xs >> return ()

-- | Runs a computation for each pair of elements at one position, and collects the results.
zipWithM :: Applicative m => (a -> b -> m c) -> [a] -> [b] -> m [c]
zipWithM body xs ys = sequenceA (zipWith body xs ys)

-- | `zipWithM` that drops the results.
zipWithM_ :: Applicative m => (a -> b -> m c) -> [a] -> [b] -> m ()
zipWithM_ body xs ys = sequenceA_ (zipWith body xs ys)

-- | Runs a computation that gives a pair for each element, and collects the two components apart.
mapAndUnzipM :: Applicative m => (a -> m (b, c)) -> [a] -> m ([b], [c])
mapAndUnzipM body xs = fmap unzip (sequenceA (map body xs))

-- | Composes two steps, the left one first.
(>=>) :: Monad m => (a -> m b) -> (b -> m c) -> a -> m c
(>=>) first second x = first x >>= second

-- | Composes two steps, the right one first.
(<=<) :: Monad m => (b -> m c) -> (a -> m b) -> a -> m c
(<=<) second first x = first x >>= second

-- | Runs a computation, then the one that it gives.
join :: Monad m => m (m a) -> m a
join outer = outer >>= \inner -> inner

-- | Drops the result of a computation.
void :: Functor f => f a -> f ()
void action = () <$ action

-- | Runs three computations, and combines their results with a function.
liftM3 :: Monad m => (a -> b -> c -> d) -> m a -> m b -> m c -> m d
liftM3 f first second third = first >>= \x -> liftM2 (f x) second third
