import Debug.Trace

?- let shared = trace "once" 1 in (shared + shared, const 0 (trace "never" 1))
-- => (2,0)
-- traces once
?- traceShow [1] (traceShowId 2) + length (traceId "three")
-- => 7
-- traces [1]
-- traces 2
-- traces three
?- let hello = traceIO "hello" in hello >> hello
-- => ()
-- traces hello
-- traces hello
?- assert True "unused" 1       -- => 1
?- assert False "broken" 1      -- raises broken
?- assertIO False "broken"      -- raises broken
