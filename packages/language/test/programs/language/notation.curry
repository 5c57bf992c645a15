{-# LANGUAGE FunctionalPatterns #-}
{-# OPTIONS_FRONTEND -Wno-overlapping #-}
module Notation where

infixr 5 :+:

data Chain = End | Int :+: Chain
  deriving Show

braces :: Int -> Int
braces n = let { a = 1; b = 2
  ; c = 3 } in case n of { 0 -> a; 1 -> b
 ; _ -> c + d } where { d = 4 }

difference :: (Int, Int)
difference = (left, right)
 where
  left = let { infixl 6 <->; a <-> b = a - b } in 9 <-> 3 <-> 1
  right = let { infixr 6 <->; a <-> b = a - b } in 9 <-> 3 <-> 1

factorial :: Int -> Int
factorial n = if n == 0 then 1 else n * factorial (n - 1)

?- map braces [0, 1, 2]                         -- => [1,2,7]
?- difference                                   -- => (5,7)
?- show (1 :+: 2 :+: End)                       -- => "1 :+: (2 :+: End)"
?- [0x1F, 0XfF, 0o17, 0b101, 007]               -- => [31,255,15,5,7]
?- [1.5, 1.5e2, 25e-2, 1.0E+1]                  -- => [1.5,150.0,0.25,10.0]
?- map ord "\n\65\x41\o101\^A\NUL\DEL\1\&1"     -- => [10,65,65,65,1,0,127,1,49]
?- "one \
   \line"                                       -- => "one line"
?- factorial 25                                 -- => 15511210043330985984000000
?- (factorial 25 `div` factorial 24, 9007199254740992 + 1) -- => (25,9007199254740993)
?- (- 2 * 3 + 1, (`div` 2) 7, (7 `div`) 2, (,) 1 2) -- => (-5,3,3,(1,2))
