-- SYNTAX TEST "source.curry" "comments, literals and names"

{- outer {- inner -} still -} after
--                   ^^^^^ comment.block.curry
--                            ^^^^^ - comment.block.curry
arrow = a --> b
--        ^^^^^ comment.line.double-dash.curry
bar = a |-- b
--      ^^^ keyword.operator.curry
--          ^ - comment.line.double-dash.curry
doc = 1 --- One.
--      ^^^^^^^^ comment.line.documentation.curry

numbers = [0x1F, 0o17, 0b11, 1.5e-3, 1..2, x1]
--         ^^^^ constant.numeric.curry
--               ^^^^ constant.numeric.curry
--                     ^^^^ constant.numeric.curry
--                           ^^^^^^ constant.numeric.curry
--                                    ^^ keyword.operator.curry
--                                         ^^ meta.name.curry - constant.numeric.curry
chars = f' 'a' '"' '\'' x
--      ^^ meta.name.curry
--         ^^^ string.quoted.single.curry
--                  ^^ constant.character.escape.curry
--                      ^ meta.name.curry - string.quoted.double.curry
text = "a\"-- \SOH\q" done
--       ^^ constant.character.escape.curry
--         ^^ string.quoted.double.curry - comment.line.double-dash.curry
--            ^^^^ constant.character.escape.curry
--                ^^ invalid.illegal.escape.curry
--                    ^^^^ - string.quoted.double.curry
gap = "one \
      \two" done
--     ^^^ string.quoted.double.curry
--          ^^^^ - string.quoted.double.curry
open = "never closed
closed = 1
-- <------ entity.name.function.curry - string.quoted.double.curry

names = Data.List.sort `on` iffy where' [A..B] größe
--      ^^^^^^^^^^ entity.name.namespace.curry
--                     ^^^^ keyword.operator.infix.curry
--                          ^^^^ meta.name.curry
--                               ^^^^^^ meta.name.curry
--                                       ^ variable.other.enummember.curry
--                                        ^^ keyword.operator.curry
--                                             ^^^^^ meta.name.curry
choice = if a then fcase b of _ -> 1 else let c = 2 in c
--       ^^ keyword.control.curry
--                 ^^^^^ keyword.control.curry
--                                        ^^^ keyword.other.curry
