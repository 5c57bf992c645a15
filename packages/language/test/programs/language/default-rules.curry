{-# OPTIONS_FRONTEND -F --pgmF=currypp --optF=defaultrules #-}

valueFor :: (Data k, Data v) => k -> [(k, v)] -> Maybe v
valueFor key (_ ++ (key, value) : _) = Just value
valueFor'default _ _ = Nothing

size :: Int -> String
size n | n < 10 = "small"
size n | n > 99 = "large"
size'default n | n /= 50 = "medium"

both :: Bool -> Bool -> Bool
both True True = True
both'default _ _ = False

-- A rule that applies keeps the default out, even if its right side has no value.
broken :: Int -> Int
broken 0 = failed
broken'default n = n

?- valueFor 1 [(1, 'a'), (2, 'b'), (1, 'c')]   -- => Just 'a' | Just 'c'
?- valueFor 3 [(1, 'a')]                       -- => Nothing
?- size (1 ? 20 ? 50 ? 100)                    -- => "small" | "medium" | "large"
?- both True x                                 -- => {x = True} True | {x = False} False
?- broken (0 ? 1)                              -- => 1
