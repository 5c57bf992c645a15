data Light = Red | Amber | Green

?- anyOf [1, 2, 3]                             -- => 1 | 2 | 3
?- aValue :: Light                             -- => Red | Amber | Green
?- (Red === Red, [Red] /== [Amber])            -- => (True,True)
?- solve (x === Green)                         -- => {x = Green} True
?- x =:= Amber &> [x]                          -- => {x = Amber} [Amber]
?- cond False 1 ? (False &> 2)                 -- no value
?- unknown =:= Red                             -- => True
?- (x : _) =:<= [Red, failed]                  -- => {x = Red} True
?- (failed `seq` 1) ? (const 2 $! failed)      -- no value
?- const 1 $! [failed]                         -- => 1
?- const 1 $!! [failed]                        -- no value
?- const 1 $!! [x :: Bool]                     -- => 1
?- const 1 $## [x :: Bool]                     -- suspends
?- not $# x                                    -- suspends
?- length (ensureSpine (Red : xs))             -- suspends
?- ensureNotFree x & x =:= True                -- => {x = True} True
?- findall (Red ? Green)                       -- => [Red,Green]
?- 1 + error "out of luck"                     -- raises out of luck
