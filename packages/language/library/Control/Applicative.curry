-- | Functions on applicative functors.
module Control.Applicative (Applicative (..), liftA, liftA3, when, sequenceA, sequenceA_) where

-- | `fmap`, defined from `pure` and `<*>`.
liftA :: Applicative f => (a -> b) -> f a -> f b
liftA f action = pure f <*> action

-- | Runs three computations, and combines their results with a function.
liftA3 :: Applicative f => (a -> b -> c -> d) -> f a -> f b -> f c -> f d
liftA3 f first second third = liftA2 f first second <*> third

-- | Runs a computation only if the condition holds.
when :: Applicative f => Bool -> f () -> f ()
when condition action = if condition then action else pure ()

-- | Runs computations in order, and collects their results.
sequenceA :: Applicative f => [f a] -> f [a]
sequenceA []            = pure []
sequenceA (action:rest) = liftA2 (:) action (sequenceA rest)

-- | Runs computations in order, and drops their results.
sequenceA_ :: Applicative f => [f a] -> f ()
sequenceA_ []            = pure ()
sequenceA_ (action:rest) = action *> sequenceA_ rest
