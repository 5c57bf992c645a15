import assert from 'node:assert/strict';
import { analyse, applyEdits, dedent } from '../support/fixtures.js';

/** Each error is marked as `«code:the text of its range»`, and there must be no other. Gives their messages. */
export function checkErrors(marked, otherFiles?) {
  const text = dedent(marked).replace(/«[a-z-]+:|»/g, '');
  const errors = errorsOf(analyse(text, otherFiles));
  const marks = errors.flatMap(({ code, start, end }) => [{ start, end: start, text: `«${code}:` }, { start: end, end, text: '»' }]);
  assert.equal(applyEdits(text, marks), dedent(marked), errors.map(({ message }) => message).join('\n') || undefined);
  return errors.map(({ message }) => message);
}

export function checkMessage(marked, expected) {
  assert.deepEqual(checkErrors(marked), [expected]);
}

/** The program has no error, and each comment `-- name :: type` tells the type of the first value of that name. */
export function checkTypes(text, otherFiles?) {
  const analysis = analyse(text, otherFiles);
  assert.deepEqual(errorsOf(analysis).map(({ message }) => message), []);
  const claims = [...text.matchAll(/-- (\S+) :: (.*)/g)];
  assert.ok(claims.length > 0);
  for (const [, name, type] of claims) assert.equal(`${name} :: ${typeOf(analysis, name)}`, `${name} :: ${type}`);
}

export function typeOf(analysis, name) {
  return analysis.typeOf(analysis.occurrences().find(({ symbol }) => symbol.name === name && symbol.kind !== 'type-variable').symbol);
}

export function errorsOf(analysis) {
  return analysis.diagnostics.filter(({ severity }) => severity === 'error');
}
