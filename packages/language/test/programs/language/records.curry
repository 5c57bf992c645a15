data Shape = Disc { label :: String, radius :: Int } | Box { label :: String, width, height :: Int }
  deriving (Eq, Show, Read)

newtype Tagged a = Tagged { untag :: a }

area :: Shape -> Int
area Disc { radius = r } = 3 * r * r
area Box { height = h, width = w } = w * h

isBox :: Shape -> Bool
isBox shape = case shape of
  Box {} -> True
  _      -> False

crate :: Shape
crate = Box { width = 2, height = 3, label = "crate" }

?- (area crate, area (Disc "coin" 1), isBox crate, label crate)  -- => (6,3,True,"crate")
?- area crate { width = 10 } { height = 5 }                      -- => 50
?- radius crate ? area (crate { radius = 1 })                    -- no value
?- untag (Tagged { untag = 1 }) { untag = 2 }                    -- => 2
?- read (show crate) == crate                                    -- => True

-- A field that is left out is a free variable.
?- let disc = Disc { label = "" } in radius disc =:= 2 &> area disc -- => 12
