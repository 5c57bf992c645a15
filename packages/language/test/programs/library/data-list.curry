import Data.List

?- (last "abc", init "abc", inits "ab", tails "ab")                  -- => ('c',"ab",["","a","ab"],["ab","b",""])
?- (replace 'x' 1 "abc", replace 'x' 5 "abc")                        -- => ("axc","abc")
?- (find even [1, 4, 6], findIndex even [1, 4], findIndices odd [1, 2, 3]) -- => (Just 4,Just 1,[0,2])
?- (elemIndex 'z' "ab", elemIndices 'a' "aba")                       -- => (Nothing,[0,2])
?- [map (`f` "abc") ["", "ab", "bc", "b", "ac"] | f <- [isPrefixOf, isSuffixOf, isInfixOf]]
-- => [[True,True,False,False,False],[True,False,True,False,False],[True,True,True,True,False]]
?- (intersperse ',' "abc", intercalate ", " ["a", "b"])              -- => ("a,b,c","a, b")
?- (transpose ["abc", "de", "f"], transpose ["", "a"])               -- => (["adf","be","c"],["a"])
?- take 6 (diagonal [[10 * row + column | column <- [1 ..]] | row <- [1 ..]]) -- => [11,12,21,13,22,31]
?- diagonal ["ab", "", "cde", "f"]                                   -- => "abcdfe"
?- permutations "abc"                                                -- => ["abc","bac","cba","bca","cab","acb"]
?- length (nub (permutations "abcde"))                               -- => 120
?- (partition even [1 .. 5], group "aaba", groupBy (<) [1, 3, 2, 0]) -- => (([2,4],[1,3,5]),["aa","b","a"],[[1,3,2],[0]])
?- (split (== ',') "a,,b,", splitOn "::" "a::b:c::")                 -- => (["a","","b",""],["a","b:c",""])
?- splitOn "" "a"                                                    -- raises the separator is empty
?- (nub "abac", delete 'a' "baa", "abab" \\ "ba")                    -- => ("abc","ba","ab")
?- (union "abc" "cb", intersect "abca" "ac")                         -- => ("acb","aca")
?- (intersect [1 ..] [], intersect "" failed)                        -- => ([],"")
?- let near a b = abs (a - b) < 2 in (nubBy near [1, 2, 3], unionBy near [1] [2, 5], intersectBy near [1, 5] [2])
-- => ([1,3],[1,5],[1])
?- (sort "banana", sortBy (>=) [1, 3, 2], insertBy (<=) 2 [1, 3])    -- => ("aaabnn",[3,2,1],[1,2,3])
?- map snd (sortBy (\a b -> fst a <= fst b) (zip [2, 1, 2, 1, 2] "abcde")) -- => "bdace"
?- (sum [1 .. 100], product [1 .. 5], sum [0.5, 1], maximum "aca", minimum [2, 1]) -- => (5050,120,1.5,'c',1)
?- let byLength a b = compare (length a) (length b) in [f byLength ["a", "bb", "c", "dd"] | f <- [maximumBy, minimumBy]]
-- => ["dd","a"]
?- maximum [] ? last []                                              -- no value
?- (scanl (-) 0 [1, 2], scanl1 (-) [1, 2], scanr (-) 0 [1, 2], scanr1 (-) [1, 2]) -- => ([0,-1,-3],[1,-1],[-1,2,0],[-1,2])
?- [f (\total x -> (total + x, total)) 0 [1, 2, 3] | f <- [mapAccumL, mapAccumR]] -- => [(6,[0,1,3]),(6,[5,3,0])]
?- unfoldr (\n -> if n > 0 then Just (n, n - 1) else Nothing) 3      -- => [3,2,1]
?- take 3 (Data.List.cycle "ab")                                     -- => "aba"
?- foldl' (flip (:)) "" "abc"                                        -- => "cba"
?- foldl' (\_ x -> x) 0 [failed, 1]                                  -- no value
