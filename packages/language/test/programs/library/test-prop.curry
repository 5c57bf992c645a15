import Test.Prop

coin :: Int
coin = 0 ? 1

from :: Int -> Int
from n = n ? from (n + 1)

?- reverse "ab" -=- "ba"                    -- => Passed
?- 1 + 1 -=- 3                              -- => Failed "2 is not equal to 3"
?- coin -=- 0                               -- => Failed "more than one value: 0 -=- 0, then 1 -=- 0"
?- head [] -=- 0                            -- => Failed "the left side has no value"
?- 0 -=- head []                            -- => Failed "the right side has no value"
?- coin <~> (1 ? 0 ? 1)                     -- => Passed
?- coin <~> 0                               -- => Failed "only the left side has the value 1"
?- 0 <~> coin                               -- => Failed "only the right side has the value 1"
?- [from 0 ~> coin, 1 <~ coin]              -- => [Passed,Passed]
?- coin ~> 2                                -- => Failed "only the right side has the value 2"
?- coin <~ 0                                -- => Failed "only the left side has the value 1"
?- coin <~~> (1 ? 0)                        -- => Passed
?- coin <~~> (coin ? 1)                     -- => Failed "the right side has the value 1 more often"
?- [2 `is` even, coin `isAlways` (< 2), from 0 `isEventually` (> 5)] -- => [Passed,Passed,Passed]
?- coin `isAlways` even                     -- => Failed "the value 1 does not satisfy the condition"
?- coin `isEventually` (> 1)                -- => Failed "no value satisfies the condition"
?- 1 `is` failed                            -- => Failed "the condition has no value"
?- [uniquely True, always (coin < 2), eventually (coin == 1)] -- => [Passed,Passed,Passed]
?- always (coin == 1)                       -- => Failed "the condition has the value False"
?- eventually (coin == 2)                   -- => Failed "the condition is never True"
?- [failing (head ""), successful (from 0), deterministic 1] -- => [Passed,Passed,Passed]
?- failing (from 3)                         -- => Failed "there is the value 3"
?- successful (head "")                     -- => Failed "there is no value"
?- deterministic coin                       -- => Failed "more than one value: 0, then 1"
?- [coin + coin # 3, coin #< 3, from 0 #> 5] -- => [Passed,Passed,Passed]
?- coin # 3                                 -- => Failed "the number of different values is only 2"
?- from 0 # 3                               -- => Failed "the number of different values is at least 4"
?- False ==> failed                         -- => Skipped "the condition does not hold"
?- forAll [1 .. 4] (\n -> even n ==> mod n 2 -=- 0) -- => Passed
?- for coin (\n -> n * 2 -=- n)             -- => Failed "for 1: 2 is not equal to 1"
?- solutionOf (\xs -> xs ++ "b" =:= "ab") -=- "a" -- => Passed
?- collectAs "size" 1 (True `trivial` always False)
-- => Failed "size: 1: trivial: the condition has the value False"
?- return 1 `returns` 1                     -- => Passed
?- return 1 `sameReturns` return 2          -- => Failed "1 is not equal to 2"
?- fail "no" `returns` 1                    -- => Failed "user error: no"
?- toError [1, error "no"]                  -- => Passed
?- toIOError (return ())                    -- => Failed "no error was raised"
