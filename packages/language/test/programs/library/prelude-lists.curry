?- (head "ab", tail "ab", null "", null "a", length "abc")       -- => ('a',"b",True,False,3)
?- head [] ? head (tail [1]) ? [1] !! 1 ? [1] !! (-1)            -- no value
?- ("abc" !! 2, [1] ++ [2, 3], reverse "abc")                    -- => ('c',[1,2,3],"cba")
?- (map (* 2) [1, 2], filter odd [1 .. 5])                       -- => ([2,4],[1,3,5])
?- (concat ["a", "", "bc"], concatMap (replicate 2) "ab")        -- => ("abc","aabb")
?- (foldr (-) 0 [5, 3, 1], foldl (-) 0 [5, 3, 1])                -- => (3,-9)
?- (foldr1 (-) [5, 3, 1], foldl1 (-) [5, 3, 1])                  -- => (3,1)
?- (and [], or [], and [True, False], or [False, True])          -- => (True,False,False,True)
?- (any even [1 ..], all even [2 ..])                            -- => (True,False)
?- (elem 2 [1, 2], notElem 2 [1, 2], notElem 3 [1, 2])           -- => (True,False,True)
?- map (`lookup` [(1, 'a'), (1, 'b')]) [1, 2]                    -- => [Just 'a',Nothing]
?- (take 3 (iterate (* 2) 1), take 5 "ab", take (-1) "ab")       -- => ([1,2,4],"ab","")
?- (drop 1 "ab", drop 5 "ab", drop (-1) "ab", splitAt 1 "abc")   -- => ("b","","ab",("a","bc"))
?- (takeWhile odd [1, 2, 3], dropWhile odd [1, 2, 3])            -- => ([1],[2,3])
?- (span odd [1, 2, 3], break (> 2) [1, 2, 3])                   -- => (([1],[2,3]),([1,2],[3]))
?- (zip [1 ..] "ab", zip3 [1] "ab" [True])                       -- => ([(1,'a'),(2,'b')],[(1,'a',True)])
?- (zipWith (-) [5, 6] [1], zipWith3 ifThenElse [False] "a" "b") -- => ([4],"b")
?- (unzip [(1, 'a'), (2, 'b')], unzip3 [(1, 'a', ())])           -- => (([1,2],"ab"),([1],"a",[()]))
?- (lines "a\n\nb", lines "a\n", unlines ["a", "b"])             -- => (["a","","b"],["a"],"a\nb\n")
?- (words " a\tbc\n", unwords ["a", "b"], unwords [])            -- => (["a","bc"],"a b","")

-- Nothing is evaluated before it is needed.
?- (take 0 failed, length [failed, failed], zip "" failed)       -- => ([],2,[])
?- take 2 (fst (span odd (1 : 3 : failed)))                      -- => [1,3]
?- take 1 (fst (unzip ((1, 2) : failed)))                        -- => [1]
?- take 1 (head (lines ('a' : failed)))                          -- => "a"

-- Rules narrow, and `drop` waits.
?- xs ++ ys =:= "a"                -- => {xs = "", ys = "a"} True | {xs = "a", ys = ""} True
?- take 1 xs =:= [True]            -- => {xs = True:_a} True
?- and [x, y] =:= True             -- => {x = True, y = True} True
?- drop 1 xs =:= [True]            -- suspends

?- repeat 1                        -- => y {y -> 1:y}
?- cycle [1, 2]                    -- => y {y -> 1:2:y}
?- head (cycle [])                 -- no value
