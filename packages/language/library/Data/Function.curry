-- | Functions that combine functions.
module Data.Function (fix, on) where

-- | The least fixed point of a function. It is a cyclic graph: `fix (1 :)` is `y {y -> 1:y}`.
fix :: (a -> a) -> a
fix f = point where point = f point

-- | Combines two values by what a function makes of each: `on compare fst` compares first components.
on :: (b -> b -> c) -> (a -> b) -> a -> a -> c
on combine view x y = combine (view x) (view y)
