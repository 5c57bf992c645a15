import assert from 'node:assert/strict';
import { pathOf, workspaceWith } from '../support/fixtures.js';
import { errorsOf } from './support.js';

const program = `
data Colour = Red | Green deriving Eq
base = 'a'
middle = [base]
top = length middle
declared :: Colour -> Bool
declared colour = colour == Red
user = declared Green
`;

/** The functions that are inferred again after the edit, and the codes of the errors then. */
function recheck(before, after) {
  const { workspace } = workspaceWith();
  const [first, second] = [program, program.replace(before, after)].map(text => {
    workspace.setText(pathOf('Main.curry'), text);
    const analysis = workspace.analyse(pathOf('Main.curry'));
    return { errors: errorsOf(analysis).map(({ code }) => code), typed: analysis.module.typed };
  });
  const kept = new Set(first.typed.cache.results.values());
  const redone = [...second.typed.cache.results].filter(([source, result]) => source.symbol && !kept.has(result));
  return { redone: redone.map(([{ symbol }]) => symbol.name).sort(), errors: second.errors };
}

describe('checking types after an edit', () => {
  const cases = [
    ['nothing when code only moves', 'base =', '\n-- A comment.\nbase =', [], []],
    ['only the function if its type stays', "'a'", "'b'", ['base'], []],
    ['its users as far as their types change', "'a'", 'True', ['base', 'middle', 'top'], []],
    ['no user of a function with a signature', '== Red', '== 1', ['declared'], ['type-mismatch']],
    ['the users of an instance that is gone', ' deriving Eq', '', ['declared'], ['missing-instance']],
  ];
  for (const [name, before, after, redone, errors] of cases) {
    it(`infers ${name}`, () => assert.deepEqual(recheck(before, after), { redone, errors }));
  }
});
