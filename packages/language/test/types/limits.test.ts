import assert from 'node:assert/strict';
import { analyse } from '../support/fixtures.js';
import { errorsOf, typeOf } from './support.js';

const repeated = (count, make, separator = '') => Array.from({ length: count }, (_, index) => make(index)).join(separator);
const doublings = count => `f0 x = (x, x)\n${repeated(count, index => `f${index + 1} x = f${index} (f${index} x)\n`)}`;

describe('large input to the type checker', () => {
  const accepted = {
    'a list of 20,000 elements': `main = [${repeated(20_000, String, ',')}]`,
    'a chain of 10,000 `:`': `main = ${repeated(10_000, index => `${index}:`)}[]`,
    'a sum of 1,000 terms': `main = ${repeated(1_000, String, '+')}`,
    '1,000 statements': `main = do\n${repeated(1_000, index => `  x${index} <- return ${index}\n`)}  print x0`,
    '1,000 guards': `main\n${repeated(1_000, index => `  | ${index} > 998 = ${index}\n`)}`,
    '1,000 types that refer to each other': `${repeated(1_000, index => `data T${index} a = C${index} (T${(index + 1) % 1_000} a) ${index ? '' : 'a'} deriving Eq\n`)}main x = C1 x == C1 x`,
    'a type with 2^60 leaves': `pair x = (x, x)\nmain = let big = ${'pair $ '.repeat(60)}1 in (big, big == big)`,
  };
  for (const [name, text] of Object.entries(accepted)) {
    it(`checks and lowers ${name}`, () => {
      const analysis = analyse(text);
      assert.deepEqual(errorsOf(analysis), []);
      assert.ok(analysis.prepareGoal('main').ok);
    });
  }

  const refused = {
    'a type that doubles in depth with each line': doublings(40),
    'a synonym that does': `type T0 a = (a, a)\n${repeated(40, index => `type T${index + 1} a = T${index} (T${index} a)\n`)}`,
    'a chain of 6,000 operators': `main = ${repeated(6_000, () => '"a"', '++')}`,
    'a string pattern of 6,000 characters': `f "${'a'.repeat(6_000)}" = 1`,
  };
  for (const [name, text] of Object.entries(refused)) {
    it(`refuses ${name} with one error`, () => assert.deepEqual(errorsOf(analyse(text)).map(({ code }) => code), ['too-complex']));
  }

  it('shows the outline of a huge type', () => {
    const analysis = analyse(`${doublings(6)}wrong = not (f6 (), 'c')`);
    assert.match(errorsOf(analysis)[0].message, /^Expected `Bool`, but .* has type `[(), …]{20,200}, Char\)`\.$/);
    assert.match(typeOf(analysis, 'f6'), /^a -> [(), …]{100,2000}$/);
  });
});
