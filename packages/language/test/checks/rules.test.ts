import assert from 'node:assert/strict';
import { analyse, check, checkFix } from '../support/fixtures.js';

describe('inductive sequentiality', () => {
  it('finds a tree at any argument and depth', () => {
    check(`
      f _ [] = 0
      f True (_:_) = 1
      f False (_:_) = 2
      g (Just (_, False)) = 0
      g (Just (False, True)) = 1
      g (Just (True, True)) = 2
      g Nothing = 3
    `);
  });

  it('names the rules and the argument that conflict', () => {
    const [conflict] = check('«not-inductively-sequential:fac» 0 = 1\nfac n = n * fac (n - 1)');
    assert.match(conflict.message, /Rule 1, `fac 0`, needs argument 1, but rule 2, `fac n`, does not/);
    assert.deepEqual(conflict.related.map(({ range }) => range.start.line), [0, 1]);
  });

  it('covers local functions, methods and `fcase`', () => {
    check(`
      f = g where { «not-inductively-sequential:g» [] = 0; g _ = 1 }
      data T = A | B
      instance Eq T where { A «not-inductively-sequential:==» A = True; _ == _ = False }
      h x = «not-inductively-sequential:fcase» x of { [] -> 0; _ -> 1; «overlapping-rules:y» -> length y }
    `);
  });

  it('points out variants at the later rule', () => {
    const [overlap] = check('pick x = 0\n«overlapping-rules:pick y» = 1');
    assert.equal(overlap.severity, 'info');
    assert.equal(overlap.related[0].range.start.line, 0);
    assert.match(check('same x x = True\n«overlapping-rules:same _ _» = False')[0].message, /repeated variable/);
  });

  it('claims nothing of functional patterns', () => {
    check('f (_ ++ [x]) = x\nf [] = 0');
  });
});

describe('missing patterns', () => {
  it('are listed as calls', () => {
    const [ofData, ofStrings] = check('«missing-patterns:f» (Just True) = 1\n«missing-patterns:g» "" = 1');
    assert.match(ofData.message, /`f Nothing` or `f \(Just False\)`/);
    assert.match(ofStrings.message, /`g \(_:_\)`/);
    assert.match(check('«missing-patterns:g» "b" = 1')[0].message, /`g "a"`/);
  });

  it('are a hint with an assumption, and nothing with a default rule', () => {
    const severities = text => analyse(text).diagnostics.map(({ code, severity }) => `${severity} ${code}`);
    assert.deepEqual(severities('f (_:xs) = f xs\nf _ ~> {True}'), ['hint missing-patterns']);
    assert.deepEqual(severities('f ys = case ys of _:xs -> f xs\nf _ ~> {True}'), ['hint missing-patterns']);
    assert.deepEqual(severities("f [] = 0\nf'default _ = 1"), []);
  });

  it('have a fix that keeps the layout', () => {
    checkFix('f True = 1\ng = 2', /missing/, 'f True = 1\nf False = failed\ng = 2');
    checkFix('f = g\n  where g [] = 1', /missing/, 'f = g\n  where g [] = 1\n        g (_:_) = failed');
    checkFix('f x = case x of { True -> 1 }', /missing/, 'f x = case x of { True -> 1; False -> failed }');
    checkFix('True & _ = 1', /missing/, 'True & _ = 1\nFalse & _ = failed');
  });
});

describe('the rules of a function', () => {
  it('have one arity', () => {
    check('f [] = 0\n«rule-arity:f (_:_) _» = 1\ng = h where { h x = x; «rule-arity:h» = id }');
  });

  it('stand together, but for their own assumptions', () => {
    check('f [] = True\ng = 1\n«separated-rules:f» (_:_) = False\nh [] = True\nh _ ~> {True}\nh (_:xs) = h xs');
  });
});

describe('a case', () => {
  it('warns of branches that cannot be reached, minding guards', () => {
    check(`
      f x = case x of { True -> 0; False -> 1; «unreachable-branch:_» -> 2 }
      g x = case x of { n | n > 0 -> 0; 0 -> 1; _ -> 2 }
      h x = «missing-patterns:case» x of Just y -> y
    `);
  });
});

describe('OPTIONS_FRONTEND', () => {
  const program = 'f (Just 0) = 1\nf (Just _) = 2\nc = 0\nc = 1';
  const codes = options => analyse(`{-# OPTIONS_FRONTEND ${options} #-}\n${program}`).diagnostics.map(({ code }) => code);

  it('turns warnings off by flag or by code', () => {
    assert.deepEqual(codes('-Wno-incomplete-patterns'), ['not-inductively-sequential', 'overlapping-rules']);
    assert.deepEqual(codes('-Wno-overlapping'), ['missing-patterns']);
    assert.deepEqual(codes('-Wno-incomplete-patterns -Wno-overlapping'), []);
    assert.deepEqual(codes('-Wnone -Woverlapping-rules'), ['overlapping-rules']);
  });

  it('never hides an error', () => {
    check('{-# OPTIONS_FRONTEND -Wnone -Wno-unknown-name #-}\nf = «unknown-name:g»');
  });

  it('can ask for signatures, a case mode, and warnings as errors', () => {
    check('{-# OPTIONS_FRONTEND «warnings-as-errors:-Werror» #-}\n«missing-signature:f» = True');
    check('{-# OPTIONS_FRONTEND --case-mode=haskell #-}\ndata T = «case-mode:a»\nf «case-mode:X» = X');
  });
});
