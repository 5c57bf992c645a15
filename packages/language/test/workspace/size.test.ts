import assert from 'node:assert/strict';
import { analyse } from '../support/fixtures.js';

const repeat = (count, part, separator = '') => Array.from({ length: count }, (_, index) => part(index)).join(separator);
const codesOf = analysis => [...new Set(analysis.diagnostics.map(({ code }) => code))];

// Mocha's thread has the default stack, so these show that length costs none.
describe('long input', () => {
  const programs = {
    'a list': `x = [${repeat(100_000, () => 'x0', ',')}] where x0 = True`,
    'a chain of operators': `x = ${repeat(20_000, () => 'True', ':')}:[]`,
    'a chain of definitions': `${repeat(5_000, index => `x${index || ''} = x${index + 1}\n`)}x5000 = True`,
    'a block': `x = y0 where\n${repeat(5_000, index => `  y${index} = y${index + 1}\n`)}  y5000 = True`,
    'a cyclic term': `x = y0 {${repeat(5_000, index => `y${index} -> True:y${(index + 1) % 5_000}`, ', ')}}`,
  };
  for (const [name, text] of Object.entries(programs)) {
    it(`is checked and prepared: ${name}`, () => {
      const analysis = analyse(text);
      assert.deepEqual(codesOf(analysis), []);
      assert.ok(analysis.prepareGoal('x').ok);
    });
  }

  it('may be a long chain of imports', () => {
    const files = Object.fromEntries(Array.from({ length: 300 }, (_, index) => [`M${index}.curry`, `import M${index + 1}`]));
    assert.deepEqual(codesOf(analyse('import M0', { ...files, 'M300.curry': 'x = nothing' })), ['broken-import']);
  });

  it('gives short messages', () => {
    const { diagnostics } = analyse(`data R = R { ${repeat(500, index => `f${index} :: Int`, ', ')} }\nx = R {}\ny = ${'z'.repeat(9999)}`);
    assert.deepEqual(diagnostics.map(({ message }) => message.length < 300), [true, true]);
  });
});
