import assert from 'node:assert/strict';
import { parseFile } from '../../src/syntax/index.js';
import { each, problemsOf } from './support.js';

describe('a broken declaration loses only itself, and keeps its names', () => {
  each([
    ['f x = (x', 'equation f'],
    ['f x = R { a = 1', 'equation f'],
    ['f = "a', 'equation f'],
    ['x +++ y = case x of', 'equation +++'],
    ['f, g :: Int ->', 'signature f g'],
    ['f _ ~> {', 'assumption f'],
    ['data T = A | B { x :: } | C', 'data T A B C x'],
    ['class C a where\n  m, n :: a\n  o :: (', 'class C m n o'],
    ['instance Eq T where a == = 1', 'instance Eq T'],
    ['?- let', 'goal'],
    ['  g x = 1', 'equation g'],
  ], (text, guess) => {
    const file = parseFile(`before = 1\n${text}\nafter = y {y -> 1:y}\n`);
    const [before, broken, after] = file.items.map(({ item }) => item.declaration);
    assert.deepEqual([before.kind, broken.kind, after.kind], ['equation', 'broken', 'equation']);
    assert.equal([broken.resembles, ...[...broken.types, ...broken.values].map((name) => name.text)].join(' '), guess);
    assert.equal(problemsOf(file).length, 1);
  });

  it('stays whole where its meaning is plain', () => {
    const { items } = parseFile('f = \\x → x\ng = let a = 1 and b = 2 in b\nh\n| a = 1');
    assert.deepEqual(items.map(({ item }) => [item.declaration.kind, item.problems.length]), Array(3).fill(['equation', 1]));
  });
});

describe('an edit', () => {
  const text = 'a = 1\nb = 2\nb = 2\nc = (\nd = 4\n';

  each([
    ['in an item makes only that one anew', text.replace('1', '12'), ['a = 12']],
    ['that moves items makes none anew', `-- Note.\n\n${text}`, []],
    ['that repeats an item makes another object', `${text}a = 1`, ['a = 1']],
  ], (_, edited, expected) => {
    const previous = parseFile(text);
    const known = new Set(previous.items.map(({ item }) => item));
    const items = parseFile(edited, { previous }).items.map(({ item }) => item);
    assert.deepEqual(items.filter((item) => !known.has(item)).map((item) => item.text), expected);
    assert.equal(new Set(items).size, items.length);
  });
});
