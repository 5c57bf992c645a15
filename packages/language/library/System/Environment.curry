-- | What a program knows of its surroundings. These are the same on every machine: no arguments and no variables.
module System.Environment (getArgs, getProgName, getEnv, isPosix, isWindows) where

-- | The arguments of the program. A goal has none.
getArgs :: IO [String]
getArgs = return []

-- | The name under which the program runs.
getProgName :: IO String
getProgName = return "cocurry"

-- | The value of an environment variable, or `""` if it is not set. A goal sees none as set.
getEnv :: String -> IO String
getEnv _ = return ""

-- | Whether paths are written with `/`. The file actions take such paths on every system.
isPosix :: Bool
isPosix = True

-- | The opposite of `isPosix`.
isWindows :: Bool
isWindows = not isPosix
