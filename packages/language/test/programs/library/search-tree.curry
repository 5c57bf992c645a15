import Control.Search.SearchTree

lopsided :: SearchTree Int
lopsided = Or (Or (Or (Value 1) (Fail 0)) (Value 2)) (Value 3)

-- Depth-first search never leaves the left edge.
endless :: Int -> SearchTree Int
endless n = Or (endless (n + 1)) (Value n)

?- (someSearchTree (1 ? 2 ? 3), someSearchTree (head ""))    -- => (Or (Value 1) (Or (Value 2) (Value 3)),Fail 0)
?- (isDefined (failed ? 1), isDefined (head ""), someValue (failed ? 2 ? 3)) -- => (True,False,2)
?- map ($ lopsided) [allValuesDFS, allValuesBFS, allValuesIDS] -- => [[1,2,3],[3,2,1],[1,2,3]]
?- map (\depth -> allValuesIDSwith depth (+ 2) lopsided) [0, 1, 2] -- => [[2,3,1],[3,1,2],[2,3,1]]
?- map (take 3 . ($ endless 0)) [allValuesBFS, allValuesDiag, allValuesIDS] -- => [[0,1,2],[0,1,2],[99,98,97]]
?- (searchTreeSize lopsided, limitSearchTree 0 lopsided)     -- => ((3,1,3),Or (Fail (-1)) (Value 3))
?- vsToList (addVS 1 emptyVS |++| failVS 0 |++| addVS 2 emptyVS) -- => [1,2]
?- putStr (showSearchTree (Or (Or (Value 1) (Fail 0)) (Value 2)))
-- => ()
-- prints ?\n├─ ?\n│  ├─ 1\n│  └─ !\n└─ 2\n
?- printAllValuesWith dfsStrategy (1 ? 2) >> printValuesWith bfsStrategy (3 ? 4)
-- reads \n\n
-- => ()
-- prints 1\n2\n34
