-- Questions about all the elements of an infinite list.
--
-- Plain Curry would look at one element after another for ever. An assumption says
-- what a call may be worth once it comes round to the arguments of an earlier call.

--- Whether the property holds of every element.
always :: (a -> Bool) -> [a] -> Bool
always _ []     = True
always p (x:xs) = p x && always p xs

-- If no element on the way round was a counterexample, there is none.
always _ _ ~> {True}

?- always odd (cycle [1,3,5])

?- always (< 5) (cycle [1,3,5])

--- Whether the property holds of some element.
sometimes :: (a -> Bool) -> [a] -> Bool
sometimes _ []     = False
sometimes p (x:xs) = p x || sometimes p xs

-- If no element on the way round was a witness, there is none.
sometimes _ _ ~> {False}

?- sometimes even (cycle [1,3,5])

--- Whether the property holds again and again.
infinitelyOften :: (a -> Bool) -> [a] -> Bool
infinitelyOften _ []          = False
infinitelyOften p list@(_:xs) = sometimes p list && infinitelyOften p xs

infinitelyOften _ _ ~> {True}

?- infinitelyOften even (2 : 4 : cycle [1,3])

?- infinitelyOften even (1 : cycle [1,2])

--- The greatest element.
greatest :: Ord a => [a] -> a
greatest []     = failed
greatest (x:xs) = if null xs then x else max x (greatest xs)

-- A guess is checked. Here the first guess, the element at hand, is often too small,
-- and is then revised until it agrees with the result.
greatest (x:_) ~> {x}

?- greatest (cycle [2,7,1,8])

-- An assumption may be about an imported function.
map _ _ ~> {_}

?- map (* 10) (0 : cycle [1,2])
