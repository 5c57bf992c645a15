import assert from 'node:assert/strict';
import fc from 'fast-check';
import { pathOf, workspaceWith } from '../support/fixtures.js';
import { mutation, runs, sampler, seedText } from '../support/mutations.js';

const [main, lib] = ['Main.curry', 'Lib.curry'].map(pathOf);
const codesOf = analysis => analysis.diagnostics.map(({ code }) => code);

describe('after an edit', () => {
  it('the analysis equals a fresh one', () => {
    const libText = sampler.replace('module Main', 'module Lib').replace('Shape (..), Sized (size), area', 'module Lib');
    const edit = fc.tuple(fc.constantFrom(main, main, lib), mutation, fc.boolean());
    const edits = fc.array(edit, { minLength: 4, maxLength: 8 });
    fc.assert(fc.property(seedText, fc.boolean(), edits, (seed, importsLib, steps) => {
      const texts = new Map([[main, importsLib ? `import Lib\n${seed.replace(/^module .*/m, '')}` : seed], [lib, libText]]);
      const workspace = open(texts);
      observe(workspace.analyse(main));
      for (const [file, mutate, undo] of steps) {
        const before = texts.get(file);
        for (const text of undo ? [mutate(before), before] : [mutate(before)]) {
          texts.set(file, text);
          workspace.setText(file, text);
          assert.deepEqual(observe(workspace.analyse(main)), observe(open(texts).analyse(main)), [...texts.values()].join('\n====\n'));
        }
      }
    }), runs(20));
  });

  it('the other declarations keep their resolution', () => {
    const { workspace } = workspaceWith();
    workspace.setText(main, 'f = 1\ng = f\nh = 2');
    const before = workspace.analyse(main).items;
    workspace.setText(main, '\nf = 10\ng = f\nh = 2');
    assert.deepEqual(workspace.analyse(main).items.map((item, index) => item === before[index]), [false, true, true]);
  });

  it('importers follow a file that appears, changes and goes', () => {
    const { workspace, disk } = workspaceWith({ 'Main.curry': 'import Lib\nf = not g' });
    const change = text => {
      disk.set(lib, text);
      workspace.invalidate(lib);
      return codesOf(workspace.analyse(main));
    };
    assert.deepEqual(codesOf(workspace.analyse(main)), ['missing-module']);
    assert.deepEqual(workspace.importersOf(lib), [main]);
    assert.deepEqual([change('g = True'), change("g = 'c'"), change(undefined)], [[], ['type-mismatch'], ['missing-module']]);
  });

  it('an open text stands in for the disk until it is closed', () => {
    const { workspace } = workspaceWith({ 'Main.curry': 'import Lib\nf = g', 'Lib.curry': 'g = 1' });
    workspace.setText(lib, '');
    assert.deepEqual(codesOf(workspace.analyse(main)), ['unknown-name']);
    workspace.close(lib);
    assert.deepEqual(codesOf(workspace.analyse(main)), []);
  });

  it('of another file, or a preview, the analysis is the same object', () => {
    const { workspace } = workspaceWith({ 'Main.curry': 'f = 1' });
    const analysis = workspace.analyse(main);
    workspace.setText('untitled:1', 'g = 2');
    assert.deepEqual(codesOf(workspace.preview(main, 'f = g')), ['unknown-name']);
    assert.equal(workspace.analyse(main), analysis);
  });
});

function open(texts) {
  const { workspace } = workspaceWith();
  for (const [file, text] of texts) workspace.setText(file, text);
  return workspace;
}

function observe(analysis) {
  const occurrences = analysis.occurrences();
  return {
    diagnostics: analysis.diagnostics,
    meanings: occurrences.map(({ start, role, symbol }) =>
      [start, role, symbol.kind, symbol.id ?? symbol.declaration.start]),
    types: occurrences.filter(({ role, symbol }) => role === 'definition' && symbol.id)
      .map(({ symbol }) => analysis.typeOf(symbol)),
    goals: analysis.goals.slice(-2).map(goal => analysis.prepareGoal(goal)),
  };
}
