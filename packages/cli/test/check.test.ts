import assert from 'node:assert/strict';
import { cocurry, lines, useFolder, write } from './cocurry.js';

describe('cocurry check', () => {
  useFolder();

  it('shows file, line and excerpt, with the marks under the right characters', () => {
    write('A.curry', 'x = 1\r\ny =\t("😀", missing)\r\n');
    const { status, stdout } = cocurry(['check', 'A.curry']);
    const [heading, ...excerpt] = stdout.split('\n');
    assert.match(heading, /^A\.curry:2:12: error: .*`missing`.* \[[\w-]+\]$/);
    assert.deepEqual(excerpt.slice(0, 2), ['   2 | y =     ("😀", missing)', '     |                ^^^^^^^']);
    assert.match(stdout, /\nChecked 1 file: 1 error, no warnings\.\n$/);
    assert.equal(status, 1);
  });

  it('searches folders, takes each file once, and exits with 0 on warnings', () => {
    write('src/A.curry', 'f True = 1');
    write('src/deep er/B.lcurry', '> b = 1');
    for (const skipped of ['src/.curry/C.curry', 'src/node_modules/D.curry', 'src/notes.txt']) write(skipped, ')');
    const { status, stdout } = cocurry(['check', 'src', './src/A.curry']);
    assert.match(stdout, /\nChecked 2 files: no errors, 1 warning\.\n$/);
    assert.equal(status, 0);
  });

  it('cuts a flood short, but not before the errors', () => {
    write('A.curry', lines(...Array.from({ length: 150 }, (_, index) => `f${index} True = 1`), 'x = missing'));
    const { stdout } = cocurry(['check', 'A.curry']);
    assert.match(stdout, /^A\.curry:151:5: error/);
    assert.match(stdout, /\n… and 51 more, which --json lists\.\n\nChecked 1 file: 1 error, 150 warnings\.\n$/);
  });

  it('evaluates nothing', () => {
    write('A.curry', '?- error "evaluated"');
    assert.deepEqual(cocurry(['check', 'A.curry', '--json']), { status: 0, stdout: lines('{"goals":[],"diagnostics":[]}'), stderr: '' });
  });

  it('keeps control characters of a file from the terminal', () => {
    write('A.curry', 'x = missing -- \x1b[2J');
    assert.match(cocurry(['check', 'A.curry']).stdout, /missing -- ␛\[2J/);
  });
});
