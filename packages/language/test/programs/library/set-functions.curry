import Control.Search.SetFunctions

nearby :: Int -> Int
nearby n = n + 1 ? n - 1

from :: Int -> Int
from n = n ? from (n + 1)

coin :: Bool
coin = False ? True

whenTrue :: Bool -> Int
whenTrue True = 1

-- The neighbours of `n` that have no neighbour below zero.
safe :: Int -> Int
safe n | isEmpty (filterValues (< 0) (set1 nearby m)) = m
 where m = nearby n

?- sortValues (set0 coin)                                      -- => [False,True]
?- sortValues (set1 nearby 5)                                  -- => [4,6]
?- sortValues (set1 nearby (5 ? 50))                           -- => [4,6] | [49,51]
?- sortValues (set2 (?) 1 1)                                   -- => [1,1]
?- sortValues (set3 ifThenElse coin 1 2)                       -- => [1] | [2]
?- sortValues (set7 (\a b c d e f g -> a + b + c ? d + e + f + g) 1 2 3 4 5 6 7) -- => [6,22]
?- (isEmpty (set1 whenTrue False), notEmpty (set1 whenTrue True)) -- => (True,True)
?- (notEmpty (set1 from 0), valueOf 9 (set1 from 0))           -- => (True,True)
?- sortValues (set1 safe 1)                                    -- => [2]
?- let s = set1 nearby 0 in (minValue s, maxValue s, minValueBy (flip compare) s, maxValueBy (flip compare) s)
-- => (-1,1,1,-1)
?- chooseValue (set1 nearby 0)                                 -- => 1 | -1
?- let (x, others) = choose (set1 nearby 0) in (x, sortValues others) -- => (1,[-1]) | (-1,[1])
?- let (x, others) = select (set1 nearby 5) in x + selectValue others -- => 10
?- foldValues (+) 0 (mapValues (* 2) (set1 nearby 5))          -- => 20
?- sortValuesBy (>=) (set1 nearby 5)                           -- => [6,4]
?- getSomeValue (set1 whenTrue False)                          -- => Nothing
?- fmap (fmap fst) (getSome (set1 whenTrue True))              -- => Just 1
?- fmap length (values2list (set0 coin))                       -- => 2
?- printValues (set1 whenTrue True)
-- => ()
-- prints 1\n
