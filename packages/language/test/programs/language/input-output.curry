echo :: IO Int
echo = do
  line <- getLine
  if null line then return 0 else putStrLn (reverse line) >> fmap (+ 1) echo

attempt :: IO a -> IO String
attempt action = catch (action >> return "fine") (return . kind)
 where
  kind (IOError _) = "io"
  kind (UserError message) = "user: " ++ message
  kind (FailError _) = "failure"
  kind (NondetError _) = "choice"

?- putChar 'a' >> putStr "b" >> print [1]
-- => ()
-- prints ab[1]\n
?- echo
-- reads ab\ncd\n\nunread
-- => 2
-- prints ba\ndc\n
?- getLine
-- reads no line break
-- => "no line break"
?- attempt getLine                                                      -- => "io"
?- writeFile "notes" "a" >> appendFile "notes" "b" >> readFile "notes"  -- => "ab"
?- attempt (readFile "absent")                                          -- => "io"
?- mapM attempt [ioError (userError "a"), error "b", fail "c", failed]  -- => ["user: a","user: b","user: c","failure"]
?- fail "first" <|> return 2                                            -- => 2
?- let x free in doSolve (x =:= 1) >> return (x + 1)                    -- => 2
?- ioError (userError "uncaught") >> print 1                            -- raises uncaught
?- print (1 ? 2)
-- prints 1\n
-- raises Nondeterminism in IO
