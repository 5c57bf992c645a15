import Control.Applicative
import Control.Monad

half :: Int -> Maybe Int
half n = if even n then Just (n `div` 2) else Nothing

?- when True (putStr "a") >> when False (putStr "b") >> unless False (putStr "c") >> forM_ "de" putChar
-- => ()
-- prints acde
?- replicateM_ 2 (putStr "a") >> zipWithM_ (\n c -> putStr (replicate n c)) [1, 2] "bc"
-- => ()
-- prints aabcc
?- (forM [2, 4] half, replicateM 2 "ab")                          -- => (Just [1,2],["aa","ab","ba","bb"])
?- filterM (const [True, False]) "ab"                             -- => ["ab","a","b",""]
?- (foldM (\total n -> fmap (total +) (half n)) 0 [2, 4], foldM_ (const half) 0 [1]) -- => (Just 3,Nothing)
?- zipWithM (\a b -> half (a + b)) [1, 2] [3, 4]                  -- => Just [2,3]
?- mapAndUnzipM (\n -> Just (n, -n)) [1, 2]                       -- => Just ([1,2],[-1,-2])
?- ((half >=> Just . succ) 2, (half <=< Just . succ) 2)           -- => (Just 2,Nothing)
?- (join ["a", "b"], void (Just 1), forever Nothing :: Maybe Int) -- => ("ab",Just (),Nothing)
?- (liftM3 (,,) [1] "a" [()], liftA3 (,,) [1] "a" [()], liftA not [True]) -- => ([(1,'a',())],[(1,'a',())],[False])
?- (sequenceA [Just 1, Just 2], sequenceA_ [Just 1, Nothing])     -- => (Just [1,2],Nothing)
