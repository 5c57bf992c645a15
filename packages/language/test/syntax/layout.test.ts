import assert from 'node:assert/strict';
import { each, shapesOf } from './support.js';

describe('layout means the same as braces', () => {
  each([
    ['f = a where a = 1\n            b = 2\ng = 3', '{ f = a where { a = 1; b = 2 }; g = 3 }'],
    ['f = let a = 1; b = 2 in a', 'f = let { a = 1; b = 2 } in a'],
    ['f = let\n  a = 1\n  in a', 'f = let { a = 1 } in a'],
    ['f = (do a, case b of C -> d, [do e])', 'f = (do { a }, case b of { C -> d }, [do { e }])'],
    ['f = if a then do b else do c', 'f = if a then do { b } else do { c }'],
    ['f = do\n  if a\n  then b\n  else c\n  d', 'f = do { if a then b else c; d }'],
    ['f = do\n  let a = 1\n      b = 2\n  let c = 3 in c', 'f = do { let { a = 1; b = 2 }; let { c = 3 } in c }'],
    ['f = do\n  a\n  where a = 1', 'f = do { a } where { a = 1 }'],
    ['f = case a of\n  B -> c\n where c = 1', 'f = case a of { B -> c } where { c = 1 }'],
    ['f = case a of\n  B -> c\n  where c = 1', 'f = case a of { B -> c where { c = 1 } }'],
    ['f = case case a of B -> c of D -> e', 'f = case case a of { B -> c } of { D -> e }'],
    ['f | a = case b of C -> d\n  | e = g', 'f | a = case b of { C -> d } | e = g'],
    ['f | case a of B -> c = d', 'f | case a of { B -> c } = d'],
    ['f = [a | let x, y free, let z = 1, b]', 'f = [a | let { x, y free }, let { z = 1 }, b]'],
    ['f = [case a of B -> c | d]', 'f = [case a of { B -> c } | d]'],
    ['f = (let g, h :: T in g, 1)', 'f = (let { g, h :: T } in g, 1)'],
    ['f = a where\ng = 1', 'f = a where {}; g = 1'],
    ['f = a\nwhere a = 1', 'f = a where { a = 1 }'],
    ['f = a\n  where a = 1\n  ?- f\ng =\n  2', 'f = a where { a = 1 }; ?- f; g = 2'],
    ['f = R {\na = 1\n}\ng = 2', 'f = R { a = 1 }; g = 2'],
    ['f = do {\na;\nb }', 'f = do { a; b }'],
    ['module M (\nf\n) where f = 1\n        g = 2', 'module M (f) where { f = 1; g = 2 }'],
    ['f = a {- \n-} where a = 1\n-- note\n         b = 2', 'f = a where { a = 1; b = 2 }'],
    ['f = "a\\\n\\b"\ng = \';\'', '{ f = "ab"; g = \';\' }'],
  ], (text, braced) => assert.deepEqual(shapesOf(text), shapesOf(braced)));
});
