import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { KEYWORDS } from '../../src/syntax/index.js';

const syntaxes = new URL('../../../../syntaxes/', import.meta.url);

describe('the TextMate grammars', () => {
  it('give the scopes that the files in syntaxes/test state', () => {
    const runner = createRequire(import.meta.url).resolve('vscode-tmgrammar-test/dist/unit.js');
    const args = [runner, '-g', 'curry.tmLanguage.json', '-g', 'literate-curry.tmLanguage.json', 'test/*'];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: syntaxes, encoding: 'utf8' });
    assert.equal(status, 0, stdout + stderr);
    assert.match(stdout, /literate\.lcurry/);
  });

  it('know every keyword of the lexer', () => {
    const { repository } = JSON.parse(readFileSync(new URL('curry.tmLanguage.json', syntaxes), 'utf8'));
    const patterns = repository.keyword.patterns.map(({ match }) => new RegExp(match));
    assert.deepEqual([...KEYWORDS].filter((keyword) => !patterns.some((pattern) => pattern.test(keyword))), []);
  });
});
