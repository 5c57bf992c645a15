-- | What a program knows of its surroundings.
module System.Environment (getArgs, getProgName, getEnv, isPosix, isWindows) where

-- | The words after `--` in `cocurry run`. In the editor and the REPL there are none.
getArgs :: IO [String]
getArgs = primGetArgs

-- | The name under which the program runs.
getProgName :: IO String
getProgName = return "cocurry"

-- | The value of an environment variable, or `""` if it is not set.
getEnv :: String -> IO String
getEnv name = primGetEnv name

-- | Whether paths are written with `/`. The file actions take such paths on every system.
isPosix :: Bool
isPosix = True

-- | The opposite of `isPosix`.
isWindows :: Bool
isWindows = not isPosix

primGetArgs :: IO [String]
primGetArgs external

primGetEnv :: String -> IO String
primGetEnv external
