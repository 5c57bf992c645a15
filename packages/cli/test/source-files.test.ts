import assert from 'node:assert/strict';
import { cocurry, lines, useFolder, write } from './cocurry.js';

const repeat = (count, part) => Array.from({ length: count }, (_, index) => part(index)).join('');

function valuesOf(path) {
  const { status, stdout } = cocurry(['run', path, '--json', '--timeout', '0']);
  assert.equal(status, 0, stdout.slice(0, 1000));
  return JSON.parse(stdout).goals.map(({ answers }) => answers[0].value);
}

describe('cocurry run', () => {
  useFolder();

  it('takes a list of 100,000 elements and chains of 1,000', () => {
    write('Long.curry', lines(
      `list = [0${repeat(99_999, () => ', 1')}]`,
      `choose x = ${repeat(1_000, (index) => `if x == ${index} then ${index} else `)}0`,
      `bound x0 = ${repeat(1_000, (index) => `Just (x${index} + 1) >>= \\x${index + 1} -> `)}Just x1000`,
      `nested = ${'(1 + '.repeat(1_000)}0${')'.repeat(1_000)}`,
      '?- length list', '?- choose 999', '?- bound 0', '?- nested',
    ));
    assert.deepEqual(valuesOf('Long.curry'), ['100000', '999', 'Just 1000', '1000']);
  });

  it('reads a file and its imports in any encoding', () => {
    write('my files/Main.curry', Buffer.from('\ufeff  import Sizes\r\n  ?- größe + 1', 'utf16le'));
    write('my files/Sizes.lcurry', Buffer.from('Maße.\r\n\r\n> größe\u00a0=\t41 -- Größe\r\n', 'latin1'));
    assert.deepEqual(valuesOf('my files/Main.curry'), ['42']);
  });
});
