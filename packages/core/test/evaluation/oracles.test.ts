/** Naive programs with assumptions, against algorithms that know nothing of them. */
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { program } from './support.js';

const run = program(`
import Data.List (sort, union)
successors graph s = snd (graph !! s)
label graph s = fst (graph !! s)

bisimilar g s t = label g s == label g t
  && all (\\u -> any (\\v -> bisimilar g u v) (successors g t)) (successors g s)
  && all (\\v -> any (\\u -> bisimilar g u v) (successors g s)) (successors g t)
bisimilar _ _ _ ~> {True}

reaches g s = label g s || any (reaches g) (successors g s)
reaches _ _ ~> {False}

avoids g s = not (label g s) && and (findall (avoids g (anyOf (successors g s))))
avoids _ _ ~> {True}

reachable g s = sort (foldr union [s] (map (reachable g) (successors g s)))
reachable _ _ ~> {[]}

distance g s = if label g s then 0 else foldr min 99 (map (\\t -> 1 + distance g t) (successors g s))
distance _ _ ~> {99}

data Formula = Marked | Not Formula | Eventually Formula | Always Formula
holds g Marked s = label g s
holds g (Not f) s = not (holds g f s)
holds g (Eventually f) s = holds g f s || any (holds g (Eventually f)) (successors g s)
holds g (Always f) s = holds g f s && any (holds g (Always f)) (successors g s)
holds _ (Eventually _) _ ~> {False}
holds _ (Always _) _ ~> {True}

data Tree = Tree Bool [Tree]
unfold g s = Tree (label g s) (map (unfold g) (successors g s))
unfold _ _ ~> {_}

trace moves q (letter:word) = q : trace moves (anyOf (moves !! q !! letter)) word
lasso (_:xs) = lasso xs
lasso xs ~> {xs}
visits seen (q:qs) = visits (q == 0 || seen) qs
visits seen _ ~> {seen}
accepts moves start word = visits False (lasso (trace moves start word))

combine (x:xs) (y:ys) = mod (x + y) 3 : combine xs ys
combine _ _ ~> {_}
sums n (x:xs) = n : sums (mod (n + x) 4) xs
sums _ _ ~> {_}
weave (x:xs) ys = x : weave ys xs
weave _ _ ~> {_}
skip (x:_:xs) = x : skip xs
skip _ ~> {_}
`);

function property(name, arbitrary, numRuns, test) {
  const options = { seed: 2026, numRuns: numRuns * Number(process.env.FUZZ ?? 1) };
  it(name, () => fc.assert(fc.property(arbitrary, test), options));
}

function valueOf(goal) {
  const { texts, ending } = run(goal);
  assert.deepEqual([texts.length, ending], [1, 'complete']);
  return texts[0];
}

const curry = value => JSON.stringify(value).replaceAll('true', 'True').replaceAll('false', 'False');
const range = count => Array.from({ length: count }, (_, index) => index);
const sized = (item, minLength, maxLength) => fc.array(item, { minLength, maxLength, size: 'max' });

/** Few nodes are marked, so that many are bisimilar and paths are long. */
const graphs = fc.integer({ min: 1, max: 14 }).chain(size => sized(fc.record({
  isMarked: fc.integer({ min: 0, max: 6 }).map(number => number === 3),
  next: sized(fc.nat(size - 1), 0, 4).map(next => next.length === 1 ? [...next, size - 1] : next),
}), size, size));

function atEachState(graph, call) {
  const text = graph.map(({ isMarked, next }) => `(${curry(isMarked)},${curry(next)})`);
  return valueOf(`let g = [${text}] :: [(Bool, [Int])] in [${call} | s <- [0 .. ${graph.length - 1}]]`);
}

/** The distances from the start, by breadth-first search. */
function search(start, next) {
  const distances = new Map([[start, 0]]);
  for (const [node, distance] of distances) {
    for (const each of next(node)) if (!distances.has(each)) distances.set(each, distance + 1);
  }
  return distances;
}

function refinePartition(graph) {
  let blocks = graph.map(node => Number(node.isMarked));
  for (let round = 0; round < graph.length; round++) {
    const signatures = graph.map(({ next }, state) => `${blocks[state]} ${[...new Set(next.map(each => blocks[each]))].sort()}`);
    blocks = signatures.map(signature => signatures.indexOf(signature));
  }
  return blocks;
}

