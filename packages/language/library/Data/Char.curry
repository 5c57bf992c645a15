-- | Classifying and converting characters. Letters are those of ASCII.
module Data.Char
  ( ord, chr, toUpper, toLower, digitToInt, intToDigit
  , isAscii, isLatin1, isControl, isSpace
  , isAlpha, isAlphaNum, isUpper, isLower, isAsciiUpper, isAsciiLower
  , isDigit, isBinDigit, isOctDigit, isHexDigit
  ) where

-- | The capital for one of `a` to `z`; any other character as it is.
toUpper :: Char -> Char
toUpper c = if isLower c then chr (ord c - caseDistance) else c

-- | The small letter for one of `A` to `Z`; any other character as it is.
toLower :: Char -> Char
toLower c = if isUpper c then chr (ord c + caseDistance) else c

caseDistance :: Int
caseDistance = 32

-- | The value of a hexadecimal digit, in either case. An error for any other character.
digitToInt :: Char -> Int
digitToInt c
  | isDigit c    = ord c - ord '0'
  | isHexDigit c = 10 + ord (toLower c) - ord 'a'
  | otherwise    = error ("digitToInt: " ++ show c ++ " is not a digit")

-- | The digit for 0 to 15, with capitals from 10 on. An error for any other number.
intToDigit :: Int -> Char
intToDigit n
  | 0 <= n && n < 16 = "0123456789ABCDEF" !! n
  | otherwise        = error ("intToDigit: no digit stands for " ++ show n)

-- | Whether a character is among the first 128.
isAscii :: Char -> Bool
isAscii c = ord c < 128

-- | Whether a character is among the first 256.
isLatin1 :: Char -> Bool
isLatin1 c = ord c < 256

-- | Whether a character is one of the control codes of Latin-1.
isControl :: Char -> Bool
isControl c = ord c < 32 || 127 <= ord c && ord c < 160

-- | Whether a character is one of `A` to `Z`.
isAsciiUpper :: Char -> Bool
isAsciiUpper c = isUpper c

-- | Whether a character is one of `a` to `z`.
isAsciiLower :: Char -> Bool
isAsciiLower c = isLower c
