import Data.IORef
import System.IO

counter :: IO (Int, Int)
counter = do
  [a, b] <- mapM newIORef [failed, 10]
  writeIORef a 1
  mapM_ (modifyIORef a) [(+ 1), (* 3)]
  liftM2 (,) (readIORef a) (readIORef b)

written :: IO Handle
written = do
  withFile "notes" WriteMode (\file -> hPutStrLn file "ab" >> hPrint file 1)
  withFile "notes" AppendMode (\file -> hPutChar file 'c')
  openFile "notes" ReadMode

?- counter                                                                  -- => (6,10)
?- written >>= \file -> (,,) <$> hGetChar file <*> hGetLine file <*> hGetContents file -- => ('a',"b","1\nc")
?- written >>= \file -> mapM (\_ -> hGetLine file >> hIsEOF file) "123"     -- => [False,False,True]
?- written >>= \file -> mapM_ (\_ -> hGetLine file) "1234"                  -- raises "notes" is at its end
?- written >> withFile "notes" ReadMode return >>= hGetChar                 -- raises "notes" is closed
?- written >>= \file -> hPutStr file "x"                                    -- raises is not open for writing
?- hGetLine stdout                                                          -- raises stdout is not open for reading
?- mapM hIsReadable [stdin, stdout] `mappend` mapM hIsWritable [stdin, stderr] -- => [True,False,False,True]
?- (stdout == stdout, stdout == stderr)                                     -- => (True,False)
?- hGetLine stdin >>= hPutStrLn stderr >> getContents >>= hPutStr stdout >> hFlush stdout >> isEOF
-- reads a\nb\nc
-- => True
-- prints b\nc
-- traces a
