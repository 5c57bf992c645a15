import assert from 'node:assert/strict';
import { join, sep } from 'node:path';
import { completeLine } from '../src/repl/completion.js';
import { cocurry, folder, lines, start, useFolder, write } from './cocurry.js';

describe('cocurry repl', () => {
  useFolder();

  const talk = (...input) => cocurry(['repl'], { input: lines(...input) });

  it('evaluates goals and gives types, in the scope of the file loaded', () => {
    write('A.curry', 'twice f = f . f');
    assert.deepEqual(talk('1 + 1', ':load A', ':t twice not', '?- twice not True', ':q', '3'), {
      status: 0,
      stdout: lines('2', '-- complete', 'Loaded A.curry.', 'twice not :: Bool -> Bool', 'True', '-- complete'),
      stderr: '',
    });
  });

  it('takes imports while no file is loaded, and forgets a wrong one', () => {
    write('A.curry', '');
    const { stdout, stderr } = talk('import Data.Lisp', 'import Data.List', 'sum [1, 2]', ':load A', 'import Data.Char');
    assert.equal(stdout, lines('3', '-- complete', 'Loaded A.curry.'));
    assert.match(stderr, /^<repl>:1:8: error: .*Data\.Lisp[^]*\nerror: Goals see what A\.curry sees\./);
  });

  it('completes commands, options, files and names', async () => {
    const complete = async line => (await completeLine({ namesInScope: async () => ['map', 'max', 'not'] }, line))[0];
    for (const file of ['Ab.curry', 'Ac.txt', 'Ad/E.curry']) write(file, '');
    assert.deepEqual(await complete(':re'), [':reload']);
    assert.deepEqual(await complete(':set t'), ['timeout', 'trace']);
    assert.deepEqual(await complete(`:load ${join(folder, 'A')}`), [join(folder, 'Ab.curry'), join(folder, `Ad${sep}`)]);
    assert.deepEqual(await complete(':type not (ma'), ['map', 'max']);
  });

  it('changes and lists options', () => {
    const { stdout } = talk(':set max-answers 1', ':set --timeout=none', '1 ? 2', ':set +trace', ':set');
    assert.equal(stdout, lines('1', '-- stopped after 1 answer',
      'max-answers  1', 'timeout      none', 'unroll       none', 'memory       2048', 'trace        on', 'path         none'));
  });

  it('goes on after each kind of mistake', () => {
    const { status, stdout, stderr } = talk(':frob', ':load', ':load B', ':reload', ':set speed 1', ':set unroll x', ':t (', 'not 1 1', '7');
    assert.equal(stderr.match(/^(<goal>:\d+:\d+: )?error: /gm).length, 8);
    assert.deepEqual([status, stdout], [0, lines('7', '-- complete')]);
  });

  it('gives the next lines to an IO goal', () => {
    assert.equal(talk('getLine >>= putStr . reverse', 'abc', 'True').stdout, lines('cba', 'True', '-- complete'));
  });

  it('reloads imports too, and survives Ctrl-C', async () => {
    write('A.curry', lines('import B', 'spin n = spin (n + 1)'));
    write('B.curry', 'b = 41');
    const { child, waitFor, ended } = start(['repl', 'A.curry', '--timeout', '0']);
    child.stdin.write(lines('b ? spin 0'));
    await waitFor('41\n');
    child.kill('SIGINT');
    await waitFor('-- cancelled\n');
    write('B.curry', 'b = 42');
    child.stdin.end(lines(':reload', 'b'));
    const { status, stdout } = await ended;
    assert.match(stdout, /Loaded A\.curry\.\n42\n-- complete\n$/);
    assert.equal(status, 0);
  });
});
