-- SYNTAX TEST "source.curry" "assumptions, cyclic terms and goals"

and _ ~> {True}
-- <--- entity.name.function.curry
--  ^ variable.language.wildcard.curry
--    ^^ keyword.control.assumption.curry
--        ^^^^ variable.other.enummember.curry
all _ _ ⇝ {True}
--      ^ keyword.control.assumption.curry
depth _ ~> {-1}
--           ^ constant.numeric.curry - comment.block.curry
check = ones ~> 1
--           ^^ keyword.operator.curry - keyword.control.assumption.curry
word = a:y {y -> b:y}
--       ^ meta.name.curry
--          ^ entity.name.label.curry
?- accept x where x free
-- <-- keyword.control.goal.curry
--          ^^^^^ keyword.other.curry
--                  ^^^^ keyword.other.curry
other = a ?- b
--        ^^ keyword.operator.curry
