import assert from 'node:assert/strict';
import { goalFile } from '../../src/index.js';
import { analyse, pathOf } from '../support/fixtures.js';

const obstacles = (analysis, goal) => {
  const prepared = analysis.prepareGoal(goal);
  return prepared.ok ? [] : prepared.diagnostics.map(({ code, range }) => `${code} ${range.start.line + 1}`);
};

describe('goal sites', () => {
  it('are the goals, `main` and the properties, in source order', () => {
    const { goals } = analyse(`
      import Test.Prop
      ?- x where x = 1
      twice = 1 + 1 -=- 2
      general n = n -=- n
      main = print 1
      ?- (
    `);
    assert.deepEqual(goals.map(({ kind, text }) => [kind, text]), [
      ['goal', 'x where x = 1'], ['property', 'twice'], ['main', 'main'], ['goal', '('],
    ]);
  });
});

describe('preparing a goal', () => {
  const analysis = () => analyse(`
    good = 1
    unparsed = (
    illTyped = not 'c'
    unknown = nowhere
    indirect = unknown
    data T = T
    instance Show T where show _ = missing
    ?- good
    ?- indirect
  `);

  it('is stopped by just the errors that it reaches', () => {
    const main = analysis();
    assert.deepEqual(main.goals.map(goal => obstacles(main, goal)), [[], ['unknown-name 4']]);
    assert.deepEqual(obstacles(main, 'unparsed'), ['syntax 2']);
    assert.deepEqual(obstacles(main, 'illTyped'), ['type-mismatch 3']);
    assert.deepEqual(obstacles(main, 'T'), []);
    assert.deepEqual(obstacles(main, 'show T'), ['unknown-name 7']);
  });

  it('places the faults of a text in that text', () => {
    const [error] = analysis().prepareGoal('1 + godo 2').diagnostics;
    assert.deepEqual([error.file, error.start, error.end], [goalFile, 4, 8]);
    const prepared = analysis().prepareGoal('[good, godo]');
    assert.ok(prepared.ok);
    assert.deepEqual(prepared.diagnostics.map(({ code }) => code), ['misspelt-function']);
  });

  it('blames the import for a name that it should have brought', () => {
    const main = analyse('import CLP.FD\nf = domain 1\ng = 2');
    assert.deepEqual(['f', 'domain 1', 'g'].map(goal => obstacles(main, goal)), [['unsupported-library 1'], ['unsupported-library 1'], []]);
  });

  it('blames the first integrated code for any other', () => {
    const main = analyse("f = ``regex a''\ng = ``regex b''\nh = 2");
    assert.deepEqual(['g', 'h'].map(goal => obstacles(main, goal)), [['unsupported-extension 1'], []]);
  });

  it('reaches into imported modules', () => {
    const main = analyse('import Lib', { 'Lib.curry': 'good = 1\nbad = nowhere' });
    assert.deepEqual(main.prepareGoal('good').modules.flatMap(({ functions }) => functions.map(({ name }) => name)), ['Lib.good']);
    assert.equal(main.prepareGoal('bad').diagnostics[0].file, pathOf('Lib.curry'));
  });

  it('is stopped by a faulty assumption about a function that it uses', () => {
    const main = analyse('f (_:xs) = f xs\nf ~> {True}\nmap _ ~> {_}');
    assert.deepEqual(['f []', 'map id []', '1'].map(goal => obstacles(main, goal)), [['assumption-arity 2'], ['assumption-arity 3'], []]);
  });

  it('tells the type of an expression before defaulting', () => {
    assert.deepEqual(analysis().typeOfExpression('(+ 1)'), { ok: true, type: 'Num a => a -> a' });
    assert.deepEqual(analysis().typeOfExpression('unparsed').diagnostics.map(({ code }) => code), ['syntax']);
  });
});
