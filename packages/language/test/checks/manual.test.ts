import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { diagnosticTopics } from '../../src/index.js';

describe('docs/diagnostics.md', () => {
  it('has a row for each code of codes.ts, under its topic, and no other', () => {
    const manual = readFileSync(new URL('../../../../docs/diagnostics.md', import.meta.url), 'utf8');
    const expected = diagnosticTopics.flatMap(([title, codes]) => [
      `### ${title}`,
      ...Object.entries(codes).map(([code, [severity, meaning]]) => `| \`${code}\` | ${severity} | ${meaning} |`),
    ]);
    assert.deepEqual(manual.match(/^(?:### |\| `[a-z-]+` \| (?:error|warning|info|hint) \|).*/gm), expected);
  });
});
