import Control.Search.AllValues
import Control.Search.Unsafe

from :: Int -> Int
from n = n ? from (n + 1)

?- allValues (1 ? 2 ? 1)                             -- => [1,2,1]
?- let x = 1 ? 2 in allValues (x + x)                -- => [2,4]
?- take 3 (allValues (from 0))                       -- => [0,1,2]
?- allValues (allValues (1 ? 2) ? [])                -- => [[1,2],[]]
?- allValues (let xs, ys free in xs ++ ys =:= "a" &> (xs, ys)) -- => [("","a"),("a","")]
?- (oneValue (from 0), oneValue (head ""), someValue (failed ? 1)) -- => (Just 0,Nothing,1)
?- (isFail [1, failed], isFail (from 0))             -- => (True,False)
?- (rewriteAll (1 ? 2), rewriteSome (1 ? 2))         -- => ([1,2],Just 1)
?- getAllValues (not (False ? True))                 -- => [True,False]
?- getOneValue (from 3)                              -- => Just 3
?- getAllFailures (anyOf [1 .. 4]) (solve . even)    -- => [1,3]
