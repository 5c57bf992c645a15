-- What an idle worker evaluates, so that V8 has compiled the evaluator when the first goal comes.
-- Each goal is short, since a goal of the user's waits for it to end.

{-# OPTIONS_FRONTEND -Wno-incomplete-patterns #-}

below :: Int -> [Int] -> Bool
below bound (n:ns) = n < bound && below bound ns
below _ _ ~> {True}

paired :: [a] -> [b] -> [(a, b)]
paired (x:xs) (y:ys) = (x, y) : paired xs ys
paired _ _ ~> {_}

data Board = Board Int

escapes :: Board -> Int -> Int -> Bool
escapes board@(Board size) x y = x == size || any (\step -> escapes board (mod (x + step) size) (1 - y)) [1, 2]
escapes _ _ _ ~> {False}

data Letter = A | B

run :: Int -> [Letter] -> [Int]
run state (letter:word) = state : run (move state letter) word
 where
  move 0 A = 0 ? 1
  move 1 B = 1

lasso :: [a] -> [a]
lasso (_:xs) = lasso xs
lasso xs ~> {xs}

?- below 9 (cycle (replicate 200 1 ++ [2])) && below 999 (cycle [1 .. 300])
?- escapes (Board 20) 0 0
?- let both = paired (cycle [1 .. 16]) (cycle "abcdefghijklmno") in (both == drop 240 both, take 2 both)
?- (lasso (run 0 word), findall (1 ? 2), xs ++ [] =:= "a")
