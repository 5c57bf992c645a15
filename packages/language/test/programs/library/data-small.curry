import Data.Char
import Data.Either
import Data.Function
import Data.Maybe
import Numeric
import qualified Text.Show as Show

mixed :: [Either Int Char]
mixed = [Left 1, Right 'a', Left 2]

?- (map toUpper "aZ1é", map toLower "aZ1")                          -- => ("AZ1é","az1")
?- (map digitToInt "09aF", map intToDigit [0, 15])                  -- => ([0,9,10,15],"0F")
?- digitToInt 'g'                                                   -- raises is not a digit
?- [map f "\n~\DEL\255\256" | f <- [isAscii, isLatin1, isControl]]
-- => [[True,True,True,False,False],[True,True,True,True,False],[True,False,True,False,False]]
?- (filter isAsciiUpper "aBÉ", filter isAsciiLower "aBé")           -- => ("B","a")

?- (lefts mixed, rights mixed, partitionEithers mixed)              -- => ([1,2],"a",([1,2],"a"))
?- (map isLeft mixed, isRight (mixed !! 1))                         -- => ([True,False,True],True)
?- (fromLeft (head mixed), fromRight (mixed !! 1))                  -- => (1,'a')

?- fix (\again n -> if n == 0 then 1 else n * again (n - 1)) 5      -- => 120
?- fix (1 :)                                                        -- => y {y -> 1:y}
?- (compare `on` snd) (1, 'b') (2, 'a')                             -- => GT

?- (isJust (Just 1), isNothing (Just 1), fromMaybe 0 Nothing, fromJust (Just 1)) -- => (True,False,0,1)
?- not (fromJust Nothing)                                           -- raises fromJust
?- (listToMaybe "ab", maybeToList (Just 1), catMaybes [Nothing, Just 1]) -- => (Just 'a',[1],[1])
?- mapMaybe listToMaybe ["ab", "", "c"]                             -- => "ac"

?- (readInt " -12x", readNat "-1", readHex "fFg")                   -- => ([(-12,"x")],[],[(255,"g")])
?- (readOct "178", readBin "1012")                                  -- => ([(15,"8")],[(5,"2")])
?- Show.showParen True (Show.shows 1) ""                            -- => "(1)"
