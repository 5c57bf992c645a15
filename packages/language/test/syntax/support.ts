import assert from 'node:assert/strict';
import { childrenOf, parseFile } from '../../src/syntax/index.js';

/** A node on one line, without positions: `f x` is `(application f x)`. */
export function shapeOf(node) {
  const inner = childrenOf(node).map(shapeOf).join(' ');
  switch (node.kind) {
    case 'name':
      return node.qualifier ? `${node.qualifier}/${node.text}` : node.text;
    case 'literal':
      return JSON.stringify(Object.values(node.value)[1]).replace(/^"(-?\d+)"$/, '$1');
    case 'wildcard':
      return '_';
    case 'name-pattern':
    case 'guarded-body':
    case 'right-side':
    case 'qualified-type':
    case 'field-declaration':
    case 'expression-statement':
      if (childrenOf(node).length === 1) return inner;
  }
  return `(${[node.kind, inner].filter(Boolean).join(' ')})`;
}

/** The problems of a file and its items, with offsets into the file. */
export function problemsOf(file) {
  const moved = (span, offset) => ({ ...span, start: span.start + offset, end: span.end + offset });
  const inItems = file.items.flatMap(({ item, offset }) => item.problems.map((problem) => ({
    ...moved(problem, offset),
    fix: problem.fix && { ...problem.fix, edits: problem.fix.edits.map((edit) => moved(edit, offset)) },
  })));
  return [...file.problems, ...inItems];
}

/** The declarations of a text that must have no error. */
export function declarationsOf(text, options?) {
  const file = parseFile(text, options);
  assert.deepEqual(problemsOf(file), []);
  return file.items.map(({ item }) => item.declaration);
}

export function shapesOf(text, options?) {
  return declarationsOf(text, options).map(shapeOf);
}

export function applyFix(text, { edits }) {
  return edits.reduceRight((result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end), text);
}

/** `marked` has one error, between `«` and `»`. Its fix, if it has one, gives `fixed`, which has no error. */
export function checkError(marked, message, fixed?, options?) {
  const text = marked.replace(/[«»]/g, '');
  const problems = problemsOf(parseFile(text, options));
  const shown = problems.map(({ start, end }) => `${text.slice(0, start)}«${text.slice(start, end)}»${text.slice(end)}`);
  assert.deepEqual(shown, [marked]);
  assert.match(problems[0].message, message);
  assert.equal(problems[0].fix && applyFix(text, problems[0].fix), fixed);
  if (fixed !== undefined) declarationsOf(fixed, options);
}

/** One test for each row, named after its first cell. */
export function each(rows, check) {
  for (const row of rows) it(JSON.stringify(row[0]), () => check(...row));
}
