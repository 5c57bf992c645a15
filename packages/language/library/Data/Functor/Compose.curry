-- | One functor inside another.
module Data.Functor.Compose (Compose (..)) where

-- | An `f` of `g`s, treated as one functor.
newtype Compose f g a = Compose { getCompose :: f (g a) }

instance (Functor f, Functor g) => Functor (Compose f g) where
  fmap f nested = Compose (fmap f <$> getCompose nested)

instance (Applicative f, Applicative g) => Applicative (Compose f g) where
  pure = Compose . pure . pure
  first <*> second = Compose ((<*>) <$> getCompose first <*> getCompose second)
