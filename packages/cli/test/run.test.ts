import assert from 'node:assert/strict';
import { cocurry, lines, start, useFolder, write } from './cocurry.js';

describe('cocurry run', () => {
  useFolder();

  function run(source, ...options) {
    write('A.curry', source);
    return cocurry(['run', 'A.curry', ...options]);
  }

  it('prints each goal with its answers and how it ended', () => {
    assert.deepEqual(run(lines('ones = 1 : ones', 'main = 0', '?- ones', '?- not x')), {
      status: 0,
      stdout: lines('?- ones', 'y {y -> 1:y}', '-- complete', '', '?- not x', '{x = True} False', '{x = False} True', '-- complete'),
      stderr: '',
    });
  });

  it('takes --goal before the goals of the file, then main, then properties', () => {
    const goalsOf = (source, ...options) => JSON.parse(run(source, '--json', ...options).stdout).goals.map(({ goal }) => goal);
    const property = lines('import Test.Prop', 'sums = 1 + 1 -=- 2');
    assert.deepEqual(goalsOf('?- 1', '--goal', '2', '--goal', '-3'), ['2', '-3']);
    assert.deepEqual(goalsOf(`${property}main = 1`), ['main']);
    assert.deepEqual(goalsOf(property), ['sums']);
  });

  it('prints one JSON object', () => {
    const { goals, diagnostics } = JSON.parse(run(lines('f True = 1', '?- x =:= 1 : x', '?- putStr "hi"'), '--json').stdout);
    const [{ goal, line, milliseconds, answers, status, output }, io] = goals;
    assert.deepEqual([goal, line, typeof milliseconds, status, output], ['x =:= 1 : x', 2, 'number', 'complete', '']);
    assert.deepEqual(answers.map(({ value, bindings }) => [value, bindings]), [['True', { x: 'y {y -> 1:y}' }]]);
    assert.equal(io.output, 'hi');
    assert.deepEqual(diagnostics.map(({ file, line, column, severity, code }) => [file, line, column, severity, code]),
      [['A.curry', 1, 1, 'warning', 'missing-patterns']]);
  });

  it('keeps to its limits, for each goal', () => {
    const source = lines('spin n = spin (n + 1)', '?- anyOf [1 ..]', '?- spin 0', '?- True');
    const { status, stdout } = run(source, '--json', '--max-answers', '3', '--timeout', '0.5');
    assert.deepEqual(JSON.parse(stdout).goals.map(goal => [goal.answers.length, goal.status, goal.reason]),
      [[3, 'stopped', 'answers'], [0, 'stopped', 'time'], [1, 'complete', undefined]]);
    assert.equal(status, 0);
  });

  it('runs the goals that reach no error, and exits with 1', () => {
    const { status, stdout, stderr } = run(lines('bad = missing', '?- bad', '?- 2'));
    assert.match(stdout, /^\?- bad\n-- error: A\.curry:1: .*`missing`.*\n\n\?- 2\n2\n-- complete\n$/);
    assert.equal(stderr.match(/A\.curry:1:7: error/g).length, 1);
    assert.equal(status, 1);
  });

  it('shows an error in a --goal under its text', () => {
    const { status, stderr } = run('', '--goal', 'not Tru');
    assert.match(stderr, /^<goal>:1:5: error: .*\n {3}1 \| not Tru\n {5}\| {5}\^\^\^\n/);
    assert.equal(status, 1);
  });

  it('exits with 1 on an error at run time', () => {
    assert.deepEqual(run('?- 1 + error "boom"'), { status: 1, stdout: lines('?- 1 + error "boom"', '-- error: boom'), stderr: '' });
  });

  it('gives standard input and output to an IO program', () => {
    write('A.curry', 'main = getLine >>= \\a -> getLine >>= \\b -> putStr (b ++ a)');
    assert.deepEqual(cocurry(['run', 'A.curry'], { input: 'é\nlast' }), { status: 0, stdout: 'lasté', stderr: '' });
  });

  it('gives a program its arguments and the environment', () => {
    const main = 'main = getArgs >>= print >> mapM getEnv ["COLOUR", "UNSET_COLOUR", "constructor"] >>= print';
    write('A.curry', lines('import System.Environment', main));
    const { stdout } = cocurry(['run', 'A.curry', '--', '--json', 'a b'], { env: { COLOUR: 'red' } });
    assert.equal(stdout, lines('["--json","a b"]', '["red","",""]'));
  });

  it('gives a program a clock that goes forward', () => {
    const wait = 'wait start = getCPUTime >>= \\now -> if now > start then putStrLn "later" else wait start';
    write('A.curry', lines('import System.CPUTime', wait, 'main = getElapsedTime >>= wait'));
    assert.equal(cocurry(['run', 'A.curry']).stdout, lines('later'));
  });

  it('refuses a word after the file, unless dashes come before it', () => {
    write('A.curry', '?- 1');
    const { status, stderr } = cocurry(['run', 'A.curry', 'B.curry', '--', 'a']);
    assert.equal(status, 2);
    assert.match(stderr, /run takes one file.*B\.curry/);
  });

  it('finds imports by --path and CURRYPATH', () => {
    write('one/B.curry', 'b = 1');
    write('two/C.curry', 'c = 2');
    write('A.curry', lines('import B', 'import C', '?- b + c'));
    assert.match(cocurry(['run', 'A.curry', '--path', 'one'], { env: { CURRYPATH: 'two' } }).stdout, /^3$/m);
  });

  it('runs chains of 1,000 links', () => {
    const branches = Array.from({ length: 1000 }, (_, index) => `if n == ${index} then ${index} else `).join('');
    const source = lines(
      'f :: Int -> Int', `f n = ${branches}0`,
      `g = ${'Just 1 >>= \\x -> '.repeat(1000)}Just x`,
      `h = ${'(1 + '.repeat(1000)}0${')'.repeat(1000)}`,
      '?- (f 999, g, h)');
    assert.match(run(source).stdout, /^\(999,Just 1,1000\)$/m);
  });

  it('prints a long answer whole, and cuts an exponential one off', () => {
    const source = lines('data T = L | N T T', 'grow n = if n == 0 then L else let t = grow (n - 1) in N t t', '?- [1 .. 50000]', '?- grow 80');
    const [long, exponential] = JSON.parse(run(source, '--json', '--timeout', '0').stdout).goals.map(goal => goal.answers[0].value);
    assert.equal(JSON.parse(long).length, 50_000);
    assert.ok(exponential.length < 20_000 && exponential.includes('…'));
  });

  it('ends quietly when its reader goes away', async () => {
    write('A.curry', 'main = mapM_ print [1 ..]');
    const { child, waitFor, ended } = start(['run', 'A.curry', '--timeout', '0']);
    await waitFor('3\n');
    child.stdout.destroy();
    const { status, stderr } = await ended;
    assert.deepEqual([status, stderr], [0, '']);
  });

  it('says how far it came on Ctrl-C, and runs no further goal', async () => {
    write('A.curry', lines('spin n = spin (n + 1)', '?- 42 ? spin 0', '?- 2'));
    const { child, waitFor, ended } = start(['run', 'A.curry', '--timeout', '0']);
    await waitFor('\n42\n');
    child.kill('SIGINT');
    const { status, stdout } = await ended;
    assert.match(stdout, /\n42\n-- cancelled\n(--.*\n)*$/);
    assert.equal(status, 130);
  });
});
