import assert from 'node:assert/strict';
import { parseGoal } from '../../src/syntax/index.js';
import { each, shapeOf, shapesOf } from './support.js';

describe('expressions', () => {
  each([
    ['f x (g y)', '(application f x (parenthesized (application g y)))'],
    ['a + b `div` M.c M.++ d', '(operator-chain a + b div M/c M/++ d)'],
    ['- f x * -2', '(operator-chain (negation (application f x)) * (negation 2))'],
    ['((+), (:), (,,), (), (Prelude..))', '(tuple + : (,,) (tuple) Prelude/.)'],
    ['(a + b *)', '(left-section (operator-chain a + b) *)'],
    ['(`div` 2)', '(right-section div 2)'],
    ['(- 1)', '(parenthesized (operator-chain (negation 1)))'],
    ['[1..n]', '(enumeration 1 n)'],
    ['[a,b..]', '(enumeration a b)'],
    ['[A..B]', '(enumeration A B)'],
    ['f.:g', '(operator-chain f .: g)'],
    ['[x | Just x <- a, let y = x, y]',
      '(comprehension x (bind-statement (name-pattern Just x) a) (let-statement (equation y x)) y)'],
    ['m >>= \\x _ -> a >> b', '(operator-chain m >>= (lambda x _ (operator-chain a >> b)))'],
    ['if a then b else c + d :: T', '(if a b (typed (operator-chain c + d) T))'],
    ['let x, y free in _', '(let (free x y) _)'],
    ['fcase a of { B | c -> d where e = 1 }', '(case a (branch B (right-side (guarded-body c d) (equation e 1))))'],
    ['f R { a = 1 } { M.b = 2 }', '(application f (record (record R (field a 1)) (field M/b 2)))'],
    ['a:y {y -> b:z, z -> y}',
      '(cyclic-term (operator-chain a : y) (cycle-binding y (operator-chain b : z)) (cycle-binding z y))'],
    ['take 2 y {y -> y}', '(cyclic-term (application take 2 y) (cycle-binding y y))'],
    ['a ~> b', '(operator-chain a ~> b)'],
    ['forall exists and as hiding', '(application forall exists and as hiding)'],
    ['a |-- b --> c', '(operator-chain a |-- b)'],
    ['a {- b {- c -} d -} e', '(application a e)'],
    ["f' 'a' constructor __proto__", "(application f' 97 constructor __proto__)"],
  ], (text, shape) => assert.deepEqual(shapesOf(`?- ${text}`), [`(goal ${shape})`]));
});

describe('literals', () => {
  each([
    ['007', { kind: 'integer', digits: '7' }],
    ['0xFFFFFFFFFFFFFFFFF', { kind: 'integer', digits: '295147905179352825855' }],
    ['0o17', { kind: 'integer', digits: '15' }],
    ['0B101', { kind: 'integer', digits: '5' }],
    ['2.5e-1', { kind: 'float', value: 0.25 }],
    ['1e3', { kind: 'float', value: 1000 }],
    ["'\\''", { kind: 'character', code: 39 }],
    ["'\\DEL'", { kind: 'character', code: 127 }],
    ["'😀'", { kind: 'character', code: 0x1f600 }],
    ['"\\65\\&1\\x41\\o101\\^A\\SOH\\SO\\&H\\n\\\\"', { kind: 'string', text: 'A1AA\x01\x01\x0eH\n\\' }],
    ['"a\\\n  \\b -- {- “c”"', { kind: 'string', text: 'ab -- {- “c”' }],
  ], (text, value) => assert.deepEqual(parseGoal(text).declaration.expression.value, value));
});

describe('patterns', () => {
  each([
    ['xs@(x:_)', '(as-pattern xs (parenthesized-pattern (pattern-chain x : _)))'],
    ['~(a, [b])', '(lazy-pattern (tuple-pattern a (list-pattern b)))'],
    ['[-1, -2.5, "s"]', '(list-pattern -1 -2.5 "s")'],
    ['M.R { a = Just b }', '(record-pattern M/R (field a (name-pattern Just b)))'],
    ['(_ ++ [x])', '(parenthesized-pattern (pattern-chain _ ++ (list-pattern x)))'],
  ], (text, shape) => assert.deepEqual(shapesOf(`f ${text} = 1`), [`(equation (name-pattern f ${shape}) 1)`]));
});

describe('a goal given alone', () => {
  it('may have `?-` or not', () => {
    for (const text of ['f x where x free', ' ?- f x where x free']) {
      assert.equal(shapeOf(parseGoal(text).declaration), '(goal (application f x) (free x))');
    }
  });

  each([['', /Expected an expression/], ['(1', /never closed/], ['a, b', /&&/], ['data T', /keyword/]], (text, message) => {
    const { declaration, problems } = parseGoal(text);
    assert.equal(declaration.resembles, 'goal');
    assert.match(problems[0].message, message);
  });
});
