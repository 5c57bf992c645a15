import Data.Functor.Compose
import Data.Functor.Const
import Data.Functor.Identity
import Data.Monoid

?- runIdentity (Identity 1 >>= \n -> pure (+ n) <*> fmap (* 2) (pure 3))     -- => 7
?- getConst (fmap not (Const 1))                                             -- => 1
?- getCompose ((+) <$> Compose [Just 1, Nothing] <*> pure 2)                 -- => [Just 3,Nothing]
?- (getAll (mconcat [All True, All False]), getAny (mconcat [Any True, Any False])) -- => (False,True)
?- (getSum (mconcat (map Sum [2, 3])), getProduct (mconcat (map Product [2, 3])))   -- => (5,6)
?- let xs = [Nothing, Just 1, Just 2, Nothing] in (getFirst (mconcat (map First xs)), getLast (mconcat (map Last xs)))
-- => (Just 1,Just 2)
?- (getSum (fmap (+ 1) (Sum 1)), getLast (pure not <*> Last Nothing))        -- => (2,Nothing)
