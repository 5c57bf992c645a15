import System.Console.GetOpt
import System.Environment

data Flag = Quiet | Size String | Sign (Maybe String) | Word String

flags :: [OptDescr Flag]
flags =
  [ Option "q" ["quiet"] (NoArg Quiet) "say less\nor nothing"
  , Option "sn" ["size"] (ReqArg Size "N") "how many"
  , Option "g" ["sign", "sizes"] (OptArg Sign "S") ""
  ]

parse :: String -> ([Flag], [String], [String])
parse = getOpt Permute flags . words

?- parse "a -qs1 - -n 2 b"                      -- => ([Quiet,Size "1",Size "2"],["a","-","b"],[])
?- parse "--q --size 1 --size= --size=a=b"      -- => ([Quiet,Size "1",Size "",Size "a=b"],[],[])
?- parse "-g a -gq --sign=c"                    -- => ([Sign Nothing,Sign (Just "q"),Sign (Just "c")],["a"],[])
?- parse "-q -- -q"                             -- => ([Quiet],["-q"],[])
?- parse "-xq"                                  -- => ([Quiet],[],["unrecognized option `-x'\n"])
?- parse "-s"                                   -- => ([],[],["option `-s' requires an argument N\n"])
?- parse "--quiet=1"                            -- => ([],[],["option `--quiet' doesn't allow an argument\n"])
?- let (_, _, [text]) = parse "--si" in map (take 26) (lines text)
-- => ["option `--si' is ambiguous","  -s N, -n N  --size=N    ","  -g[S]       --sign[=S], "]
?- getOpt RequireOrder flags ["-q", "a", "-q"]  -- => ([Quiet],["a","-q"],[])
?- getOpt (ReturnInOrder Word) flags ["a", "-q", "--", "-q"] -- => ([Word "a",Quiet,Word "-q"],[],[])
?- getOpt' Permute flags ["--loud=1", "-x"]     -- => ([],[],["--loud=1","-x"],[])
?- lines (usageInfo "Use:" (take 1 flags))      -- => ["Use:","  -q  --quiet  say less","               or nothing"]
?- getOpt Permute flags <$> getArgs             -- => ([Quiet],["a"],[])
?- (,) <$> getProgName <*> getEnv "COLOUR"      -- => ("cocurry","red")
?- (isPosix, isWindows)                         -- => (True,False)
