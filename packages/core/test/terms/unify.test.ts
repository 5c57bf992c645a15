import assert from 'node:assert/strict';
import fc from 'fast-check';
import {
  areEquivalent, compose, minimise, printTerm, replaceAt, substitute, subtermAt, unify,
} from '../../src/terms/index.js';
import { bisimilar, graphs, holds, plainSymbols, ring, term } from './arbitrary-terms.js';

const substitutions = graphs(plainSymbols).map(([u, v]) => new Map([['u', u], ['v', v]]));

describe('areEquivalent', () => {
  it('agrees with the definition of bisimulation', () => {
    holds(graphs(plainSymbols), ([left, right]) => areEquivalent(left, right) === bisimilar(left, right));
  });

  it('compares long cycles of different lengths', () => {
    assert.ok(areEquivalent(ring(100_000, () => 1), ring(100_001, () => 1)));
    assert.ok(!areEquivalent(ring(100_000, () => 1), ring(100_001, index => index === 100_000 ? 2 : 1)));
  });
});

describe('unify', () => {
  function check(left, right, expected) {
    const unifier = unify(term(left), term(right));
    const printed = unifier && [...unifier].map(([name, value]) => `${name} = ${printTerm(minimise([value])[0])}`);
    assert.deepEqual(printed?.sort(), expected);
  }

  it('has no occurs check', () => {
    check('x', '1:x', ['x = y {y -> 1:y}']);
    check('(as,bs)', '(1:bs,2:as)', ['as = y {y -> 1:2:y}', 'bs = y {y -> 2:1:y}']);
  });

  it('binds variables inside cycles', () => {
    check('y {y -> p:q:y}', 'y {y -> 1:2:1:2:y}', ['p = 1', 'q = 2']);
    check('y {y -> p:q:y}', 'y {y -> 1:2:3:y}', undefined);
  });

  it('gives a unifier that unifies and is idempotent', () => {
    holds(graphs(plainSymbols), ([left, right]) => {
      const unifier = unify(left, right);
      fc.pre(unifier !== undefined);
      const unified = substitute(unifier, left);
      return bisimilar(unified, substitute(unifier, right)) && bisimilar(unified, substitute(unifier, unified));
    });
  });

  it('finds a unifier whenever there is one, and a more general one', () => {
    holds(graphs(plainSymbols), substitutions, ([left, right], other) => {
      const instance = substitute(other, left);
      fc.pre(bisimilar(instance, substitute(other, right)));
      return bisimilar(substitute(other, substitute(unify(left, right), left)), instance);
    });
  });
});

describe('substitutions', () => {
  it('replace all variables at once', () => {
    const swap = new Map([['u', term('v')], ['v', term('G u')]]);
    assert.equal(printTerm(substitute(swap, term('y {y -> u:v:y}'))), 'y {y -> v:G u:y}');
  });

  it('compose as applying one after the other', () => {
    holds(graphs(plainSymbols), substitutions, substitutions, ([input], second, first) =>
      bisimilar(substitute(compose(second, first), input), substitute(second, substitute(first, input))));
  });
});

describe('positions', () => {
  const stream = term('y {y -> 1:2:y}');

  it('lead round cycles', () => {
    assert.equal(subtermAt(stream, [1, 1, 1, 0]).name, '2');
    assert.equal(subtermAt(stream, [0, 0]), undefined);
  });

  it('are replaced in one lap only', () => {
    assert.equal(printTerm(replaceAt(stream, [1, 1, 0], term('9'))), '1:2:9:y {y -> 2:1:y}');
    assert.equal(printTerm(replaceAt(stream, [], term('9'))), '9');
    assert.equal(replaceAt(stream, [2], term('9')), undefined);
    assert.equal(printTerm(stream), 'y {y -> 1:2:y}');
  });
});
