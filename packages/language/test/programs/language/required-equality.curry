data Light = Red | Green
  deriving Eq

-- Equal if the numbers are, whatever the notes say.
data Noted = Noted Int String

instance Eq Noted where
  Noted a _ == Noted b _ = a == b

data Nested a = Flat a | Deeper (Nested (a, a))
  deriving Eq

lastOf :: (Data a, Eq a) => [a] -> a
lastOf xs | _ ++ [x] == xs = x where x free

same :: Eq a => a -> a -> Bool
same a b | a == b = True

doubled :: Int
doubled | y === x + x & x === 3 = y where x, y free

neither :: (Int, Char)
neither | not (n /= 1 || c /== 'a') && n > 0 = (n, c) where n, c free

tested :: Int -> Bool
tested n | n == 1 = True
         | otherwise = False

-- Where only `True` will do, equality binds variables.
?- lastOf [1, 2, 3]                      -- => 3
?- doubled                               -- => 6
?- neither                               -- => (1,'a')
?- solve (x == 1.5)                      -- => {x = 1.5} True
?- x == 1 & y == [x]                     -- => {x = 1, y = [1]} True
?- same [x, Red] [y, y]                  -- => {x = Red, y = Red} True
?- same 1 2 ? same "a" "ab"              -- no value

-- Elsewhere it is a test, and so is a written instance.
?- tested n                              -- suspends
?- x == Red                              -- => {x = Red} True | {x = Green} False
?- same [Noted 1 "a"] [Noted 1 "b"]      -- => True
?- same (Deeper (Flat (1, 2))) (Deeper (Flat (1, 2))) -- => True

-- `&` is never `False`, and either side can end the search while the other waits.
?- (True & False) ? (False & True)       -- no value
?- x > 0 & False                         -- no value
?- x & y                                 -- => {x = True, y = True} True
