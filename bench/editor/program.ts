/** A correct Curry module of exactly `lines` lines. Its parts use the part before, and half have no signatures. */
export function generateProgram(lines: number): string {
  const text = ['import Data.List', '', 'total0 :: [Int] -> Int', 'total0 = sum', ''];
  for (let number = 1; ; number++) {
    const next = part(number).split('\n').filter((line) => number % 2 === 0 || !/^\w+ ::/.test(line));
    if (text.length + next.length > lines) break;
    text.push(...next);
  }
  while (text.length < lines) text.push(`constant${text.length} = True`);
  return `${text.join('\n')}\n`;
}

function part(n: number): string {
  return `--- A search tree.
data Tree${n} a = Leaf${n} | Node${n} (Tree${n} a) a (Tree${n} a)
  deriving (Eq, Show)

insert${n} :: Ord a => a -> Tree${n} a -> Tree${n} a
insert${n} x Leaf${n} = Node${n} Leaf${n} x Leaf${n}
insert${n} x (Node${n} l y r)
  | x < y = Node${n} (insert${n} x l) y r
  | otherwise = Node${n} l y (insert${n} x r)

flatten${n} :: Tree${n} a -> [a]
flatten${n} t = case t of
  Leaf${n} -> []
  Node${n} l x r -> flatten${n} l ++ x : flatten${n} r

total${n} :: [Int] -> Int
total${n} xs = total${n - 1} [x * 2 | x <- sorted, x > limit] + length (nub xs)
  where
    sorted = flatten${n} (foldr insert${n} Leaf${n} xs)
    limit = ${n}

--- Whether a stream stays below a bound.
below${n} :: Int -> [Int] -> Bool
below${n} _ [] = True
below${n} k (x:xs) = x < k && below${n} k xs
below${n} _ _ ~> {True}

report${n} :: [Int] -> IO ()
report${n} xs = do
  let size = total${n} xs
  if below${n} size xs then print size else mapM_ (\\x -> putStrLn (show (x + 1))) xs
`;
}
