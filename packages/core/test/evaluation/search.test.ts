import assert from 'node:assert/strict';
import { check, program } from './support.js';

describe('fair search', () => {
  const text = `
import Debug.Trace
data Nat = Z | S Nat
spin n = spin (n + 1)
rightward = Z ? S rightward
leftward = S leftward ? Z
bush n = bush (n + 1) ? bush (n + 2)
walk s = walk (mod (s * 2) 101) ? walk (mod (s + 1) 101) ? (s =:= 57 &> "there")
knot = knot + 1
count n = if n == 0 then 0 else count (n - 1)
`;
  check(text, `
    spin 0 ? 42                  ==> 42 ... answers
    length (findall (spin 0)) ? 42 ==> 42 ... answers
    knot ? 42                    ==> 42 ... answers
    bush 0 ? 42                  ==> 42 ... answers
    walk 1                       ==> "there" ... answers
    leftward                     ==> Z ... answers
  `, { maxAnswers: 1, untraced: true });

  const run = program(text);
  it('is complete when the last answer that is wanted is the last', () => {
    assert.equal(run('1 ? 2', { maxAnswers: 2 }).ending, 'complete');
    assert.equal(run('1 ? 2 ? 3', { maxAnswers: 2 }).ending, 'answers');
  });

  it('shows every kind of answer when one kind is endless', () => {
    const { texts } = run('(False ? True, rightward)', { maxAnswers: 20 });
    assert.ok(texts.includes('(True,Z)') && texts.includes('(True,S Z)'));
  });

  it('does deterministic work once for all branches', () => {
    const { texts, output } = run('let n = trace "once" 10 in (1 ? 2 ? 3) + n');
    assert.deepEqual([texts, output], [['11', '12', '13'], 'once\n']);
  });

  it('does so for an encapsulated search too', () => {
    const { texts, output } = run('let n = length (findall (trace "once" (1 ? 1))) in (1 ? 2) + n');
    assert.deepEqual([texts, output], [['3', '4'], 'once\n']);
  });

  it('finds every answer once when branches take turns', () => {
    const { texts, ending } = run('let n = anyOf [1 .. 40] in count (n * 5000) + n');
    assert.deepEqual([texts.map(Number).sort((a, b) => a - b), ending], [Array.from({ length: 40 }, (_, n) => n + 1), 'complete']);
  });
});

describe('findall', () => check(`
data Colour = Red | Green | Blue
edge 1 = 2
edge 1 = 3
edge 2 = 3
warm Red = True
from n = n ? from (n + 1)
nothing = failed
ones = 1 : ones
`, `
  findall (edge 1)                                  ==> [2,3]
  findall (1 ? 1)                                   ==> [1,1]
  findall nothing                                   ==> []
  take 3 (findall (from 0))                         ==> [0,1,2]
  findall (0 ? 1, 2 ? 3)                            ==> [(0,2),(0,3),(1,2),(1,3)]
  let s = 1 ? 2 in findall (edge s)                 ==> [2,3] | [3]
  let s = 1 ? 2 in findall (0 ? s ? 5)              ==> [0,1,5] | [0,2,5]
  findall (let s = 1 ? 2 in findall (edge s))       ==> [[2,3],[3]]
  findall (warm c)                                  ==> {c = Red} [True] | {c = Green} [] | {c = Blue} []
  findall (edge n)                                  ==> {n = 1} [2,3] | {n = 2} [3]
  (findall (edge n), n =:= 7)                       ==> {n = 7} ([],True)
  findall (let c free in warm c &> c)               ==> [Red]
  findall (n + 1) =:= ns & n =:= 1                  ==> {n = 1, ns = [2]} True
  findall (ones ? [])                               ==> [y,[]] {y -> 1:y}
  let fs = findall ((+) 1 ? (*) (2 + 3)) in map ($ 10) fs ==> [11,50]
  let xs = findall (1 ? 2 ? 3) in (True ? False, xs) ==> (True,[1,2,3]) | (False,[1,2,3])
`));

describe('deep and long evaluation', () => check(`
depth n = if n == 0 then 0 else 1 + depth (n - 1)
total acc n = if n == 0 then acc else total (acc + n) (n - 1)
data Nested a = Flat a | Nest (Nested [a]) deriving (Eq, Show)
nest :: Show a => Int -> a -> String
nest n x = if n == 0 then show x else nest (n - 1) [x]
`, `
  depth 200000                                ==> 200000
  total 0 1000000                             ==> 500000500000
  foldr (+) 0 [1 .. 100000]                   ==> 5000050000
  foldl (flip (:)) [] [1 .. 100000] == []     ==> False
  [1 .. 100000] =:= [1 .. 100000]             ==> True
  foldr (&) True (replicate 100000 True)      ==> True
  length (findall (anyOf [1 .. 50000]))       ==> 50000
  length (nest 30 ())                         ==> 62
  Nest (Nest (Flat [[1]])) == Nest (Nest (Flat [[1]])) ==> True
`, { untraced: true }));
