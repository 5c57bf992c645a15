import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { Workspace } from '../../src/index.js';
import { coreFileOf } from '../../src/workspace/library/library-files.js';
import { analyse } from '../support/fixtures.js';
import { examples, sampler } from '../support/mutations.js';
import { faultsOf } from './faults.js';

const library = new Workspace().libraryModules().map(name => JSON.parse(readFileSync(coreFileOf(name), 'utf8')));

function link(text, goal, otherFiles?) {
  const prepared = analyse(text, otherFiles).prepareGoal(goal);
  assert.ok(prepared.ok, prepared.diagnostics[0]?.message);
  const all = key => prepared.modules.flatMap(module => module[key]);
  return {
    expression: prepared.goal.expression,
    functions: all('functions'),
    instances: all('instances'),
    assumptions: all('assumptions'),
  };
}

const blockingLines = (text, goal) =>
  analyse(text)
    .prepareGoal(goal)
    .diagnostics.map(({ range }) => range.start.line + 1);

describe('lowered code', () => {
  it('binds every name and dictionary in the library', () => assert.deepEqual(faultsOf(library), []));

  it('does so for the goals of the examples', () => {
    for (const { text } of [...examples, { text: sampler }]) {
      const analysis = analyse(text);
      for (const site of analysis.goals) {
        const { modules, goal } = analysis.prepareGoal(site);
        assert.deepEqual(faultsOf([...library, ...modules], goal), []);
      }
    }
  });

  it('does so for a goal in the source of the Prelude', () => {
    const { modules, goal, libraryFiles } = new Workspace()
      .analyse(analyse('').fileOfModule('Prelude'))
      .prepareGoal('map (== (1, 2)) []');
    assert.deepEqual([faultsOf(modules, goal), libraryFiles], [[], []]);
  });

  it('keeps a chain of `:` flat', () => {
    const { kind, elements, tail } = link('', '1 : 2 : (3 : xs)').expression;
    assert.deepEqual([kind, elements.length, tail], ['list', 3, { kind: 'variable', name: 'xs' }]);
  });

  it('has plain literals where the type is known', () => {
    assert.deepEqual(link('', '[-1, 2]').expression.elements.map(({ literal }) => literal.digits), ['-1', '2']);
    assert.deepEqual(link('', '[1, 2.5]').expression.elements.map(({ literal }) => literal.value), [1, 2.5]);
  });

  it('applies `findall` directly, also through `$`', () => {
    assert.deepEqual(link('', 'findall $ True').expression, link('', '(findall) (True)').expression);
    assert.equal(link('', 'findall $ True').expression.callee.name, 'Prelude.findall');
  });

  it('tells where each rule and assumption starts', () => {
    const {
      functions: [{ rules }],
      assumptions,
    } = link('f [] = 0\n\nf (_:xs) = g xs\n  where g ys = f ys\nf _ ~> {0}', 'f []');
    const origins = [...rules, ...rules[1].body.bindings[0].rules, ...assumptions].map(({ origin }) =>
      Object.values(origin).join(':'),
    );
    assert.deepEqual(origins, ['Main:1:1', 'Main:3:1', 'Main:4:9', 'Main:5:1']);
  });
});

describe('linking a goal', () => {
  it('takes only what it reaches, across modules', () => {
    const { functions, instances } = link('import Lib\nused = wrap == wrap\nidle = show wrap', 'used', {
      'Lib.curry': 'data T = T deriving (Eq, Show)\nwrap = T\nspare = T',
    });
    assert.deepEqual([...functions, ...instances].map(({ name }) => name).sort(), [
      'Lib.wrap',
      'Main.used',
      'Prelude.Eq Lib.T',
    ]);
  });

  it('takes the sound assumptions on library functions that it does not name', () => {
    const { assumptions } = link('and _ ~> {True}\nor _ ~> {wrong}\nwrong = not 1', 'True');
    assert.deepEqual(assumptions.map(assumption => assumption.function), ['Prelude.and']);
  });

  it('stops at a member of a duplicate declaration', () => {
    assert.deepEqual(blockingLines('class C a\nclass C a where m :: a\nclass D a where n :: a', '[m]'), [2]);
    assert.deepEqual(blockingLines('data T = A\ndata T = B', 'B'), [2]);
  });

  const program = [
    'wrong = not 1',
    'caller = [wrong]',
    'data T = T',
    'instance Show T where show _ = True',
    'type Bad = Maybe Maybe',
    'typed :: Bad',
    'typed = Nothing',
    'instance Eq T where _ == _ = (',
    'map _ ~> {_}',
    'class C a where { m :: a -> Int; m _ = length caller }',
    'instance C T',
  ].join('\n');
  for (const [goal, lines] of [
    ['T', []],
    ['caller', [1]],
    ['print [T]', [4]],
    ['typed', [5]],
    ['T == T', [8]],
    ['map id []', [9]],
    ['m T', [1]],
  ]) {
    it(`stops ${goal} at the errors in lines [${lines}] alone`, () =>
      assert.deepEqual(blockingLines(program, goal), lines));
  }
});
