-- | The functor that adds nothing to a value.
module Data.Functor.Identity (Identity (..)) where

-- | A plain value, as a computation with no effect.
newtype Identity a = Identity { runIdentity :: a }
  deriving (Eq, Ord, Show, Read)

instance Functor Identity where
  fmap f action = Identity (f (runIdentity action))

instance Applicative Identity where
  pure x = Identity x
  first <*> second = fmap (runIdentity first) second

instance Monad Identity where
  action >>= next = next (runIdentity action)
