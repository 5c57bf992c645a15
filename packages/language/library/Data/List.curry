{-# OPTIONS_FRONTEND -Wno-incomplete-patterns #-}

-- | List functions beyond those of the Prelude.
module Data.List
  ( last, init, inits, tails, replace
  , find, findIndex, findIndices, elemIndex, elemIndices
  , isPrefixOf, isSuffixOf, isInfixOf
  , intersperse, intercalate, transpose, diagonal, permutations
  , partition, group, groupBy, split, splitOn
  , nub, nubBy, delete, deleteBy, (\\), union, unionBy, intersect, intersectBy
  , sort, sortBy, insertBy
  , foldl', sum, product, maximum, maximumBy, minimum, minimumBy
  , scanl, scanl1, scanr, scanr1, mapAccumL, mapAccumR, unfoldr, cycle
  ) where

infix 5 \\

------------------------------------------------------------------------------------------------------------------------
-- Parts of a list
------------------------------------------------------------------------------------------------------------------------

-- | The last element. No value for `[]`.
last :: [a] -> a
last (x:xs) = fcase xs of
  []    -> x
  _ : _ -> last xs

-- | All but the last element. No value for `[]`.
init :: [a] -> [a]
init (x:xs) = fcase xs of
  []    -> []
  _ : _ -> x : init xs

-- | Every prefix, the shortest first.
inits :: [a] -> [[a]]
inits list = [] : zipWith (\_ size -> take size list) list [1 ..]

-- | Every suffix, the longest first.
tails :: [a] -> [[a]]
tails []          = [[]]
tails list@(_:xs) = list : tails xs

-- | `replace new index list` puts `new` in place of the element at `index`, counted from 0, if there is one.
replace :: a -> Int -> [a] -> [a]
replace _   _     []     = []
replace new index (x:xs) = if index == 0 then new : xs else x : replace new (index - 1) xs

------------------------------------------------------------------------------------------------------------------------
-- Searching
------------------------------------------------------------------------------------------------------------------------

-- | The first element that satisfies a predicate.
find :: (a -> Bool) -> [a] -> Maybe a
find _ []     = Nothing
find p (x:xs) = if p x then Just x else find p xs

-- | The index of the first element that satisfies a predicate.
findIndex :: (a -> Bool) -> [a] -> Maybe Int
findIndex _ []     = Nothing
findIndex p (x:xs) = if p x then Just 0 else fmap (+ 1) (findIndex p xs)

-- | The indices of the elements that satisfy a predicate.
findIndices :: (a -> Bool) -> [a] -> [Int]
findIndices p xs = map fst (filter (p . snd) (zip [0 ..] xs))

-- | The index at which a value first occurs.
elemIndex :: Eq a => a -> [a] -> Maybe Int
elemIndex x xs = findIndex (x ==) xs

-- | The indices at which a value occurs.
elemIndices :: Eq a => a -> [a] -> [Int]
elemIndices x xs = findIndices (x ==) xs

-- | Whether the second list starts with the first.
isPrefixOf :: Eq a => [a] -> [a] -> Bool
isPrefixOf []     _      = True
isPrefixOf (_:_)  []     = False
isPrefixOf (x:xs) (y:ys) = x == y && isPrefixOf xs ys

-- | Whether the second list ends with the first.
isSuffixOf :: Eq a => [a] -> [a] -> Bool
isSuffixOf part whole = reverse part `isPrefixOf` reverse whole

-- | Whether the first list occurs, unbroken, in the second.
isInfixOf :: Eq a => [a] -> [a] -> Bool
isInfixOf part []           = null part
isInfixOf part whole@(_:xs) = isPrefixOf part whole || isInfixOf part xs

------------------------------------------------------------------------------------------------------------------------
-- Rearranging
------------------------------------------------------------------------------------------------------------------------

-- | Puts a separator between the elements.
intersperse :: a -> [a] -> [a]
intersperse _         []     = []
intersperse separator (x:xs) = fcase xs of
  []    -> [x]
  _ : _ -> x : separator : intersperse separator xs

-- | Joins lists, with a separator between them.
intercalate :: [a] -> [[a]] -> [a]
intercalate separator parts = concat (intersperse separator parts)

-- | Turns rows into columns. A row that is too short for a column is left out of it.
transpose :: [[a]] -> [[a]]
transpose rows = if null longEnough then [] else map head longEnough : transpose (map tail longEnough)
 where longEnough = nonEmpty rows

-- | All elements of all rows, in an order that reaches each even if the rows are infinite, or infinitely many.
diagonal :: [[a]] -> [a]
diagonal rows = sweep [] (nonEmpty rows)
 where
  sweep started waiting = case started ++ take 1 waiting of
    []      -> []
    current -> map head current ++ sweep (nonEmpty (map tail current)) (drop 1 waiting)

nonEmpty :: [[a]] -> [[a]]
nonEmpty lists = filter (not . null) lists

-- | Every order of the elements.
permutations :: [a] -> [[a]]
permutations list = list : moveEach [] list
 where
  -- The orders in which `x` is the last element to have left its place, then those for each later element.
  moveEach _       []        = []
  moveEach earlier (x:later) = concatMap (insertions x later) (permutations earlier) ++ moveEach (x : earlier) later

  insertions _ _     []     = []
  insertions x later (y:ys) = (x : y : ys ++ later) : map (y :) (insertions x later ys)

------------------------------------------------------------------------------------------------------------------------
-- Splitting
------------------------------------------------------------------------------------------------------------------------

-- | The elements that satisfy a predicate, and those that don't.
partition :: (a -> Bool) -> [a] -> ([a], [a])
partition _ []     = ([], [])
partition p (x:xs) = if p x then (x : yes, no) else (yes, x : no)
 where (yes, no) = partition p xs

-- | The runs of equal elements: `group "aaba"` is `["aa","b","a"]`.
group :: Eq a => [a] -> [[a]]
group []     = []
group (x:xs) = let run = span (x ==) xs in (x : fst run) : group (snd run)

-- | The runs of elements that are related to the first of their run.
groupBy :: (a -> a -> Bool) -> [a] -> [[a]]
groupBy _       []     = []
groupBy related (x:xs) = let run = span (related x) xs in (x : fst run) : groupBy related (snd run)

-- | The parts between the elements that satisfy a predicate: `split (== ',') "a,,b"` is `["a","","b"]`.
split :: (a -> Bool) -> [a] -> [[a]]
split _           []     = [[]]
split isSeparator (x:xs) = if isSeparator x then [] : parts else startWith x parts
 where parts = split isSeparator xs

-- | The parts between the occurrences of a separator, which must not be empty.
splitOn :: Eq a => [a] -> [a] -> [[a]]
splitOn []              _  = error "splitOn: the separator is empty"
splitOn (_:_)           [] = [[]]
splitOn separator@(_:_) list@(x:xs)
  | separator `isPrefixOf` list = [] : splitOn separator (drop (length separator) list)
  | otherwise                   = startWith x (splitOn separator xs)

startWith :: a -> [[a]] -> [[a]]
startWith x parts = (x : head parts) : tail parts

------------------------------------------------------------------------------------------------------------------------
-- Lists as sets
------------------------------------------------------------------------------------------------------------------------

-- | Keeps the first occurrence of each element.
nub :: Eq a => [a] -> [a]
nub xs = nubBy (==) xs

-- | `nub` with a given test of equality.
nubBy :: (a -> a -> Bool) -> [a] -> [a]
nubBy _     []     = []
nubBy equal (x:xs) = x : nubBy equal (filter (not . equal x) xs)

-- | Removes the first occurrence of a value.
delete :: Eq a => a -> [a] -> [a]
delete _ []     = []
delete x (y:ys) = if x == y then ys else y : delete x ys

-- | `delete` with a given test of equality.
deleteBy :: (a -> a -> Bool) -> a -> [a] -> [a]
deleteBy _     _ []     = []
deleteBy equal x (y:ys) = if equal x y then ys else y : deleteBy equal x ys

-- | Removes from the first list one occurrence of each element of the second.
(\\) :: Eq a => [a] -> [a] -> [a]
xs \\ []     = xs
xs \\ (y:ys) = delete y xs \\ ys

-- | The elements of the first list that the second lacks, then the second list.
union :: Eq a => [a] -> [a] -> [a]
union xs ys = filter (\x -> not (x `elem` ys)) xs ++ ys

-- | The first list, then once each the elements of the second that it lacks, by a given test of equality.
unionBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
unionBy equal xs ys = xs ++ without xs (nubBy equal ys)
 where
  without []     kept = kept
  without (z:zs) kept = without zs (deleteBy equal z kept)

-- | The elements of the first list that occur in the second.
intersect :: Eq a => [a] -> [a] -> [a]
intersect = intersectBy (==)

-- | `intersect` with a given test of equality.
intersectBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
intersectBy equal xs ys = if null xs || null ys then [] else filter (\x -> any (equal x) ys) xs

------------------------------------------------------------------------------------------------------------------------
-- Sorting
------------------------------------------------------------------------------------------------------------------------

-- | Sorts in ascending order. Equal elements keep their order.
sort :: Ord a => [a] -> [a]
sort xs = sortBy (<=) xs

-- | Sorts by a test of whether one element may stand before another, such as `(<=)` or `(>=)`.
sortBy :: (a -> a -> Bool) -> [a] -> [a]
sortBy inOrder list = mergeAll (map (: []) list)
 where
  mergeAll runs = case runs of
    []    -> []
    [run] -> run
    _     -> mergeAll (mergeNeighbours runs)

  mergeNeighbours runs = case runs of
    left : right : others -> merge left right : mergeNeighbours others
    _                     -> runs

  merge []          right        = right
  merge left@(_:_)  []           = left
  merge left@(x:xs) right@(y:ys) = if inOrder x y then x : merge xs right else y : merge left ys

-- | Inserts a value into a list that is sorted by a test such as `(<=)`.
insertBy :: (a -> a -> Bool) -> a -> [a] -> [a]
insertBy _       x []          = [x]
insertBy inOrder x list@(y:ys) = if inOrder x y then x : list else y : insertBy inOrder x ys

------------------------------------------------------------------------------------------------------------------------
-- Folding and unfolding
------------------------------------------------------------------------------------------------------------------------

-- | `foldl` that evaluates each intermediate result, and so needs no more memory for a longer list.
foldl' :: (a -> b -> a) -> a -> [b] -> a
foldl' _ start []     = start
foldl' f start (x:xs) = let next = f start x in next `seq` foldl' f next xs

-- | The sum of the elements.
sum :: Num a => [a] -> a
sum xs = addAll 0 xs

addAll :: Num a => a -> [a] -> a
addAll total []     = total
addAll total (x:xs) = let next = total + x in next `seq` addAll next xs

-- | The product of the elements.
product :: Num a => [a] -> a
product xs = multiplyAll 1 xs

multiplyAll :: Num a => a -> [a] -> a
multiplyAll total []     = total
multiplyAll total (x:xs) = let next = total * x in next `seq` multiplyAll next xs

-- | The greatest element. No value for `[]`.
maximum :: Ord a => [a] -> a
maximum (x:xs) = fcase xs of
  []    -> x
  _ : _ -> max x (maximum xs)

-- | The least element. No value for `[]`.
minimum :: Ord a => [a] -> a
minimum (x:xs) = fcase xs of
  []    -> x
  _ : _ -> min x (minimum xs)

-- | The greatest element by a comparison; the last of several. No value for `[]`.
maximumBy :: (a -> a -> Ordering) -> [a] -> a
maximumBy comparison xs = foldl1 (\best x -> if comparison best x == GT then best else x) xs

-- | The least element by a comparison; the first of several. No value for `[]`.
minimumBy :: (a -> a -> Ordering) -> [a] -> a
minimumBy comparison xs = foldl1 (\best x -> if comparison best x == GT then x else best) xs

-- | `foldl` of every prefix: `scanl (+) 0 [1, 2]` is `[0,1,3]`.
scanl :: (a -> b -> a) -> a -> [b] -> [a]
scanl f start list = start : later
 where
  later = case list of
    []     -> []
    x : xs -> scanl f (f start x) xs

-- | `scanl` that starts with the first element.
scanl1 :: (a -> a -> a) -> [a] -> [a]
scanl1 _ []     = []
scanl1 f (x:xs) = scanl f x xs

-- | `foldr` of every suffix: `scanr (+) 0 [1, 2]` is `[3,2,0]`.
scanr :: (a -> b -> b) -> b -> [a] -> [b]
scanr _ end []     = [end]
scanr f end (x:xs) = let later = scanr f end xs in f x (head later) : later

-- | `scanr` that ends with the last element.
scanr1 :: (a -> a -> a) -> [a] -> [a]
scanr1 _ []     = []
scanr1 f (x:xs) = fcase xs of
  []    -> [x]
  _ : _ -> let later = scanr1 f xs in f x (head later) : later

-- | Maps from the left, passing a state along. Gives the last state and the results.
mapAccumL :: (state -> a -> (state, b)) -> state -> [a] -> (state, [b])
mapAccumL _ state []     = (state, [])
mapAccumL f state (x:xs) = (fst others, snd this : snd others)
 where
  this   = f state x
  others = mapAccumL f (fst this) xs

-- | Maps from the right, passing a state along. Gives the last state and the results.
mapAccumR :: (state -> a -> (state, b)) -> state -> [a] -> (state, [b])
mapAccumR _ state []     = (state, [])
mapAccumR f state (x:xs) = (fst this, snd this : snd others)
 where
  this   = f (fst others) x
  others = mapAccumR f state xs

-- | Builds a list from a seed. The function gives an element and the next seed, or `Nothing` at the end.
unfoldr :: (seed -> Maybe (a, seed)) -> seed -> [a]
unfoldr step seed = case step seed of
  Nothing        -> []
  Just (x, next) -> x : unfoldr step next
