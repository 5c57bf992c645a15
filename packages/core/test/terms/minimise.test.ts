import assert from 'node:assert/strict';
import { canonicalKey, minimise, printTerm } from '../../src/terms/index.js';
import { bisimilar, graphs, holds, plainSymbols, reachable, ring, term } from './arbitrary-terms.js';

describe('minimise', () => {
  const check = (input, expected) => assert.equal(printTerm(minimise([term(input)])[0]), expected);

  it('rolls a prefix into its cycle and shortens the period', () => {
    check('1:2:y {y -> 1:2:y}', 'y {y -> 1:2:y}');
    check('0:1:2:y {y -> 1:2:1:2:y}', '0:y {y -> 1:2:y}');
    check('s {s -> Node t 1 s, t -> Node s 1 t}', 'y {y -> Node y 1 y}');
  });

  it('tells a character from a constructor or number of the same name', () => {
    check("(A,'A',1,'1')", "(A,'A',1,'1')");
  });

  it('keeps each term and leaves no two equivalent nodes', () => {
    const unary = [['constructor', 'G', 1], ['constructor', 'G', 1], ['constructor', 'H', 1]];
    for (const symbols of [plainSymbols, unary, [['constructor', 'F', 2], ['constructor', 'E', 2]]]) {
      holds(graphs(symbols, 14), roots => {
        const minimal = minimise(roots);
        const nodes = reachable(minimal);
        return roots.every((root, index) => bisimilar(root, minimal[index]))
          && nodes.every(one => nodes.every(other => one === other || !bisimilar(one, other)));
      });
    }
  });

  it('leaves its input alone', () => {
    const input = term('y {y -> 1:1:y}');
    minimise([input]);
    assert.equal(printTerm(input), 'y {y -> 1:1:y}');
  });

  it('handles a long cycle whose cells differ only far ahead', () => {
    const [minimal] = minimise([ring(200_000, index => index % 100_000 === 99_999 ? 2 : 1)]);
    assert.equal(printTerm(minimal, { maxLength: Infinity }), `y {y -> ${'1:'.repeat(99_999)}2:y}`);
  });
});

describe('canonicalKey', () => {
  const keyOf = (roots, fixed = []) => canonicalKey(minimise(roots), new Set(fixed));
  const check = (left, right, fixed, expected) =>
    assert.equal(keyOf(left.map(term), fixed) === keyOf(right.map(term), fixed), expected);

  it('ignores the names of variables, but not which are the same', () => {
    check(['(_a,_b)', '_a'], ['(_b,_c)', '_b'], [], true);
    check(['(_a,_b)', '_a'], ['(_a,_b)', '_b'], [], false);
    check(['(_a,_a)'], ['(_a,_b)'], [], false);
  });

  it('keeps fixed names apart', () => {
    check(['x'], ['z'], ['x', 'z'], false);
    check(['x'], ['_a'], ['x'], false);
  });

  it('is equal exactly for equivalent terms', () => {
    const fixed = ['u', 'v', 'w'];
    holds(graphs(plainSymbols), ([left, right]) =>
      (keyOf([left], fixed) === keyOf([right], fixed)) === bisimilar(left, right));
  });
});
