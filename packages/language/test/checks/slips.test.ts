import assert from 'node:assert/strict';
import { check, checkFix } from '../support/fixtures.js';

const quiet = '{-# OPTIONS_FRONTEND -Wno-incomplete-patterns -Wno-overlapping #-}\n';

describe('symbols without a `data` declaration', () => {
  it('are noticed in rules and in the goals that use them', () => {
    check(`${quiet}step 0 «undeclared-symbol:a» = 1\nstep 1 b = 0\n?- step 0 «undeclared-symbol:b»`);
    check(`${quiet}count («undeclared-symbol:a»:xs) = 1 + count xs\ncount (b:xs) = count xs`);
    check(`${quiet}step 0 «undeclared-symbol:tick» = 1\nstep 1 tock = 0\n?- step 0 «undeclared-symbol:tick»`);
  });

  it('get a declaration, above the comment and the signature', () => {
    checkFix('-- Steps.\nf :: x -> Int\nf a = 1\nf b = 0', /Declare/, 'data Letter = a | b\n\n-- Steps.\nf :: x -> Int\nf a = 1\nf b = 0');
    checkFix('word = [b, a, b]', /Declare/, 'data Letter = a | b\n\nword = [b, a, b]');
  });

  it('are noticed where the declaration lacks one', () => {
    check(`${quiet}data Letter = a | b\nstep 0 a = 1\nstep 1 «undeclared-symbol:c» = 0`);
  });

  it('are not seen in ordinary unused variables', () => {
    check('first (x:xs) ys = x\nfirst [] zs = 0\nsize [] n = 0\nsize (_:_) m = 1\nkeep a b = a');
  });

  it('include a misspelt constructor, which would match anything', () => {
    const text = `${quiet}data Light = Red | Green\ngo Red = False\ngo Gren = True`;
    checkFix(text, /Change/, text.replace('Gren', 'Green'));
  });
});

describe('`and` in a `let`', () => {
  it('is pointed out where it would define a function', () => {
    const text = 'f y = let x = 1\n          and y = 2\n      in x + y';
    check(text.replace('and', '«let-and:and»'));
    checkFix(text, /Remove/, text.replace('and ', ''));
    assert.equal(check(text.replace('and', '«let-and:and»').replace('f y', 'f z'))[0].severity, 'error');
    check('f = let and x y = x && y in and True False');
  });
});

describe('an undeclared name in a goal', () => {
  it('is a free variable', () => {
    check('?- xs ++ rest =:= list');
  });

  it('gets a warning if it is nearly a function, unless it is declared', () => {
    check('ones = 1:ones\n?- zip «misspelt-function:onse» x\n?- zip onse x where onse free');
  });

  it('is one error if it would have to be a function', () => {
    const errors = check('?- «unknown-name:lenght» []\n?- map «unknown-name:toUpper» "a"');
    assert.deepEqual(errors.map(({ fixes }) => fixes[0].title), ['Change to `length`', 'Import `Data.Char`']);
  });
});
