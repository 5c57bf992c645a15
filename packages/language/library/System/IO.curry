-- | Reading and writing through handles. A file is read whole when it is opened, and output is never held back.
module System.IO
  ( Handle, IOMode (..), stdin, stdout, stderr
  , openFile, withFile, hClose, hIsReadable, hIsWritable
  , hGetChar, hGetLine, hGetContents, getContents, hIsEOF, isEOF
  , hPutChar, hPutStr, hPutStrLn, hPrint, hFlush
  ) where

import Data.IORef
import Debug.Trace (traceIO)

-- | A standard stream or an opened file. Handles on one path that are both for reading, or both not, are equal.
data Handle
  = StandardInput
  | StandardOutput
  | StandardError
  -- The variable holds the unread text, and `Nothing` once the handle is closed.
  | File FilePath IOMode (IORef (Maybe String))

instance Eq Handle where
  first == second = (nameOf first, isReadable first) == (nameOf second, isReadable second)

-- | What a file is opened for. `WriteMode` empties it.
data IOMode = ReadMode | WriteMode | AppendMode

-- | The input that `getLine` reads.
stdin :: Handle
stdin = StandardInput

-- | The output that `putStr` writes.
stdout :: Handle
stdout = StandardOutput

-- | The messages of `Debug.Trace`. Each line that is written, or part of one, is a message.
stderr :: Handle
stderr = StandardError

-- | Opens a file. For writing or appending, it is created if need be.
openFile :: FilePath -> IOMode -> IO Handle
openFile path mode = File path mode <$> (start mode >>= newIORef . Just)
 where
  start ReadMode   = readFile path
  start WriteMode  = "" <$ writeFile path ""
  start AppendMode = "" <$ appendFile path ""

-- | Runs an action on an opened file, and closes that whether or not the action raises an error.
withFile :: FilePath -> IOMode -> (Handle -> IO a) -> IO a
withFile path mode use = do
  handle <- openFile path mode
  use handle `catch` (\problem -> hClose handle >> ioError problem) <* hClose handle

-- | Closes a file. The standard streams stay open.
hClose :: Handle -> IO ()
hClose handle = case handle of
  File _ _ state -> writeIORef state Nothing
  _              -> return ()

-- | Whether a handle is for reading.
hIsReadable :: Handle -> IO Bool
hIsReadable handle = return (isReadable handle)

-- | Whether a handle is for writing or appending.
hIsWritable :: Handle -> IO Bool
hIsWritable handle = return (not (isReadable handle))

-- | Reads a character. At the end it raises an `IOError`.
hGetChar :: Handle -> IO Char
hGetChar handle = reading handle getChar (\state text -> head text <$ consume handle state text (tail text))

-- | Reads a line, without its line break. At the end it raises an `IOError`.
hGetLine :: Handle -> IO String
hGetLine handle = reading handle getLine $ \state text ->
  let (line, rest) = break (== '\n') text in line <$ consume handle state text (drop 1 rest)

-- | Reads all that is left, and closes the handle.
hGetContents :: Handle -> IO String
hGetContents handle = reading handle getContents (\_ text -> text <$ hClose handle)

-- | Reads all that is left of the input.
getContents :: IO String
getContents = continue []
 where continue done = isEOF >>= \atEnd -> if atEnd then return (reverse done) else getChar >>= continue . (: done)

-- | Whether nothing is left to read.
hIsEOF :: Handle -> IO Bool
hIsEOF handle = reading handle isEOF (\_ text -> return (null text))

-- | Whether nothing is left of the input.
isEOF :: IO Bool
isEOF = primIsEndOfInput

-- | Writes a character.
hPutChar :: Handle -> Char -> IO ()
hPutChar handle c = hPutStr handle [c]

-- | Writes a text.
hPutStr :: Handle -> String -> IO ()
hPutStr handle text = case handle of
  StandardOutput                              -> putStr text
  StandardError                               -> mapM_ traceIO (lines text)
  File path _ state | not (isReadable handle) -> whileOpen handle state (\_ -> appendFile path text)
  _                                           -> refuse handle "is not open for writing"

-- | Writes a text and a line break.
hPutStrLn :: Handle -> String -> IO ()
hPutStrLn handle text = hPutStr handle (text ++ "\n")

-- | Writes a value, as `show` gives it, and a line break.
hPrint :: Show a => Handle -> a -> IO ()
hPrint handle x = hPutStrLn handle (show x)

-- | Makes sure that all output has been written, which it always has.
hFlush :: Handle -> IO ()
hFlush _ = return ()

-- Takes the first action for the standard input, and the second for a file.
reading :: Handle -> IO a -> (IORef (Maybe String) -> String -> IO a) -> IO a
reading handle fromInput fromFile = case handle of
  StandardInput         -> fromInput
  File _ ReadMode state -> whileOpen handle state (fromFile state)
  _                     -> refuse handle "is not open for reading"

whileOpen :: Handle -> IORef (Maybe String) -> (String -> IO a) -> IO a
whileOpen handle state use = readIORef state >>= maybe (refuse handle "is closed") use

consume :: Handle -> IORef (Maybe String) -> String -> String -> IO ()
consume handle state text rest = if null text then refuse handle "is at its end" else writeIORef state (Just rest)

refuse :: Handle -> String -> IO a
refuse handle reason = ioError (IOError (nameOf handle ++ " " ++ reason))

nameOf :: Handle -> String
nameOf StandardInput   = "stdin"
nameOf StandardOutput  = "stdout"
nameOf StandardError   = "stderr"
nameOf (File path _ _) = show path

isReadable :: Handle -> Bool
isReadable handle = case handle of
  StandardInput     -> True
  File _ ReadMode _ -> True
  _                 -> False

primIsEndOfInput :: IO Bool
primIsEndOfInput external
