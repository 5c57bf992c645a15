import assert from 'node:assert/strict';
import { parseFile } from '../../src/syntax/index.js';
import { each, problemsOf } from './support.js';

describe('past a limit, one declaration is refused', () => {
  each([
    ['brackets', `${'('.repeat(2_501)}1${')'.repeat(2_501)}`, /more than 2,500 deep/],
    ['blocks', `${'do '.repeat(2_501)}1`, /more than 2,500 deep/],
    ['`else if`', `${'if a then b else '.repeat(10_001)}c`, /more than 10,000 levels/],
    ['brackets, with the small stack of this thread', `${'('.repeat(2_500)}1${')'.repeat(2_500)}`, /too deeply/],
  ], (_, expression, message) => {
    const file = parseFile(`f = ${expression}\ng = (1)`);
    const [problem, ...others] = problemsOf(file);
    assert.deepEqual([problem.code, others], ['nesting-limit', []]);
    assert.match(problem.message, message);
    assert.deepEqual(file.items.map(({ item }) => item.declaration.kind), ['broken', 'equation']);
  });
});
