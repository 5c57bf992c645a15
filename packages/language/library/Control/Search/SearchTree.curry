-- | The values of an expression as a tree, and strategies that list the values of a tree.
--
-- As in PAKCS, the tree of an expression has its values in rule order down the right edge, and no failed branches.
module Control.Search.SearchTree
  ( SearchTree (..), someSearchTree, getSearchTree, isDefined, showSearchTree, searchTreeSize, limitSearchTree
  , Strategy, dfsStrategy, bfsStrategy, idsStrategy, idsStrategyWith, diagStrategy
  , allValuesWith, allValuesDFS, allValuesBFS, allValuesIDS, allValuesIDSwith, allValuesDiag
  , someValue, someValueWith, getAllValuesWith, printAllValuesWith, printValuesWith
  , ValueSequence, emptyVS, addVS, failVS, (|++|), vsToList
  ) where

import Control.Search.Unsafe (allValues)
import Data.List (diagonal)

-- | A value, a failure, or a choice between two trees. A failure holds -1 where `limitSearchTree` cut the tree.
data SearchTree a = Value a | Fail Int | Or (SearchTree a) (SearchTree a)

-- | The tree of an expression's values, with every choice in it that has not been made yet.
someSearchTree :: a -> SearchTree a
someSearchTree x = case allValues x of
  []     -> Fail 0
  values -> foldr1 Or (map Value values)

-- | `someSearchTree`, as an action.
getSearchTree :: a -> IO (SearchTree a)
getSearchTree x = return (someSearchTree x)

-- | Whether an expression has a value.
isDefined :: a -> Bool
isDefined x = not (null (allValues x))

-- | Draws a tree, one node to a line: `?` is a choice and `!` a failure.
showSearchTree :: Show a => SearchTree a -> String
showSearchTree tree = unlines (draw tree)
 where
  draw (Value x)       = [show x]
  draw (Fail _)        = ["!"]
  draw (Or left right) = "?" : hang "├─ " "│  " left ++ hang "└─ " "   " right

  hang first later subtree = zipWith (++) (first : repeat later) (draw subtree)

-- | The numbers of values, failures and choices.
searchTreeSize :: SearchTree a -> (Int, Int, Int)
searchTreeSize tree = (values, length nodes - values - choices, choices)
 where
  nodes   = concat (levels tree)
  values  = length (valuesAmong nodes)
  choices = length [() | Or _ _ <- nodes]

-- | Puts `Fail (-1)` in place of the choices that lie below a depth. The root has depth 0.
limitSearchTree :: Int -> SearchTree a -> SearchTree a
limitSearchTree depth tree = case tree of
  Or left right | depth < 0 -> Fail (-1)
                | otherwise -> Or (limitSearchTree (depth - 1) left) (limitSearchTree (depth - 1) right)
  leaf                      -> leaf

------------------------------------------------------------------------------------------------------------------------
-- Strategies
------------------------------------------------------------------------------------------------------------------------

-- | An order in which to visit the values of a tree.
type Strategy a = SearchTree a -> ValueSequence a

-- | Depth first, from left to right.
dfsStrategy :: Strategy a
dfsStrategy tree = ValueSequence (depthFirst tree [])
 where
  depthFirst (Value x)       later = x : later
  depthFirst (Fail _)        later = later
  depthFirst (Or left right) later = depthFirst left (depthFirst right later)

-- | Breadth first.
bfsStrategy :: Strategy a
bfsStrategy tree = ValueSequence (valuesAmong (concat (levels tree)))

-- | Iterative deepening, from depth 100 and doubling.
idsStrategy :: Strategy a
idsStrategy tree = idsStrategyWith 100 (* 2) tree

