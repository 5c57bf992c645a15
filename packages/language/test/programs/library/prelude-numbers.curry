-- A type that relies on the default methods.
newtype Metres = Metres Float
  deriving (Eq, Ord)

instance Num Metres where
  Metres a + Metres b = Metres (a + b)
  Metres a * Metres b = Metres (a * b)
  negate (Metres a) = Metres (negate a)
  abs (Metres a) = Metres (abs a)
  signum (Metres a) = Metres (signum a)
  fromInt = Metres . fromInt

instance Fractional Metres where
  recip (Metres a) = Metres (recip a)
  fromFloat = Metres

instance Real Metres where
  toFloat (Metres a) = a

instance RealFrac Metres where
  properFraction (Metres a) = let (whole, rest) = properFraction a in (whole, Metres rest)

?- (divMod (-7) 2, quotRem (-7) 2, divMod 7 (-2))                    -- => ((-4,1),(-3,-1),(-4,-1))
?- (div (-7) 2, mod (-7) 2, quot (-7) 2, rem (-7) 2)                 -- => (-4,1,-3,-1)
?- (abs (-3), map signum [-3, 0, 3], even (-2), odd (-3))            -- => (3,[-1,0,1],True,True)
?- (2 ^ 0, 3 ^ 5, 2 ^ 64, 0.5 ^ 2)                                   -- => (1,243,18446744073709551616,0.25)
?- 2 ^ (-1)                                                          -- raises Negative exponent
?- [[f 1 2, f 2 2, f 3 2] | f <- [(<), (<=), (>), (>=), (/=)]]
-- => [[True,False,False],[True,True,False],[False,False,True],[False,True,True],[True,False,True]]
?- [[f 0.5 1, f 1 1, f 1.5 1] | f <- [(<), (<=), (>), (>=), (/=)]]
-- => [[True,False,False],[True,True,False],[False,False,True],[False,True,True],[True,False,True]]
?- [[f 'a' 'b', f 'b' 'b', f 'c' 'b'] | f <- [(<), (<=), (>), (>=), (/=)]]
-- => [[True,False,False],[True,True,False],[False,False,True],[False,True,True],[True,False,True]]
?- (map (compare 2) [1, 2, 3], min 1 2, max 1 2, max "ab" "b")       -- => ([GT,EQ,LT],1,2,"b")
?- ("a" < "ab", "b" <= "ab", compare (1, 'b') (1, 'a'))              -- => (True,False,GT)
?- (1 / 4, recip 8, abs (-1.5), signum (-1.5), fromIntegral 3 / 2)   -- => (0.25,0.125,1.5,-1.0,1.5)
?- [map f [-1.5, -1.2, 1.2, 2.5] | f <- [truncate, round, ceiling, floor]]
-- => [[-1,-1,1,2],[-2,-1,1,3],[-1,-1,2,3],[-2,-2,1,2]]
?- (sqrt 16, 2 ** 10, logBase 2 8, exp 0, cos pi)                    -- => (4.0,1024.0,3.0,1.0,-1.0)
?- map (\(f, g) -> round (1000 * g (f 0.5))) [(sin, asin), (cos, acos), (tan, atan)]       -- => [500,500,500]
?- map (\(f, g) -> round (1000 * g (f 0.5))) [(sinh, asinh), (cosh, acosh), (tanh, atanh)] -- => [500,500,500]
?- toFloat (Metres 7 / 2 - 1)                                        -- => 2.5
?- map (round . Metres) [-2.6, -1.5, 0.4, 2.5]                       -- => [-3,-2,0,2]

?- ([3 .. 1], [1, 3 .. 6], [5, 3 .. 0], take 2 [4, 1 ..])            -- => ([],[1,3,5],[5,3,1],[4,1])
?- (['a' .. 'c'], ['e', 'c' .. 'a'], succ 'a', pred 1)               -- => ("abc","eca",'b',0)
?- ([False ..], [GT, EQ ..], (minBound, maxBound) :: (Bool, Bool))   -- => ([False,True],[GT,EQ,LT],(False,True))
?- succ True ? pred False                                            -- no value
?- x + 1                                                             -- suspends
?- ([() ..], take 2 [(), () ..], fromEnum (), PEVAL 1)               -- => ([()],[(),()],0,1)
