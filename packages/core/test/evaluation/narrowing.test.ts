import { check } from './support.js';

describe('narrowing and sharing', () => check(`
data Nat = Z | S Nat deriving Eq
plus Z n = n
plus (S m) n = S (plus m n)
coin = 0 ? 1
twice x = (x, x)
digit 0 = "zero"
digit 1 = "one"
lastOf (_ ++ [x]) = x
data Wide = Wide Int Int Int Int Int
rotate (Wide a b c d e) = Wide b c d e a
`, `
  plus x y =:= S Z                ==> {x = Z, y = S Z} True | {x = S Z, y = Z} True
  twice coin                      ==> (0,0) | (1,1)
  (coin, coin)                    ==> (0,0) | (0,1) | (1,0) | (1,1)
  map (+ coin) [10, 20]           ==> [10,20] | [11,21]
  1 ? 1 ? 2                       ==> 1 | 2
  digit n                         ==> {n = 0} "zero" | {n = 1} "one"
  head xs                         ==> {xs = _a:_b} _a
  (x, y, x =:= y)                 ==> {x = y} (y,y,True)
  x == S Z                        ==> {x = Z} False | {x = S Z} True | {x = S (S _a)} False
  lastOf [failed, 2]              ==> 2
  x =:= failed                    ==>
  let y = [failed] in y =:= y     ==>
  rotate (Wide 1 2 3 4 5)         ==> Wide 2 3 4 5 1
  (tail "a", [""], Just "")       ==> ("",[""],Just "")
  x =:= 1 : map (+ 0) [2]         ==> {x = [1,2]} True
`));

describe('residuation', () => check(`
digit = anyOf [0 .. 9]
gate x = case x of True -> 1
`, `
  x + 1 =:= y & x =:= 2                            ==> {x = 2, y = 3} True
  z =:= y * 2 & y =:= x + 1 & x =:= 1              ==> {z = 4, y = 2, x = 1} True
  (x * x =:= 49 & x > 0) & x =:= digit             ==> {x = 7} True
  gate b =:= n & b =:= True                        ==> {b = True, n = 1} True
  let s = x + 1 in s =:= 2 & s =:= y & x =:= 1     ==> {x = 1, y = 2} True
  x + 1                                            ==> ... suspended
  x + 1 ? 5                                        ==> 5 ... suspended
  x > 0 & y > 0                                    ==> ... suspended
  x > 0 & False                                    ==>
`));

describe('arithmetic', () => check(`
pair f = [f 7 2, f (-7) 2, f 7 (-2), f (-7) (-2)]
limit = 9007199254740991
`, `
  (pair div, pair mod)                    ==> ([3,-4,-4,3],[1,1,-1,-1])
  (pair quot, pair rem)                   ==> ([3,-3,-3,3],[1,-1,1,-1])
  (limit + 1, negate limit - 2)           ==> (9007199254740992,-9007199254740993)
  limit * limit                           ==> 81129638414606663681390495662081
  (limit + 2) - 2 == limit                ==> True
  (div (2^70) (2^68), mod (-(2^70)) 1000) ==> (4,576)
  (0 * (-1), quot (-1) 2, rem (-4) 2)     ==> (0,0,0)
  fst (1, div 1 0)                        ==> 1
  div 1 0                                 ==> ... Division by zero
  [1.0, 0.1, 1.0e-5, 1.0e15, -2.5]        ==> [1.0,0.1,1.0e-5,1.0e+15,-2.5]
`));