-- | Iterative deepening, with the first depth and a function that gives the next.
idsStrategyWith :: Int -> (Int -> Int) -> Strategy a
idsStrategyWith firstDepth deepen tree = rounds firstDepth firstDepth [tree]
 where
  rounds depth steps roots
    | null roots = emptyVS
    | otherwise  = foldr ((|++|) . dfsStrategy . limitSearchTree (steps - 1)) deeper roots
   where
    deeper = rounds (deepen depth) (deepen depth - depth) [choice | choice@(Or _ _) <- cutOff]
    cutOff = iterate subtrees roots !! max 0 steps

-- | Takes turns between the levels of the tree.
diagStrategy :: Strategy a
diagStrategy tree = ValueSequence (valuesAmong (diagonal (levels tree)))

levels :: SearchTree a -> [[SearchTree a]]
levels tree = takeWhile (not . null) (iterate subtrees [tree])

subtrees :: [SearchTree a] -> [SearchTree a]
subtrees nodes = concat [[left, right] | Or left right <- nodes]

valuesAmong :: [SearchTree a] -> [a]
valuesAmong nodes = [x | Value x <- nodes]

-- | The values of a tree, in a strategy's order.
allValuesWith :: Strategy a -> SearchTree a -> [a]
allValuesWith strategy tree = vsToList (strategy tree)

-- | The values of a tree by `dfsStrategy`.
allValuesDFS :: SearchTree a -> [a]
allValuesDFS tree = allValuesWith dfsStrategy tree

-- | The values of a tree by `bfsStrategy`.
allValuesBFS :: SearchTree a -> [a]
allValuesBFS tree = allValuesWith bfsStrategy tree

-- | The values of a tree by `idsStrategy`.
allValuesIDS :: SearchTree a -> [a]
allValuesIDS tree = allValuesWith idsStrategy tree

-- | The values of a tree by `idsStrategyWith`.
allValuesIDSwith :: Int -> (Int -> Int) -> SearchTree a -> [a]
allValuesIDSwith firstDepth deepen tree = allValuesWith (idsStrategyWith firstDepth deepen) tree

-- | The values of a tree by `diagStrategy`.
allValuesDiag :: SearchTree a -> [a]
allValuesDiag tree = allValuesWith diagStrategy tree

-- | The first value of an expression. No value if it has none.
someValue :: a -> a
someValue x = someValueWith bfsStrategy x

-- | The first value of an expression that a strategy finds. No value if it has none.
someValueWith :: Strategy a -> a -> a
someValueWith strategy x = head (allValuesWith strategy (someSearchTree x))

-- | The values of an expression, in a strategy's order.
getAllValuesWith :: Strategy a -> a -> IO [a]
getAllValuesWith strategy x = allValuesWith strategy <$> getSearchTree x

-- | Prints each value of an expression on a line.
printAllValuesWith :: Show a => Strategy a -> a -> IO ()
printAllValuesWith strategy x = mapM_ print =<< getAllValuesWith strategy x

-- | Prints the values of an expression, and reads a line of input after each.
printValuesWith :: Show a => Strategy a -> a -> IO ()
printValuesWith strategy x = mapM_ (\value -> putStr (show value) >> getLine) =<< getAllValuesWith strategy x

------------------------------------------------------------------------------------------------------------------------
-- Results of strategies
------------------------------------------------------------------------------------------------------------------------

-- | The values that a strategy finds.
data ValueSequence a = ValueSequence [a]

-- | No values.
emptyVS :: ValueSequence a
emptyVS = ValueSequence []

-- | Puts a value before the others.
addVS :: a -> ValueSequence a -> ValueSequence a
addVS x others = ValueSequence (x : vsToList others)

-- | The values of a `Fail` node: none.
failVS :: Int -> ValueSequence a
failVS _ = emptyVS

-- | One sequence followed by another.
(|++|) :: ValueSequence a -> ValueSequence a -> ValueSequence a
first |++| second = ValueSequence (vsToList first ++ vsToList second)

-- | The values as a list.
vsToList :: ValueSequence a -> [a]
vsToList (ValueSequence values) = values
