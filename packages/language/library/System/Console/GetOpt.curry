-- | Reading command-line options in the GNU style: `-v`, `-vq`, `-o file`, `-ofile`, `--out file` and `--out=file`.
module System.Console.GetOpt (ArgOrder (..), OptDescr (..), ArgDescr (..), getOpt, getOpt', usageInfo) where

import Data.List (intercalate, isPrefixOf)

-- | What a word that is no option does: it ends the options, is set aside, or is made into an option.
data ArgOrder a = RequireOrder | Permute | ReturnInOrder (String -> a)

-- | An option: its letters, its long names, its argument and its help text.
data OptDescr a = Option [Char] [String] (ArgDescr a) String

-- | No argument, a required one or an optional one. The string names the argument in the help text.
data ArgDescr a = NoArg a | ReqArg (String -> a) String | OptArg (Maybe String -> a) String

data Finding a = Value a | Operand String | Unknown String | Mistake String

-- | The options, the other words and the error messages. A long name may be cut short, and `--` ends the options.
getOpt :: ArgOrder a -> [OptDescr a] -> [String] -> ([a], [String], [String])
getOpt order options args = (values, operands, mistakes ++ map complain unknown)
 where
  (values, operands, unknown, mistakes) = getOpt' order options args
  complain flag = "unrecognized option " ++ quote flag ++ "\n"

-- | As `getOpt`, but unknown options are no errors. They are the third part of the result.
getOpt' :: ArgOrder a -> [OptDescr a] -> [String] -> ([a], [String], [String], [String])
getOpt' order options args =
  ([x | Value x <- found], [x | Operand x <- found], [x | Unknown x <- found], [x | Mistake x <- found])
 where
  found = scan args

  scan []            = []
  scan (word : rest) = case word of
    "--"               -> map operand rest
    '-' : '-' : text   -> continue (longOption options text rest)
    '-' : letter : end -> continue (shortOptions options letter end rest)
    _                  -> case order of
      RequireOrder -> map Operand (word : rest)
      _            -> operand word : scan rest

  continue (findings, rest) = findings ++ scan rest

  operand word = case order of
    ReturnInOrder wrap -> Value (wrap word)
    _                  -> Operand word

-- Reads the text after `--`. Gives back the words that it did not use.
longOption :: [OptDescr a] -> String -> [String] -> ([Finding a], [String])
longOption options text rest = case if null exact then named (name `isPrefixOf`) else exact of
  []                 -> ([Unknown ("--" ++ text)], rest)
  [Option _ _ how _] -> withArgument flag how (if null suffix then Nothing else Just (tail suffix)) rest
  several            -> ([ambiguous flag several], rest)
 where
  (name, suffix) = break (== '=') text
  flag           = "--" ++ name
  exact          = named (== name)
  named fits     = [option | option@(Option _ names _ _) <- options, any fits names]

-- Reads a letter and the end of its word, which is an argument or more letters.
shortOptions :: [OptDescr a] -> Char -> String -> [String] -> ([Finding a], [String])
shortOptions options letter end rest = case matching of
  []                       -> before (Unknown flag)
  [Option _ _ (NoArg x) _] -> before (Value x)
  [Option _ _ how _]       -> withArgument flag how (if null end then Nothing else Just end) rest
  several                  -> before (ambiguous flag several)
 where
  matching = [option | option@(Option letters _ _ _) <- options, letter `elem` letters]
  flag     = ['-', letter]
  before finding = case end of
    []          -> ([finding], rest)
    next : more -> let (findings, unused) = shortOptions options next more rest in (finding : findings, unused)

-- Only a required argument may be the next word instead of being attached.
withArgument :: String -> ArgDescr a -> Maybe String -> [String] -> ([Finding a], [String])
withArgument flag how attached rest = case (how, attached, rest) of
  (NoArg x, Nothing, _)            -> ([Value x], rest)
  (NoArg _, Just _, _)             -> ([mistake flag "doesn't allow an argument\n"], rest)
  (OptArg make _, _, _)            -> ([Value (make attached)], rest)
  (ReqArg make _, Just text, _)    -> ([Value (make text)], rest)
  (ReqArg make _, _, next : later) -> ([Value (make next)], later)
  (ReqArg _ label, _, [])          -> ([mistake flag ("requires an argument " ++ label ++ "\n")], [])

ambiguous :: String -> [OptDescr a] -> Finding a
ambiguous flag candidates = mistake flag (usageInfo "is ambiguous; could be one of:" candidates)

mistake :: String -> String -> Finding a
mistake flag complaint = Mistake ("option " ++ quote flag ++ " " ++ complaint)

quote :: String -> String
quote flag = "`" ++ flag ++ "'"

-- | A heading, and below it a table of the options: their letters, their long names and their help texts.
usageInfo :: String -> [OptDescr a] -> String
usageInfo heading options = unlines (heading : map layOut rows)
 where
  rows = concatMap helpRows options
  layOut (short, long, help) = concatMap ("  " ++) [pad shortWidth short, pad longWidth long, help]
  shortWidth = foldr max 0 [length short | (short, _, _) <- rows]
  longWidth  = foldr max 0 [length long | (_, long, _) <- rows]
  pad width text = take width (text ++ repeat ' ')

-- One row for each line of the help text.
helpRows :: OptDescr a -> [(String, String, String)]
helpRows (Option letters names how help) =
  zip3 (column [['-', letter] ++ afterLetter | letter <- letters])
       (column ["--" ++ name ++ afterName | name <- names])
       (if null help then [""] else lines help)
 where
  column flags = intercalate ", " flags : repeat ""
  (afterLetter, afterName) = case how of
    NoArg _        -> ("", "")
    ReqArg _ label -> (' ' : label, '=' : label)
    OptArg _ label -> ("[" ++ label ++ "]", "[=" ++ label ++ "]")
