import Prelude hiding (lookup)
import qualified Prelude as P
import Shapes.All
import qualified Shapes.Square as S (name)

name :: String
name = "main"

lookup :: Int
lookup = 1

?- square 2 <+> Line 3 <+> 0                      -- => 7
?- (name, S.name, Main.name)                      -- => ("main","square","main")
?- P.lookup lookup [(1, Shapes.All.extent (Line { extent = 5 }))] -- => Just 5

-- The Prelude's additions to standard Curry give way to imported names.
?- cycle                                          -- => "a closed path"
