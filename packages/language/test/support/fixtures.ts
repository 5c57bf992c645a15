import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { Workspace } from '../../src/index.js';

export const root = resolve('/project');

export const pathOf = name => resolve(root, name);

/** Takes off the blank first line and the indentation of a template string. */
export function dedent(text) {
  const indentation = /^\n( *)/.exec(text)?.[1];
  return indentation === undefined ? text : text.slice(1).replace(new RegExp(`^${indentation}`, 'gm'), '').replace(/ +$/, '');
}

/** A workspace whose disk is the map that comes with it. */
export function workspaceWith(files = {}, searchPath = []) {
  const disk = new Map(Object.entries(files).map(([name, text]) => [pathOf(name), dedent(text)]));
  return { disk, workspace: new Workspace({ readFile: file => disk.get(file), searchPath: searchPath.map(pathOf) }) };
}

export function analyse(text, otherFiles = {}, name = 'Main.curry') {
  return workspaceWith({ ...otherFiles, [name]: text }).workspace.analyse(pathOf(name));
}

/** Each diagnostic is marked as `«code:the text of its range»`. There must be no other, hints apart. */
export function check(marked, otherFiles?, name?) {
  const text = dedent(marked).replace(/«[a-z-]+:|»/g, '');
  const { diagnostics } = analyse(text, otherFiles, name);
  const shown = diagnostics.filter(({ severity }) => severity !== 'hint');
  const marks = shown.flatMap(({ code, start, end }) => [{ at: start, mark: `«${code}:` }, { at: end, mark: '»' }]);
  assert.equal(applyEdits(text, marks.map(({ at, mark }) => ({ start: at, end: at, text: mark }))), dedent(marked));
  return shown;
}

/** Applies the first fix whose title matches. */
export function checkFix(text, title, expected, name?) {
  const fixes = analyse(text, {}, name).diagnostics.flatMap(({ fixes }) => fixes);
  const fix = fixes.find(candidate => title.test(candidate.title));
  assert.ok(fix, `The fixes are: ${fixes.map(other => other.title).join('; ')}`);
  assert.equal(applyEdits(dedent(text), fix.edits), dedent(expected));
}

export function applyEdits(text, edits) {
  return edits.toSorted((first, second) => first.start - second.start)
    .reduceRight((result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end), text);
}
