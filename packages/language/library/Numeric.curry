-- | Parsers for integers. Each skips white space, and gives the number and the rest of the text, or `[]`.
module Numeric (readInt, readNat, readHex, readOct, readBin) where

import Data.Char (digitToInt)

-- | Reads decimal digits, with an optional minus sign.
readInt :: ReadS Int
readInt text = case dropWhile isSpace text of
  '-' : unsigned -> [(negate n, rest) | (n, rest) <- readNat unsigned]
  unsigned       -> readNat unsigned

-- | Reads decimal digits.
readNat :: ReadS Int
readNat text = readInBase 10 text

-- | Reads hexadecimal digits, in either case.
readHex :: ReadS Int
readHex text = readInBase 16 text

-- | Reads octal digits.
readOct :: ReadS Int
readOct text = readInBase 8 text

-- | Reads binary digits.
readBin :: ReadS Int
readBin text = readInBase 2 text

readInBase :: Int -> ReadS Int
readInBase base text = [(foldl append 0 digits, rest) | not (null digits)]
 where
  (digits, rest) = span (\c -> isHexDigit c && digitToInt c < base) (dropWhile isSpace text)
  append total digit = total * base + digitToInt digit
