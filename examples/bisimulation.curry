-- Two states are bisimilar if they look the same, and each can match every move of the other
-- with a move to a state that is again bisimilar.
--
-- The definition is circular, and the program is just that definition.

{-# OPTIONS_FRONTEND -Wno-incomplete-patterns #-}

-- Three vending machines. The first two let you choose your drink after you pay.
-- The third chooses for you, as it takes the coin.
data State
  = Idle | Paid | Tea | Coffee
  | Morning | PaidEarly | Evening | PaidLate | TeaEarly | CoffeeEarly | TeaLate | CoffeeLate
  | Ready | TeaOnly | CoffeeOnly | TeaServed | CoffeeServed

--- The states that a state can move to, one for each value.
move :: State -> State
move Idle         = Paid
move Paid         = Tea ? Coffee
move Tea          = Idle
move Coffee       = Idle
move Morning      = PaidEarly
move PaidEarly    = TeaEarly ? CoffeeEarly
move TeaEarly     = Evening
move CoffeeEarly  = Evening
move Evening      = PaidLate
move PaidLate     = TeaLate ? CoffeeLate
move TeaLate      = Morning
move CoffeeLate   = Morning
move Ready        = TeaOnly ? CoffeeOnly
move TeaOnly      = TeaServed
move CoffeeOnly   = CoffeeServed
move TeaServed    = Ready
move CoffeeServed = Ready

--- The drink that a state serves. Most serve none.
drink :: State -> String
drink Tea          = "tea"
drink TeaEarly     = "tea"
drink TeaLate      = "tea"
drink TeaServed    = "tea"
drink Coffee       = "coffee"
drink CoffeeEarly  = "coffee"
drink CoffeeLate   = "coffee"
drink CoffeeServed = "coffee"

bisimilar :: State -> State -> Bool
bisimilar s t = findall (drink s) == findall (drink t)
  && all (\s' -> any (\t' -> bisimilar s' t') ts) ss
  && all (\t' -> any (\s' -> bisimilar s' t') ss) ts
 where
  ss = findall (move s)
  ts = findall (move t)

-- A pair that comes round again is bisimilar, unless something else tells its states apart.
bisimilar _ _ ~> {True}

?- bisimilar Idle Morning

?- bisimilar Idle Ready

-- Which states behave like `Paid`?
?- solve (bisimilar Paid state)
