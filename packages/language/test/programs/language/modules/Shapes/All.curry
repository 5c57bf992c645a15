module Shapes.All (module Shapes.Square, Line (..), cycle) where

import Prelude hiding (cycle)
import Shapes.Square hiding (name)

data Line = Line { extent :: Int }

instance Sized Line where
  size = extent

cycle :: String
cycle = "a closed path"
