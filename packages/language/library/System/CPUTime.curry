-- | How long a goal has run.
module System.CPUTime (getCPUTime, getElapsedTime) where

-- | The milliseconds that the goal has been evaluated for, without those spent waiting for input.
getCPUTime :: IO Int
getCPUTime = primReadClock

-- | The same as `getCPUTime`.
getElapsedTime :: IO Int
getElapsedTime = primReadClock

primReadClock :: IO Int
primReadClock external
