import assert from 'node:assert/strict';
import { program } from './support.js';

const run = program(`ones = 1 : ones
from n = n : from (n + 1)
positive n | n > 0 = n
liar = not liar
liar ~> {True}
paradox = not paradox
weave (x:xs) ys = x : weave ys xs
weave _ _ ~> {_}
least (x:xs) = min x (least xs)
least (x:_) ~> {x}
slow n = if n < 2 then 1 else slow (n - 1) + slow (n - 2)
shade True = 1
copy xs = go xs where go (y:ys) = y : go ys
total (x:xs) = x + total xs
total _ ~> {0}
`);

describe('why there is no value', () => {
  const failures = goal => run(goal).outcome.failures.map(({ origin, ...rest }) => ({ ...rest, line: origin?.module === 'Main' && origin.line }));

  it('names the call that no rule or guard matched', () => {
    assert.deepEqual(failures('1 + positive (0 ? 2 - 3)'), [
      { kind: 'no-rule', call: 'positive 0', line: 3 }, { kind: 'no-rule', call: 'positive (-1)', line: 3 },
    ]);
    assert.deepEqual(failures('head (tail [1])'), [{ kind: 'no-rule', call: 'head []', line: false }]);
  });

  it('does not blame a function for its failing argument', () => {
    assert.deepEqual(failures('const failed 1'), [{ kind: 'no-rule', call: 'failed', line: false }]);
  });

  it('names what did not unify', () => {
    assert.deepEqual(failures('[1,2] =:= [1,3]'), [{ kind: 'not-unifiable', left: '2', right: '3', line: false }]);
  });

  it('lists the refuted guesses', () => {
    assert.deepEqual(failures('liar'), [{ kind: 'refuted', call: 'liar', guesses: ['True', 'False'], line: 5 }]);
  });

  it('says which variable and operation a suspended goal waits for', () => {
    assert.deepEqual(run('2 * n').outcome.suspension, { variable: 'n', operation: '*' });
  });
});

describe('a goal that is stopped', () => {
  const stop = goal => run(goal, { polls: 30 }).outcome;
  const recurrence = goal => {
    const found = stop(goal).recurrence;
    return found && [found.kind, found.function, ...found.calls];
  };

  it('shows the prefix that it reached', () => assert.match(stop('map (+ 1) ones').prefix, /^(2:)+…/));

  it('names the outermost call that recurs', () => {
    assert.deepEqual(recurrence('all odd (map (+ 2) ones)').slice(0, 2), ['repeats', 'Prelude.all']);
    assert.deepEqual(recurrence('paradox'), ['repeats', 'Main.paradox', 'paradox']);
  });

  it('names the first call of the cycle', () => {
    assert.deepEqual(recurrence('all (< 9) (0 : cycle [1,2,3])'), ['repeats', 'Prelude.all', 'all (flip (<) 9) y {y -> 1:2:3:y}']);
  });

  it('shows a guess that keeps being revised, and a value that needs itself', () => {
    assert.deepEqual(stop('total ones').endless.guesses, ['0', '1', '2']);
    assert.deepEqual(stop('let n = 2 * n in n').endless, { kind: 'circular', call: 'y {y -> 2 * y}' });
  });

  it('names a local function too', () => assert.deepEqual(recurrence('copy ones'), ['repeats', 'go local', 'go y {y -> 1:y}']));

  it('shows where the arguments keep changing', () => {
    assert.deepEqual(recurrence('weave ones (from 1)'), ['changes', 'Main.from', 'from 1', 'from 2', 'from 3']);
  });

  it('blames no recursion that is only slow, or that has ended', () => {
    assert.equal(recurrence('length (take 100 (map (+ 1) ones)) + slow 60'), undefined);
  });
});

describe('a derivation', () => {
  const derive = goal => run(goal, { trace: true }).answers[0].derivation;
  const marked = ({ term, redex }) => `${term.slice(0, redex.start)}«${term.slice(redex.start, redex.end)}»${term.slice(redex.end)}`;

  it('marks the redex of each step in the whole term', () => {
    const steps = derive('(1 + 1, shade b)').steps.map(step => [step.kind, marked(step), step.library, step.substitution]);
    assert.deepEqual(steps, [
      ['rule', '(«1 + 1»,shade b)', true, []],
      ['narrowing', '(2,«shade b»)', false, [{ name: 'b', value: 'True' }]],
      ['rule', '(2,«shade True»)', false, []],
    ]);
  });

  it('points from a closing step to the step that unfolded the ancestor', () => {
    const { steps } = derive('0 : weave ones (cycle [2])');
    const closing = steps.find(step => step.kind === 'closing');
    assert.equal(closing.origin.line, 8);
    assert.equal(steps[closing.ancestor].description, 'the rule of weave');
    assert.match(marked(steps[closing.ancestor]), /^0:«weave /);
  });

  it('has a step for a revised guess', () => {
    const kinds = derive('least (cycle [2,1])').steps.map(step => step.kind).filter(kind => kind !== 'rule');
    assert.deepEqual(kinds, ['closing', 'revision', 'closing']);
  });

  it('holds only the steps of its own branch', () => {
    const { answers } = run('positive (0 ? 5)', { trace: true });
    assert.ok(answers[0].derivation.steps.every(step => !step.term.includes('positive 0')));
  });

  it('is cut off when it is long, and says by how much', () => {
    const { steps, omitted } = derive('length [1 .. 2000]');
    assert.equal(steps.length, 5000);
    assert.ok(omitted > 2000);
  });

  it('is absent unless it is asked for', () => assert.equal(run('1').answers[0].derivation, undefined));
});
