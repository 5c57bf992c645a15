-- A Büchi automaton reads an infinite word. It accepts the word if it has a run
-- that passes through an accepting state again and again.
--
-- This one accepts the words in which, from some point on, every A is directly followed by a B.

{-# OPTIONS_FRONTEND -Wno-incomplete-patterns -Wno-overlapping #-}

data Letter = A | B

data State = Waiting | Settled | Owing

--- The transitions. Rules that overlap are a choice: the automaton guesses when to settle.
step :: State -> Letter -> State
step Waiting A = Waiting
step Waiting B = Waiting
step Waiting B = Settled
step Settled A = Owing
step Settled B = Settled
step Owing   B = Settled

--- Follows a run. An assumption can have patterns: only a cycle through `Settled` counts.
accepts :: State -> [Letter] -> Bool
accepts Waiting (letter:rest) = accepts (step Waiting letter) rest
accepts Settled (letter:rest) = accepts (step Settled letter) rest
accepts Owing   (letter:rest) = accepts (step Owing letter) rest

accepts Settled _ ~> {True}
accepts Waiting _ ~> {False}

-- Each answer is the verdict on one kind of run. The word is accepted if True is among them.
?- accepts Waiting (A:A:y) {y -> B:A:y}

?- accepts Waiting y {y -> A:A:B:y}

-- With a free variable for the word, CoCurry makes up words that are accepted.
?- accepts Settled word
