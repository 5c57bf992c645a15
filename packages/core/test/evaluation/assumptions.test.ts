import assert from 'node:assert/strict';
import { check, program } from './support.js';

describe('cyclic values', () => check(`
data Rose = Rose Int [Rose] deriving Eq
threes = 3 : 3 : threes
ring n = cycle (replicate n 1)
`, `
  threes                                     ==> y {y -> 3:y}
  ring 70 == ring 71                         ==> True
  ring 70 =:= ring 71                        ==> True
  ring 70 == cycle (replicate 99 1 ++ [2])   ==> False
  let r = ring 50 in (r == r, r == tail r, r) ==> (True,True,y) {y -> 1:y}
  (r {r -> Rose 1 [r, r]}) == (s {s -> Rose 1 [s, t], t -> Rose 1 [t, s]}) ==> True
`));

describe('closing', () => check(`
every p (x:xs) = p x && every p xs
every _ [] = True
every _ _ ~> {True}
mapped f (x:xs) = f x : mapped f xs
mapped _ _ ~> {_}
tails (_:xs) = tails xs
tails xs ~> {xs}
powers m n = n : powers m (mod (2 * n) m)
powers _ _ ~> {_}
coins = (0 ? 1) : coins
coins ~> {_}
toss x = x ? negate x
`, `
  every odd (cycle [1,3])                                ==> True
  every odd (cycle [1,3] ++ failed) && every odd [1,2]   ==> False
  every (< 100) (cycle [1 .. 99])                        ==> True
  every (< 100) (cycle [1 .. 100])                       ==> False
  every (> 0) (map (+ 1) (filter even (cycle [1 .. 90]))) ==> True
  every (< 7) (iterate (\\n -> mod (n + 3) 7) 0)          ==> True
  every (< 70) (iterate (\\n -> mod (n + 3) 70) 0)        ==> True
  every (> 0) (powers 101 1)                             ==> True
  every (> 0) (mapped (+ 1) (powers 101 1))              ==> True
  every (every odd) (cycle [cycle [1], cycle [3,5]])     ==> True
  powers 12 1                                            ==> 1:2:y {y -> 4:8:y}
  mapped even (cycle [1 .. 60])                          ==> y {y -> False:True:y}
  tails (map (* 2) (0 : cycle [1,2]))                    ==> y {y -> 2:4:y} | y {y -> 4:2:y}
  findall (tails (cycle "ab"))                           ==> [y,'b':y] {y -> 'a':'b':y}
  take 2 coins                                           ==> [0,0] | [1,1] | [0,1] | [1,0]
  take 2 (mapped toss (repeat 1))                        ==> [1,1] | [-1,-1] | [1,-1] | [-1,1]
  every (> 0) [1 ..]                                     ==> ... time
`));

describe('guesses', () => check(`
top (x:xs) = max x (top xs)
top (x:_) ~> {x}
parity (x:xs) = x /= parity xs
parity _ ~> {False}
prefix (x:xs) = x : take 2 (prefix xs)
prefix _ ~> {[]}
next 0 = 1
next 1 = 0 ? 2
next 2 = 2
next 3 = 4
safe bad s = s /= bad && and (findall (safe bad (next s)))
safe _ _ ~> {True}
data Mode = On | Off
blink On = blink Off
blink Off = blink On
blink On ~> {"on"}
stay b = stay b
stay True ~> {1}
stay False ~> {2}
flips b = flips (not b)
flips _ ~> {0}
`, `
  top (cycle [2,7,1,8])                 ==> 8
  top (cycle ([1 .. 20] ++ [3]))        ==> 20
  parity (cycle [True, True])           ==>
  parity (cycle [True, False, True])    ==> False
  parity (True : cycle [False])         ==> True
  prefix (cycle [1,2])                  ==> [1,2,1]
  (safe 2 0, safe 5 0, safe 5 3)        ==> (False,True,True)
  stay b                                ==> {b = True} 1 | {b = False} 2
  flips b                               ==> {b = True} 0 | {b = False} 0
  blink Off                             ==> "on"
`));

describe('an assumption takes no answer away', () => check(`
walk junk (_:xs) = walk (junk + 1) xs
walk _ [] = "end"
walk _ _ ~> {"cycle"}
again n junk = if n == 0 then "end" else again (n - 1) junk
again _ _ ~> {"cycle"}
stream junk = 1 : stream (spoil junk)
stream _ ~> {_}
spoil 0 = failed
spoil 1 = error "evaluated"
spoil 2 = spin 0
spoil 3 = 2 ^ (2 ^ 40)
spin n = spin (n + 1)
edge 4 = 5
alive s = s > 0 && and (findall (let t = edge s in not (null (findall (alive t)))))
alive _ ~> {True}
from n = n : from (n + 1)
from _ ~> {_}
`, `
  walk failed [1,1,1]                    ==> "end"
  again 3 (spin 0)                       ==> "end"
  map (take 3 . stream) [0, 1, 2, 3]     ==> [[1,1,1],[1,1,1],[1,1,1],[1,1,1]]
  alive 5                                ==> True
  length (take 3 (from x))               ==> 3
  walk x [1,1]                           ==> "end"
`));

describe('laps', () => {
  const run = program(`
bits = (0 ? 1) : bits
bits ~> {_}
flags b = 1 : flags (not b)
flags _ ~> {_}
grow = 1 : grow
grow ~> {[]}
top (x:xs) = max x (top xs)
top (x:_) ~> {x}
`);

  it('orders the answers', () => {
    const { answers, texts } = run('bits', { maxAnswers: 12 });
    assert.deepEqual(texts.slice(0, 2), ['y {y -> 0:y}', 'y {y -> 1:y}']);
    assert.deepEqual(answers.map(answer => answer.laps), [0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 2, 2]);
  });

  it('can be bounded, and the search then says that it was cut', () => {
    const { texts, ending } = run('bits', { unroll: 0 });
    assert.deepEqual([texts.length, ending], [2, 'unroll']);
  });

  it('keep the answer that binds nothing, where a comparison would narrow', () => {
    const { texts, ending } = run('take 3 (flags b)');
    assert.deepEqual([texts, ending], [['{b = True} [1,1,1]', '{b = False} [1,1,1]', '[1,1,1]'], 'complete']);
  });

  it('keep the lazy answer when a guess is revised for ever', () => {
    assert.deepEqual(run('take 6 grow', { maxAnswers: 1, polls: 200 }).texts, ['[1,1,1,1,1,1]']);
  });

  it('record the guesses that an answer rests on', () => {
    const [{ call, guess, revisedFrom, assumption }] = run('top (cycle [1,3])').answers[0].guesses;
    assert.deepEqual([call, guess, revisedFrom, assumption.line], ['top y {y -> 1:3:y}', '3', ['1'], 9]);
  });
});
