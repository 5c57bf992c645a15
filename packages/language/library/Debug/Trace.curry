-- | Messages and assertions for debugging. Messages are kept apart from the program's output.
module Debug.Trace (trace, traceId, traceShow, traceShowId, traceIO, assert, assertIO) where

-- | The second argument. Writes the message when it is evaluated.
trace :: String -> a -> a
trace message x = primTrace message x

-- | Writes a string when it is evaluated.
traceId :: String -> String
traceId message = trace message message

-- | The second argument. Shows the first when it is evaluated.
traceShow :: Show a => a -> b -> b
traceShow shown x = trace (show shown) x

-- | Shows a value when it is evaluated.
traceShowId :: Show a => a -> a
traceShowId x = traceShow x x

-- | Writes a message each time the action runs.
traceIO :: String -> IO ()
traceIO message = return message >>= \text -> trace text (return ())

-- | The last argument if the condition holds, and otherwise an error with the message.
assert :: Bool -> String -> a -> a
assert condition message x = if condition then x else error message

-- | Raises an error with the message unless the condition holds.
assertIO :: Bool -> String -> IO ()
assertIO condition message = assert condition message (return ())

primTrace :: String -> a -> a
primTrace external
