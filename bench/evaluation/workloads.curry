-- What `npm run bench` evaluates. The programs are naive on purpose: none has a visited set, a table or a cut.
-- workloads.pl has the same work for SWI-Prolog.

{-# OPTIONS_FRONTEND -Wno-incomplete-patterns -Wno-overlapping #-}

-- Cyclic lists

aboveZero :: [Int] -> Bool
aboveZero (n:ns) = n > 0 && aboveZero ns
aboveZero _ ~> {True}

distinctCells, alikeCells, mappedCells :: Int -> Bool
distinctCells size = aboveZero (cycle [1 .. size])
alikeCells size    = aboveZero (cycle (replicate (size - 1) 1 ++ [2]))
mappedCells size   = aboveZero (map (* 2) (cycle [1 .. size]))

pairs :: [a] -> [b] -> [(a, b)]
pairs (x:xs) (y:ys) = (x, y) : pairs xs ys
pairs _ _ ~> {_}

--- The two periods have no common factor, so the result's is their product.
zipCycles :: Int -> Bool
zipCycles size = both == drop (size * (size + 1)) both
 where both = pairs (cycle [1 .. size]) (cycle [1 .. size + 1])

unifyCycles :: Int -> Bool
unifyCycles size = cycle (replicate size 'x') =:= cycle (replicate (size + 1) 'x')

longAnswer :: Int -> [Int]
longAnswer size = cycle [1 .. size]

-- Bisimulation

data Graph = Ring Int | Clique Int | Ladder Int

moves :: Graph -> Int -> [Int]
moves (Ring size)   state = [mod (state + 1) size]
moves (Clique size) _     = [0 .. size - 1]
moves (Ladder top)  state = if state == top then [top] else [max 0 (state - 3) .. state + 1]

isTop :: Graph -> Int -> Bool
isTop graph state = case graph of
  Ladder top -> state == top
  _          -> False

bisimilar :: Graph -> Int -> Graph -> Int -> Bool
bisimilar g s h t = isTop g s == isTop h t
  && all (\s' -> any (\t' -> bisimilar g s' h t') (moves h t)) (moves g s)
  && all (\t' -> any (\s' -> bisimilar g s' h t') (moves g s)) (moves h t)
bisimilar _ _ _ _ ~> {True}

rings, cliques :: Int -> Bool
rings size   = bisimilar (Ring size) 0 (Ring (2 * size)) 0
cliques size = bisimilar (Clique size) 0 (Clique size) 0

ladders :: Int -> (Bool, Bool)
ladders size = (against size, against (size + 1))
 where against other = bisimilar (Ladder size) 0 (Ladder other) 0

-- Programs with no assumption

backwards :: [a] -> [a]
backwards []     = []
backwards (x:xs) = backwards xs ++ [x]

naiveReverse :: Int -> Int
naiveReverse size = length (backwards [1 .. size])

--- Any element, and the others.
pick :: [a] -> (a, [a])
pick (x:xs) = (x, xs) ? putBack x (pick xs)

putBack :: a -> (a, [a]) -> (a, [a])
putBack x (picked, others) = (picked, x : others)

sortAbove :: Int -> [Int] -> [Int]
sortAbove _     []         = []
sortAbove least list@(_:_) = fcase pick list of
  (n, others) | least <= n -> n : sortAbove n others

permutationSort :: Int -> Int
permutationSort size = length (sortAbove 0 [size, size - 1 .. 1])

unattacked :: Int -> Int -> [Int] -> Bool
unattacked _   _        []           = True
unattacked row distance (other:rest) = row /= other + distance && row /= other - distance
  && unattacked row (distance + 1) rest

fill :: [Int] -> [Int] -> [Int]
fill []         board = board
fill rows@(_:_) board = fcase pick rows of
  (row, others) | unattacked row 1 board -> fill others (row : board)

queens :: Int -> Int
queens size = length (findall (fill [1 .. size] []))

countEven :: Int -> Int
countEven size = go size 0
 where go n found = if n == 0 then found else go (n - 1) (if even n then found + 1 else found)

pipeline :: Int -> Int
pipeline size = length (filter even (map (* 3) [1 .. size]))

descend :: Int -> Int
descend depth = if depth == 0 then 0 else 1 + descend (depth - 1)
