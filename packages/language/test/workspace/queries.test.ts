import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { analyse, pathOf, workspaceWith } from '../support/fixtures.js';

const textOf = (analysis, { start, end }) => analysis.parsed.text.slice(start, end);
const symbolAt = (analysis, word) => analysis.occurrenceAt(analysis.parsed.text.indexOf(word)).symbol;

describe('occurrences', () => {
  it('have the bare name and its role', () => {
    const analysis = analyse("f :: Int -> Int\nf x = Main.f x `div` 2\nf'default _ = 0\nf _ ~> {0}");
    assert.deepEqual(analysis.occurrences().map(one => `${textOf(analysis, one)} ${one.role}`), [
      'f mention', 'Int use', 'Int use', 'f definition', 'x definition', 'f use', 'x use', 'div use', 'f definition', 'f use',
    ]);
  });

  it('are found across files, but not in an unrelated module of the same name', () => {
    const files = {
      'Lib.curry': 'module Lib (f) where\nf = 1',
      'Main.curry': 'import Lib (f)\n?- f',
      'other/Lib.curry': 'f = 2',
    };
    const { workspace } = workspaceWith(files);
    const lib = workspace.analyse(pathOf('Lib.curry'));
    const references = workspace.references(lib, lib.lookUp('f', 'value'), Object.keys(files).map(pathOf));
    assert.deepEqual(references.map(({ file }) => file), ['Lib', 'Lib', 'Main', 'Main'].map(name => pathOf(`${name}.curry`)));
  });
});

describe('the names in scope', () => {
  it('come innermost first, without those that are hidden', () => {
    const analysis = analyse('f x map = \\y x -> y + 0');
    const entries = analysis.namesInScope(analysis.parsed.text.indexOf('0'));
    assert.deepEqual(entries.slice(0, 4).map(({ name }) => name), ['x', 'y', 'map', 'f']);
    assert.equal(entries.filter(({ name }) => name === 'x' || name === 'map').length, 2);
  });
});

describe('a description', () => {
  it('has the type, comment, assumptions and tree of a function', () => {
    const analysis = analyse('-- All hold.\nevery [] = True\nevery (x:xs) = x && every xs\nevery _ ~> {True}');
    const { type, documentation, assumptions, definitionalTree, location } = analysis.describe(symbolAt(analysis, 'every'));
    assert.deepEqual([type, documentation, location.range.start.line], ['[Bool] -> Bool', 'All hold.', 1]);
    assert.deepEqual(assumptions.map(({ text }) => text), ['every _ ~> {True}']);
    assert.match(definitionalTree, /every \(_:_\) +→ rule 2/);
  });

  it('leads into the source of the library, which has no error', () => {
    const { workspace } = workspaceWith({ 'Main.curry': 'import Data.List\nf = nub' });
    const analysis = workspace.analyse(pathOf('Main.curry'));
    const { location, library } = analysis.describe(symbolAt(analysis, 'nub'));
    const source = readFileSync(location.file, 'utf8');
    assert.deepEqual([library, source.slice(location.start, location.end)], [true, 'nub']);
    workspace.setText(location.file, source);
    assert.deepEqual(workspace.analyse(location.file).diagnostics.filter(({ severity }) => severity === 'error'), []);
    assert.equal(workspace.analyse(pathOf('Main.curry')), analysis);
  });
});
