-- SYNTAX TEST "source.curry" "declarations"

{-# LANGUAGE CPP #-}
--  ^^^^^^^^ keyword.other.pragma.curry
module Data.Tree (Tree(..), size,
-- <------ keyword.control.import.curry
--     ^^^^^^^^^ entity.name.namespace.curry
--                ^^^^ entity.name.type.curry
--                          ^^^^ entity.name.function.curry
  module Data.List) where
--       ^^^^^^^^^ entity.name.namespace.curry
--                  ^^^^^ keyword.other.curry

import qualified Data.Char as C hiding (ord)
--     ^^^^^^^^^ keyword.control.import.curry
--               ^^^^^^^^^ entity.name.namespace.curry
--                         ^^ keyword.control.import.curry
--                            ^ entity.name.namespace.curry
--                              ^^^^^^ keyword.control.import.curry
--                                      ^^^ entity.name.function.curry

data Tree a = Leaf | Node (Tree a) a
-- <---- storage.type.curry
--   ^^^^ entity.name.type.curry
--        ^ variable.other.type-parameter.curry
--            ^^^^ variable.other.enummember.curry
--                   ^^^^ variable.other.enummember.curry
--                         ^^^^ entity.name.type.curry
  | Named { first, last :: String }
--  ^^^^^ variable.other.enummember.curry
--          ^^^^^ variable.other.property.curry
--                         ^^^^^^ entity.name.type.curry
  deriving Eq
--^^^^^^^^ keyword.other.curry
--         ^^ entity.name.type.curry
data Letter = x | y
--            ^ variable.other.enummember.curry
--                ^ variable.other.enummember.curry
type Name = String
-- <---- storage.type.curry
--          ^^^^^^ entity.name.type.curry

instance Show a => Show (Tree a) where
-- <-------- storage.type.curry
--                       ^^^^ entity.name.type.curry
--                               ^^^^^ keyword.other.curry
  show Leaf = ""
--     ^^^^ variable.other.enummember.curry

size, (<+>) :: Tree a
-- <---- entity.name.function.curry
--     ^^^ entity.name.function.curry
--             ^^^^ entity.name.type.curry
  -> Int
--   ^^^ entity.name.type.curry
size Leaf = (0 :: Int) + count Leaf
-- <---- entity.name.function.curry
--   ^^^^ variable.other.enummember.curry
--                ^^^ entity.name.type.curry
--                             ^^^^ variable.other.enummember.curry
  where count :: Tree a -> Int
--               ^^^^ entity.name.type.curry
        count Leaf = 0
--            ^^^^ variable.other.enummember.curry
left <+> right = left
-- <---- meta.name.curry
--   ^^^ keyword.operator.curry

broken :: (Int
--         ^^^ entity.name.type.curry
next = True
-- <---- entity.name.function.curry
--     ^^^^ variable.other.enummember.curry
