module Shapes.Square (Square, square, Sized (..), (<+>), name) where

infixr 5 <+>

class Sized a where
  size :: a -> Int

data Square = Square Int

instance Sized Square where
  size (Square side) = side * side

square :: Int -> Square
square = Square

(<+>) :: Sized a => a -> Int -> Int
shape <+> total = size shape + total

name :: String
name = "square"
