import Control.AllValues
import Control.SetFunctions
import Control.Search.SetFunctions

?- sortValues (Control.SetFunctions.set1 (? 2) 1)    -- => [1,2]
?- fmap (++ allValues 3) (getAllValues (1 ? 2))      -- => [1,2,3]
