-- Library functions call themselves directly, so assumptions about them close cycles.
import Data.List
import Data.Maybe

all _ _ ~> {True}
any _ _ ~> {False}
and _ ~> {True}
or _ ~> {False}
elem _ _ ~> {False}
lookup _ _ ~> {Nothing}
find _ _ ~> {Nothing}
isPrefixOf _ _ ~> {True}
maximum (x:_) ~> {x}
map _ _ ~> {_}
filter _ _ ~> {_}
zip _ _ ~> {_}
zipWith _ _ _ ~> {_}
iterate _ _ ~> {_}
concatMap _ _ ~> {_}
takeWhile _ _ ~> {_}
catMaybes _ ~> {_}

?- (all odd (cycle [1, 3]), any even (cycle [1, 3]))       -- => (True,False)
?- (and (repeat True), or (repeat False))                  -- => (True,False)
?- (elem 2 (cycle [1, 3]), elem 3 (cycle [1, 3]))          -- => (False,True)
?- (lookup 1 (repeat (2, 'a')), find even (repeat 1))      -- => (Nothing,Nothing)
?- isPrefixOf (repeat 1) (cycle [1, 1])                    -- => True
?- maximum (cycle [2, 7, 4])                               -- => 7
?- map (+ 1) (cycle [1, 2])                                -- => y {y -> 2:3:y}
?- filter odd (cycle [1, 2, 3])                            -- => y {y -> 1:3:y}
?- zip (repeat 0) (cycle [1, 2])                           -- => y {y -> (0,1):(0,2):y}
?- zipWith (+) (repeat 1) (cycle [1, 2])                   -- => y {y -> 2:3:y}
?- iterate not True                                        -- => y {y -> True:False:y}
?- concatMap (\n -> [n, 0]) (repeat 1)                     -- => y {y -> 1:0:y}
?- takeWhile odd (repeat 1)                                -- => y {y -> 1:y}
?- catMaybes (cycle [Just 1, Nothing])                     -- => y {y -> 1:y}
