import assert from 'node:assert/strict';
import { cocurry, lines, useFolder, write } from './cocurry.js';

describe('what cocurry run explains', () => {
  useFolder();

  function check(source, options, ...patterns) {
    write('A.curry', lines(...source));
    const { stdout } = cocurry(['run', 'A.curry', ...options]);
    for (const pattern of patterns) assert.match(stdout, pattern);
  }

  it('names the call that has no value', () => {
    check(['', 'f True = 1', '?- f False'], [], /^-- no value\n-- No rule matches `f False`\. \(A\.curry:2\)$/m);
  });

  it('names what a suspended goal waits for', () => {
    check(['?- x + 1'], [], /^-- suspended on x in .*\+/m);
  });

  it('shows the prefix of a stopped goal, and suggests an assumption', () => {
    check(['ones = 1 : ones', 'inc (x:xs) = x + 1 : inc xs', '?- inc ones'], ['--timeout', '0.5'],
      /^-- stopped by the time limit \(0\.5 s\) at 2:2:2:[2:]*…$/m,
      /recurs with equal arguments.*\(A\.curry:2\)$/m,
      /`inc _ ~> \{_\}`/);
  });

  it('says when a term seems not to be regular', () => {
    check(['nat n = n : nat (n + 1)', '?- nat 1'], ['--timeout', '0.5'], /keep changing \(`nat \d+`, `nat \d+`.*not to be regular/);
  });

  it('prints the derivation and its guesses with --trace', () => {
    check(['trues = True : trues', 'good (True:xs) = good xs', 'good _ ~> {True}', '?- good trues'], ['--trace'],
      /^ +1\. good .*\n +\^+\n.*rule.*\(A\.curry:\d\)$/m,
      /closing against step \d/,
      /^True\n-- `good .*` was assumed to be `True`\. \(A\.curry:3\)$/m);
  });
});
