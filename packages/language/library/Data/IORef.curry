-- | Mutable variables, for use in actions.
module Data.IORef (IORef, newIORef, readIORef, writeIORef, modifyIORef) where

-- | A mutable variable. Its content is not evaluated when it is written.
external data IORef a

-- | Makes a variable with a first content.
newIORef :: a -> IO (IORef a)
newIORef content = primNewRef content

-- | The present content.
readIORef :: IORef a -> IO a
readIORef variable = primReadRef variable

-- | Replaces the content.
writeIORef :: IORef a -> a -> IO ()
writeIORef variable content = primWriteRef variable content

-- | Applies a function to the content.
modifyIORef :: IORef a -> (a -> a) -> IO ()
modifyIORef variable f = readIORef variable >>= \content -> writeIORef variable (f content)

primNewRef :: a -> IO (IORef a)
primNewRef external

primReadRef :: IORef a -> IO a
primReadRef external

primWriteRef :: IORef a -> a -> IO ()
primWriteRef external