describe('tabled recursion', () => {
  const reached = (graph, state) => search(state, each => graph[each].next);
  const reachesMark = (graph, state) => [...reached(graph, state).keys()].some(each => graph[each].isMarked);

  property('finds bisimilarity as partition refinement does', graphs, 30, graph => {
    const blocks = refinePartition(graph);
    const expected = blocks.map(block => blocks.slice(0, 4).map(other => block === other));
    assert.equal(atEachState(graph, `map (bisimilar g s) [0 .. ${Math.min(3, graph.length - 1)}]`), curry(expected));
  });

  property('finds what graph search reaches', graphs, 30, graph => {
    const states = range(graph.length);
    assert.equal(atEachState(graph, 'reaches g s'), curry(states.map(state => reachesMark(graph, state))));
    assert.equal(atEachState(graph, 'avoids g s'), curry(states.map(state => !reachesMark(graph, state))));
    assert.equal(atEachState(graph, 'reachable g s'), curry(states.map(state => [...reached(graph, state).keys()].sort((a, b) => a - b))));
  });

  property('finds shortest paths', graphs, 20, graph => {
    const nearest = state =>
      Math.min(99, ...[...reached(graph, state)].filter(([each]) => graph[each].isMarked).map(([, steps]) => steps));
    assert.equal(atEachState(graph, 'distance g s'), curry(range(graph.length).map(nearest)));
  });

  property('nests least and greatest fixed points as iteration does', graphs, 20, graph => {
    const iterate = (start, step) => range(graph.length).reduce(values => graph.map(({ next }, state) =>
      step(state, next.some(each => values[each]))), graph.map(() => start));
    const always = inner => iterate(true, (state, later) => inner[state] && later);
    const eventually = inner => iterate(false, (state, later) => inner[state] || later);
    const not = inner => inner.map(value => !value);
    const expected = eventually(not(eventually(always(not(graph.map(node => node.isMarked))))));
    assert.equal(atEachState(graph, 'holds g (Eventually (Not (Eventually (Always (Not Marked))))) s'), curry(expected));
  });

  property('ties a tree into the graph that it unfolds', graphs, 20, graph => {
    const nodes = graph.map(({ isMarked, next }, state) => `n${state} -> Tree ${curry(isMarked)} [${next.map(each => `n${each}`)}]`);
    assert.equal(atEachState(graph, 'unfold g s'), valueOf(`[${range(graph.length).map(state => `n${state}`)}] {${nodes}}`));
  });
});

describe('shortest cycles', () => {
  const letters = (least, most) => sized(fc.nat(1), least, most);
  const automata = fc.integer({ min: 1, max: 3 })
    .chain(size => sized(sized(fc.uniqueArray(fc.nat(size - 1), { maxLength: 2 }), 2, 2), size, size));

  property('decide Büchi acceptance as a search for a lasso does', fc.tuple(automata, letters(0, 2), letters(1, 3)), 40, ([moves, stem, period]) => {
    const word = [...stem, ...period];
    const next = node => {
      const [state, position] = [node % 4, node >> 2];
      const following = position + 1 < word.length ? position + 1 : stem.length;
      return moves[state][word[position]].map(each => each + 4 * following);
    };
    const start = moves.length - 1;
    const isAccepted = [...search(start, next).keys()]
      .some(node => node % 4 === 0 && next(node).some(each => search(each, next).has(node)));
    const { texts, ending } = run(`accepts ${curry(moves)} ${start} (${curry(stem)} ++ cycle ${curry(period)})`, { unroll: 0 });
    assert.match(ending, /complete|unroll/);
    assert.equal(texts.includes('True'), isAccepted);
  });
});

describe('a cyclic answer', () => {
  const LENGTH = 400;
  const numbers = (least, most) => sized(fc.nat(3), least, most);
  const { stream } = fc.letrec(tie => ({
    stream: fc.oneof({ maxDepth: 3 },
      fc.tuple(numbers(0, 3), numbers(1, 7)).map(([stem, period]) => ({
        text: `${curry(stem)} ++ cycle ${curry(period)}`,
        at: index => stem[index] ?? period[(index - stem.length) % period.length],
      })),
      fc.tuple(tie('stream'), tie('stream')).map(([a, b]) => ({ text: `combine (${a.text}) (${b.text})`, at: index => (a.at(index) + b.at(index)) % 3 })),
      fc.tuple(tie('stream'), tie('stream')).map(([a, b]) => ({ text: `weave (${a.text}) (${b.text})`, at: index => (index % 2 ? b : a).at(index >> 1) })),
      tie('stream').map(a => ({ text: `skip (map (+ 1) (${a.text}))`, at: index => a.at(2 * index) + 1 })),
      tie('stream').map(a => {
        const sums = [0];
        return { text: `sums 0 (${a.text})`, at: index => {
          while (sums.length <= index) sums.push((sums.at(-1) + a.at(sums.length - 1)) % 4);
          return sums[index];
        } };
      })),
  }));

  property('unrolls to what lazy evaluation gives', stream, 60, ({ text, at }) => {
    const { answers, ending } = run(text);
    assert.deepEqual([answers.length, ending], [1, 'complete']);
    let cell = answers[0].value;
    for (let index = 0; index < LENGTH; index++, cell = cell.args[1]) {
      assert.equal(Number(cell.args[0].name), at(index));
    }
  });
});
