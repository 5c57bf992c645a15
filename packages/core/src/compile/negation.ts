import { branchFor, FAIL, type Code, type Match } from '../link/code.js';
import { FALSE, TRUE } from '../runtime/basic-data.js';
import type { Data } from '../runtime/values.js';

/** Makes a match on `not test` one on `test`. The cases keep the order in which `not` narrows. */
export function withoutNegation(outer: Match): Match {
  const inner = outer.subject;
  if (inner.kind !== 'match' || inner.cases.length !== 2) return outer;
  if (!isValue(branchFor(inner, TRUE), FALSE) || !isValue(branchFor(inner, FALSE), TRUE)) return outer;
  const cases = inner.cases
    .map(({ head }) => ({ head, fields: [], body: branchFor(outer, head === TRUE.info ? FALSE : TRUE) }))
    .filter(({ body }) => body.kind !== 'fail');
  return cases.length === 0 ? outer : { ...inner, cases, otherwise: FAIL };
}

function isValue(code: Code, value: Data): boolean {
  return code.kind === 'value' && code.value === value;
}
