-- | The Prelude's functions for building text.
module Text.Show (ShowS, shows, showChar, showString, showParen) where
