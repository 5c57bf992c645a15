import assert from 'node:assert/strict';
import { check, checkFix } from '../support/fixtures.js';

const rules = 'every [] = True\nevery (x:xs) = x && every xs\n';

describe('an assumption', () => {
  it('may be about an own or an imported function, and use its variables', () => {
    check(`${rules}every (x:_) ~> {x, _}\nmap _ _ ~> {_}\n_ ++ _ ~> {_}`);
    check('import Lib\nevery _ ~> {True}', { 'Lib.curry': rules });
  });

  it('is about a function with rules', () => {
    check(`
      «assumption-head:Just» _ ~> {Nothing}
      «assumption-head:show» _ ~> {""}
      «assumption-head:_ : _» ~> {[]}
      «unknown-name:nothing» _ ~> {True}
    `);
  });

  it('gives all the arguments, or gets a fix', () => {
    check(`${rules}«assumption-arity:every» ~> {True}`);
    checkFix(`${rules}every (_:_) _ ~> {True}`, /Change/, `${rules}every (_:_) ~> {True}`);
    checkFix('(++) [] ~> {_}', /Change/, '(++) [] _ ~> {_}');
  });

  it('has constructor patterns, and guesses over their variables', () => {
    check(`${rules}every («assumption-pattern:tail xs») ~> {True}\nevery [x, «assumption-pattern:x»] ~> {x}`);
    check(`${rules}every _ ~> {«unknown-name:x»}`);
  });

  it('has a guess, and each once', () => {
    check(`${rules}every _ ~> «assumption-empty:{}»`);
    check(`${rules}every (x:_) ~> {x}\nevery (y:_) ~> {«assumption-duplicate:y»}\nevery (_:y:_) ~> {y}`);
    checkFix(`${rules}every _ ~> {True, (True)}`, /Remove/, `${rules}every _ ~> {True}`);
  });

  it('is never used if the function cannot recur', () => {
    check('twice x = x + x\n«assumption-never-used:twice» _ ~> {0}\n«assumption-never-used:id» _ ~> {_}');
    check('f x = g x\ng x = h where h = f x\nf _ ~> {True}');
    check('data T = T T\ninstance Eq T where (==) = same\nsame (T x) (T y) = x == y\nsame _ _ ~> {True}');
  });

  it('is never used if no rule matches its patterns', () => {
    const [warning] = check('f (_:xs) = f xs\n«assumption-never-used:f []» ~> {True}');
    assert.match(warning.message, /No rule of `f` matches/);
  });
});

describe('a cyclic term', () => {
  it('has a constructor in each cycle', () => {
    check('a = y {«cyclic-unguarded:y -> y»}\nb = y {«cyclic-unguarded:y -> (z)», z -> y}\nc = y {y -> z, z -> 1:y}');
  });

  it('defines each label once, and reaches it', () => {
    check('a = y {y -> 1:y, «duplicate-definition:y» -> 2:y}\nb = y {y -> 1:y, «unused-label:z» -> 2:z}');
  });
});
