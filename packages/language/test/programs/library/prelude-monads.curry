positive :: Int -> Either String Int
positive n = if n > 0 then Right n else Left (show n)

?- ((+ 1) <$> Just 1, 0 <$ "ab", fmap (+ 1) (* 2) 3)                       -- => (Just 2,[0,0],7)
?- ([(+ 1), (* 2)] <*> [3, 4], [1, 2] <* "ab", [1, 2] *> "ab")             -- => ([4,5,6,8],[1,1,2,2],"abab")
?- (liftA2 (+) (Just 1) Nothing, Nothing <|> Just 1 <|> Just 2)            -- => (Nothing,Just 1)
?- (many Nothing, some Nothing) :: (Maybe [Int], Maybe [Int])              -- => (Just [],Nothing)
?- (mapM positive [1, 2], mapM positive [1, 0, -1], mapM_ positive [1])    -- => (Right [1,2],Left "0",Right ())
?- (sequence ["ab", "cd"], sequence_ [Just 1, Nothing])                    -- => (["ac","ad","bc","bd"],Nothing)
?- (liftM2 (+) (* 2) (* 3) 1, Just not `ap` Just True, replicate 2 =<< "a") -- => (5,Just False,"aa")
?- (mconcat ["a", "b"], mconcat [EQ, GT, LT], mempty :: (String, ()))      -- => ("ab",GT,("",()))
?- (mconcat [Just "a", Nothing, Just "b"], mappend tail init' "abc")       -- => (Just "ab","bcab")
  where init' = take 2
?- (maybe 0 (+ 1) (Just 1), either length id (Left "ab"), until (> 9) (* 2) 1) -- => (2,2,16)
?- (curry fst 1 2, uncurry (-) (3, 1), flip (-) 3 1, const 1 failed)       -- => (1,2,-2,1)
