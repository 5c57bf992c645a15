newtype Wrapper = Wrapper Int

stutter :: [a] -> [a]
stutter whole@(x:_) = x : whole

firstOr :: Bool -> (Int, Int) -> Int
firstOr wanted ~(x, _) = if wanted then x else 0

twins :: Data a => (a, a) -> a
twins (x, x) = x

ignore :: Wrapper -> Int
ignore (Wrapper _) = 1

describe :: Int -> String
describe (-1) = "minus one"
describe 0 = "zero"

greet :: String -> Char -> Float -> Bool
greet "hi" '!' 1.5 = True

classify :: [Int] -> String
classify xs = case xs of
  [x] | x < 0 -> "negative"
  x : _ | even x -> "even"
  _ -> "other"

?- stutter "ab"                           -- => "aab"
?- (firstOr False failed, firstOr True (1, failed)) -- => (0,1)
?- twins (1, 1) ? twins (2, 3)            -- => 1
?- twins ((x, 2), (1, y))                 -- => {x = 1, y = 2} (1,2)
?- ignore (Wrapper failed)                -- => 1
?- describe n                             -- => {n = -1} "minus one" | {n = 0} "zero"
?- greet s c f                            -- => {s = "hi", c = '!', f = 1.5} True
?- map classify [[-1], [2], [3], []]      -- => ["negative","even","other","other"]
?- classify xs                            -- suspends
?- let (a, b) = (1, a + 1); [c] = failed in b -- => 2
?- [x | Just x <- [Just 1, Nothing, Just 3]]  -- => [1,3]
