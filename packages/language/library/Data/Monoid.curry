-- | Wrappers that choose a monoid for a type that has several.
module Data.Monoid (All (..), Any (..), Sum (..), Product (..), First (..), Last (..)) where

-- | Truth values under `&&`.
newtype All = All { getAll :: Bool }
  deriving (Eq, Ord, Show, Read)

instance Monoid All where
  mempty = All True
  mappend x y = All (getAll x && getAll y)

-- | Truth values under `||`.
newtype Any = Any { getAny :: Bool }
  deriving (Eq, Ord, Show, Read)

instance Monoid Any where
  mempty = Any False
  mappend x y = Any (getAny x || getAny y)

-- | Numbers under `+`.
newtype Sum a = Sum { getSum :: a }
  deriving (Eq, Ord, Show, Read)

instance Num a => Monoid (Sum a) where
  mempty = Sum 0
  mappend x y = Sum (getSum x + getSum y)

instance Functor Sum where
  fmap f x = x >>= pure . f

instance Applicative Sum where
  pure x = Sum x
  (<*>) = ap

instance Monad Sum where
  x >>= next = next (getSum x)

-- | Numbers under `*`.
newtype Product a = Product { getProduct :: a }
  deriving (Eq, Ord, Show, Read)

instance Num a => Monoid (Product a) where
  mempty = Product 1
  mappend x y = Product (getProduct x * getProduct y)

instance Functor Product where
  fmap f x = x >>= pure . f

instance Applicative Product where
  pure x = Product x
  (<*>) = ap

instance Monad Product where
  x >>= next = next (getProduct x)

-- | Optional values, of which the first that is present wins.
newtype First a = First { getFirst :: Maybe a }
  deriving (Eq, Ord, Show, Read)

instance Monoid (First a) where
  mempty = First Nothing
  mappend x y = First (getFirst x <|> getFirst y)

instance Functor First where
  fmap f x = x >>= pure . f

instance Applicative First where
  pure x = First (Just x)
  (<*>) = ap

instance Monad First where
  x >>= next = maybe mempty next (getFirst x)

-- | Optional values, of which the last that is present wins.
newtype Last a = Last { getLast :: Maybe a }
  deriving (Eq, Ord, Show, Read)

instance Monoid (Last a) where
  mempty = Last Nothing
  mappend x y = Last (getLast y <|> getLast x)

instance Functor Last where
  fmap f x = x >>= pure . f

instance Applicative Last where
  pure x = Last (Just x)
  (<*>) = ap

instance Monad Last where
  x >>= next = maybe mempty next (getLast x)
