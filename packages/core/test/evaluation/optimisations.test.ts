import { check } from './support.js';

describe('a match on a negation', () => check(`
unless' b | not b = 1
choose b = if not b then 1 else 2
twiceNot b = fcase not (not b) of { True -> 1; False -> 2 }
apart x y | x /= y = x > y
`, `
  unless' b                                  ==> {b = False} 1
  choose b                                   ==> {b = True} 2 | {b = False} 1
  map twiceNot [True, False]                 ==> [1,2]
  apart (2 ? 3 ? 4) (3 :: Int)               ==> False | True
  choose failed                              ==>
`));

describe('a producer that is unrolled', () => check(`
from n = n : from (n + 1)
doubling n = n : doubling (2 * n)
shares n = if n == 0 then [] else div 100 (n - 3) : shares (n - 1)
upTo a b = if a > b then [] else a : upTo (a + 1) b
`, `
  take 3 (from 9007199254740990)                    ==> [9007199254740990,9007199254740991,9007199254740992]
  doubling 1 !! 70                                  ==> 1180591620717411303424
  (length (shares 20), take 3 (shares 20))          ==> (20,[5,6,6])
  shares 5                                          ==> ... Division by zero
  length (upTo 1 (3 ? 40))                          ==> 3 | 40
  length (upTo 1 n) =:= m & n =:= 20                ==> {n = 20, m = 20} True
  let xs = upTo 1 (2 ? 30) in findall (length xs)   ==> [2] | [30]
  length (take 20 (replicate 30 1 ++ failed))       ==> 20
`));

describe('a long recursion, most of whose calls are passed over', () => check(`
below a b c d (x:xs) = x < 100 && below b c d a xs
below _ _ _ _ _ ~> {True}
atEven (x:xs) = x >= 0 && atOdd xs
atOdd (x:xs) = x < 100 && atEven xs
atEven _ ~> {True}
exceeds n (x:xs) = x > n || exceeds n xs
exceeds _ _ ~> {False}
next n = mod (n * 7 + 3) 211
reaches n k = n == k || reaches (next n) k
reaches _ _ ~> {False}
`, `
  [below 1 2 3 4 (cycle [1 .. n]) | n <- [99, 100]]                              ==> [True,False]
  [atEven ([1 .. 76] ++ cycle [1 .. n]) | n <- [99, 101]]                        ==> [True,False]
  [exceeds n ([1 .. 50] ++ cycle [1 .. 90]) | n <- [89, 90]]                     ==> [True,False]
  and [reaches 0 k == elem k (take 211 (iterate next 0)) | k <- [0 .. 210]]      ==> True
  exceeds 90 (cycle ([1 .. 70] ++ [5 ? 91] ++ [1 .. 20]))                        ==> False | True
  exceeds 90 (cycle ([1 .. 70] ++ [failed]))                                     ==>
`, { untraced: true }));
