import assert from 'node:assert/strict';
import { program } from './support.js';

const run = program(`
pick = anyOf [1 .. 9]
rescue action = catch action (\\problem -> putStr ("<" ++ show problem ++ ">"))
`);

function check(goal, output, texts, ending = 'complete') {
  it(goal, () => {
    const result = run(goal, { input: 'one\ntwo' });
    assert.deepEqual([result.output, result.texts], [output, texts]);
    assert.match(result.ending, new RegExp(`^${ending}`));
  });
}

describe('IO goals', () => {
  check('getLine >>= \\a -> getLine >>= \\b -> putStrLn (b ++ a) >> return 7', 'twoone\n', ['7']);
  check('let n = pick in print (n * n =:= 49 &> n)', '7\n', ['()']);
  check('print (1 ? 1)', '1\n', ['()']);
  check('print (1 ? 2)', '1\n', [], 'Nondeterminism in IO');
  check('return (1 ? 2) :: IO Int', '', [], 'Nondeterminism in IO');
  check('putStr ("ab" ++ error "no more")', 'ab', [], 'no more');
  check('rescue (putStr "a" >> error "oops" >> putStr "b") >> putStr "c"', 'a<user error: oops>c', ['()']);
  check('rescue (putStr "a" >> failed) >> putStr "c"', 'a<fail error: IO action failed>c', ['()']);
  check('rescue (print (findall (1 ? error "inside")))', '[1<user error: inside>', ['()']);
  check('rescue (putStr "a") >> error "outside"', 'a', [], 'outside');
  check('rescue (readFile "x" >>= putStr)', '<i/o error: There is no file x.>', ['()']);
  check('putStr "once" >> failed', 'once', []);
});
