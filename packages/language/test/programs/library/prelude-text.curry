survives :: (Eq a, Read a, Show a) => a -> Bool
survives x = read (show x) == x

tokens :: String -> [String]
tokens text = case lex text of
  [(token@(_:_), rest)] -> token : tokens rest
  _                     -> []

?- (show (-1), show (Just (-1)), show [Just 1.5], show ((), LT))    -- => ("-1","Just (-1)","[Just 1.5]","((),LT)")
?- putStr (show 'a' ++ show '\'' ++ show '"' ++ show "'\"\\" ++ show "")
-- => ()
-- prints 'a''\'''"'"'\"\\"""
?- show "\n\t\200\&1" == "\"\\n\\t\\200\\&1\""                      -- => True
?- putStr (show "\0\27\DEL" ++ show 'é')
-- => ()
-- prints "\00\27\127"'\233'
?- showParen True (showString "a" . showChar 'b' . shows 1) "!"     -- => "(ab1)!"
?- showTuple [shows 1, shows True] ""                               -- => "(1,True)"

?- (read " 12 ", read "-3", read "((4))") :: (Int, Int, Int)        -- => (12,-3,4)
?- map read ["1", "-2.5", "1.5e2", "25e-2"] :: [Float]              -- => [1.0,-2.5,150.0,0.25]
?- read "[ (1, Just True) , (2,Nothing) ]" :: [(Int, Maybe Bool)]   -- => [(1,Just True),(2,Nothing)]
?- read "['a', 'b']" :: String                                      -- => "ab"
?- map ord (read "\"\\x41\\o101\\65\\^A\\SOH\\SO\\&H\\  \\\"")      -- => [65,65,65,1,1,14,72]
?- reads "12 apples" :: [(Int, String)]                             -- => [(12," apples")]
?- map read ["", "1 2", "one", "1.5"] !! (0 ? 1 ? 2 ? 3) :: Int     -- no value
?- (survives ['\0' .. '\300'], survives "\SO\&H\1234\&5", all survives "'\"\\\DEL")  -- => (True,True,True)
?- survives [Left (-1), Right (Just "a", ())]                       -- => True
?- tokens "f x' (1.5e3,'a')>>=\"b c\" 1.."    -- => ["f","x'","(","1.5e3",",","'a'",")",">>=","\"b c\"","1",".."]

?- map (`filter` "aZ7 _") [isUpper, isLower, isAlpha, isAlphaNum, isSpace]  -- => ["Z","a","aZ","aZ7"," "]
?- map (`filter` "128aFg") [isBinDigit, isOctDigit, isDigit, isHexDigit]    -- => ["1","12","128","128aF"]
?- (ord 'a', chr 98, ord maxBound)                                          -- => (97,'b',1114111)
