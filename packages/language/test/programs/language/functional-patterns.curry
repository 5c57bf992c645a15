data Tree = Leaf Int | Fork Tree Tree

member :: Data a => [a] -> a
member (_ ++ x : _) = x

repeated :: Data a => [a] -> a
repeated (_ ++ [x] ++ _ ++ [x] ++ _) = x

half :: Data a => [a] -> [a]
half (xs ++ xs) = xs

around :: Tree -> Tree
around tree = tree ? Fork (around tree) _ ? Fork _ (around tree)

leaf :: Tree -> Int
leaf (around (Leaf n)) | n > 0 = n

suffixes :: String -> (String, String)
suffixes (_ ++ rest@('b' : after)) = (rest, after)

?- member [1, failed, 3]                           -- => 1 | 3
?- repeated "abcba"                                -- => 'a' | 'b'
?- half "abab" ? half "aba"                        -- => "ab"
?- leaf (Fork (Leaf 1) (Fork (Leaf 0) (Leaf 2)))   -- => 1 | 2
?- suffixes "abcb"                                 -- => ("bcb","cb") | ("b","")

-- A variable that occurs twice in the evaluated pattern is unified, and so is evaluated.
twin :: a -> (a, a)
twin x = (x, x)

same :: Data a => (a, a) -> Bool
same (twin _) = True

sameLater :: Data a => (a, a) -> Bool
sameLater (id (x, id x)) = True

once :: (Int, Int) -> Bool
once (id (const 0 x, x)) = True

?- same ([1], [y])                                 -- => {y = 1} True
?- same (_, failed :: Int)                         -- no value
?- sameLater (y, [failed :: Int])                  -- no value
?- once (0, failed)                                -- => True
