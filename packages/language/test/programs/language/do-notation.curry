newtype Counter a = Counter (Int -> (a, Int))

run :: Counter a -> Int -> (a, Int)
run (Counter step) = step

instance Functor Counter where
  fmap f counter = counter >>= return . f

instance Applicative Counter where
  pure x = Counter (\n -> (x, n))
  (<*>) = ap

instance Monad Counter where
  first >>= next = Counter (\n -> let (x, m) = run first n in run (next x) m)

fresh :: Counter Int
fresh = Counter (\n -> (n, n + 1))

numbered :: [a] -> Counter [(Int, a)]
numbered [] = return []
numbered (x:xs) = do
  n <- fresh
  let pair = (n, x)
  if n > 1
    then return [pair]
    else do
      rest <- numbered xs
      return (pair : rest)

?- run (numbered "abcd") 0                              -- => ([(0,'a'),(1,'b'),(2,'c')],3)
?- do { x : _ <- ["ab", "", "c"]; [x, x] }              -- => "aacc"
?- do { Left n <- Just (Right 1); return (n + 1) }      -- => Nothing
