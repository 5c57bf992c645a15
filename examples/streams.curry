-- Streams: functions that build infinite lists, and end all the same.
--
-- Click "Evaluate goal" above a goal, then hover over the answer to see its cycle.

ones, twos :: [Int]
ones = 1 : ones
twos = 2 : twos

--- Takes elements from two streams in turn. It hides the Prelude's `zip`.
zip :: [a] -> [a] -> [a]
zip []     ys = ys
zip (x:xs) ys = x : zip ys xs

-- An assumption: when a call of `zip` recurs, it may take a guessed value.
-- The guess `_` stands for whatever the earlier call turns out to be, which ties a knot.
zip _ _ ~> {_}

?- zip ones twos

?- zip (cycle [1,2,3]) (0 : twos)

--- The first, third, fifth, ... element.
odds :: [a] -> [a]
odds []     = []
odds (x:xs) = x : odds (drop 1 xs)

odds _ ~> {_}

-- Cyclic values can be compared.
?- odds (zip ones twos) == ones

-- They can be written down too, the way that answers are printed.
?- odds y {y -> 1:2:3:y}

--- The decimal digits of the fraction n/d, by long division.
digits :: Int -> Int -> [Int]
digits n d = div (10 * n) d : digits (mod (10 * n) d) d

digits _ _ ~> {_}

?- digits 5 28

-- Unification finds the stream that solves an equation.
?- xs =:= 0 : 1 : xs
