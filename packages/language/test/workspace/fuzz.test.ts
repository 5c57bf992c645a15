import assert from 'node:assert/strict';
import fc from 'fast-check';
import { analyse, applyEdits } from '../support/fixtures.js';
import { examples, mutation, runs, sampler, seedText } from '../support/mutations.js';

describe('the examples', () => {
  for (const { name, text } of examples) {
    it(`${name} has no warning`, () => {
      const { diagnostics } = analyse(text, {}, name);
      assert.deepEqual(diagnostics.filter(({ severity }) => severity === 'error' || severity === 'warning'), []);
    });
  }
});

describe('mutated programs', () => {
  it('start from a sampler without errors', () => {
    assert.deepEqual(analyse(sampler).diagnostics.filter(({ severity }) => severity === 'error'), []);
  });

  it('get an answer to every question', () => {
    fc.assert(fc.property(seedText, fc.array(mutation, { minLength: 1, maxLength: 6 }), (seed, mutations) => {
      const text = mutations.reduce((result, mutate) => mutate(result), seed);
      try {
        question(analyse(text, { 'Lib.curry': 'data T = x | xs\nmap = 1' }));
      } catch (cause) {
        throw new Error(`For this text:\n${text}`, { cause });
      }
    }), runs(150));
  });
});

function question(analysis) {
  const { text } = analysis.parsed;
  for (const diagnostic of analysis.diagnostics) {
    const edits = diagnostic.fixes.flatMap(fix => fix.edits);
    for (const { start, end } of [diagnostic, ...edits]) assert.ok(start >= 0 && start <= end && end <= text.length);
    assert.doesNotMatch(diagnostic.message, /undefined|\[object|NaN/);
    for (const fix of diagnostic.fixes) assert.notEqual(applyEdits(text, fix.edits), text);
  }
  for (const { symbol, role, start, end } of analysis.occurrences()) {
    if (symbol.module !== '') assert.equal(text.slice(start, end), symbol.name);
    if (role === 'definition') analysis.describe(symbol);
  }
  assert.ok(analysis.namesInScope(text.length >> 1).length > 0);
  const hasErrors = analysis.diagnostics.some(({ severity }) => severity === 'error');
  for (const goal of analysis.goals) {
    const prepared = analysis.prepareGoal(goal);
    assert.ok(prepared.ok || prepared.diagnostics.some(({ severity }) => severity === 'error'));
    assert.ok(prepared.ok || hasErrors || goal.kind !== 'goal');
  }
}
