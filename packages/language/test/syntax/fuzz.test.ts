import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { childrenOf, decodeSource, parseFile, parseGoal, tokenize, walk } from '../../src/syntax/index.js';
import { skim } from '../../src/syntax/items/skim.js';
import { problemsOf } from './support.js';

const folder = new URL('../../../../examples/', import.meta.url);
const examples = readdirSync(folder).filter((name) => name.endsWith('.curry')).sort()
  .map((name) => readFileSync(new URL(name, folder), 'utf8'));

const SCRAPS = [
  ...'()[]{},;`"\'\\_@~=|.-\n\t\r →“😀\0\u00a0\ufeff',
  ...'let in where do of case if then else and data class instance module import free deriving infixl'.split(' '),
  ...['{-', '-}', '--', '->', '<-', '::', '=>', '..', '~>', '?-', 'M.', '1', '\n  ', '\n> ', '{-# LANGUAGE CPP #-}'],
];
const scrap = fc.constantFrom(...SCRAPS).chain((text) => fc.constantFrom(text, ` ${text} `));
const mutation = fc.record({ place: fc.noBias(fc.nat(100_000)), removed: fc.nat(6), inserted: fc.option(scrap, { nil: '' }) });
const mutant = fc.tuple(fc.constantFrom(...examples), fc.array(mutation, { minLength: 1, maxLength: 8 }))
  .map(([original, mutations]) => ({ original, text: mutations.reduce(mutate, original) }));
const soup = fc.array(scrap, { maxLength: 14 }).map((scraps) => scraps.join(''));

/** Set FUZZ_SEED and FUZZ_RUNS to search further. */
const settings = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 400) };

function mutate(text, { place, removed, inserted }) {
  const start = place % (text.length + 1);
  return text.slice(0, start) + inserted + text.slice(start + removed);
}

function checkWellFormed(file) {
  const within = ({ start, end }, outer) => assert.ok(outer.start <= start && start <= end && end <= outer.end);
  let free = 0;
  for (const { item, offset } of file.items) {
    assert.ok(offset >= free && file.code.startsWith(item.text, offset));
    free = offset + item.text.length;
    within(item.declaration, { start: 0, end: item.text.length });
    walk(item.declaration, (node) => childrenOf(node).forEach((child) => within(child, node)));
  }
  const problems = problemsOf(file);
  for (const problem of problems) {
    for (const span of [problem, ...problem.fix?.edits ?? []]) within(span, { start: 0, end: file.text.length });
    assert.doesNotMatch(problem.message, /undefined|nested too deeply/);
  }
  if (file.items.some(({ item }) => item.declaration.kind === 'broken')) assert.notEqual(problems.length, 0);
}

describe('on random text', () => {
  it('a mutant of an example parses to well-formed items, the same after an edit as afresh', () => {
    const originals = new Map(examples.map((text) => [text, parseFile(text)]));
    fc.assert(fc.property(mutant, ({ original, text }) => {
      const edited = parseFile(text, { previous: originals.get(original) });
      checkWellFormed(edited);
      assert.deepEqual(edited.items, parseFile(text).items);
      assert.deepEqual(parseFile(original, { previous: edited }).items, originals.get(original).items);
    }), settings);
  });

  it('any row of tokens parses, as a file, a literate file and a goal', () => {
    fc.assert(fc.property(fc.constantFrom('', 'f = ', 'f _ ', 'data T = ', 'f = do\n  '), soup, (start, rest) => {
      checkWellFormed(parseFile(start + rest));
      checkWellFormed(parseFile(`> ${start}${rest}`, { literate: true }));
      const { declaration, problems } = parseGoal(rest);
      assert.ok(declaration.kind === 'goal' || problems.length > 0);
    }), { ...settings, numRuns: 5 * settings.numRuns });
  });

  it('skimming sees the same line starts, braces and semicolons as the full lexer', () => {
    const landmarks = (tokens) => tokens.filter(({ text, startsLine }) => startsLine || /^[{};]$/.test(text));
    fc.assert(fc.property(fc.oneof(soup, mutant.map(({ text }) => text)), (text) => {
      const full = tokenize(text).filter(({ kind }) => kind !== 'comment');
      assert.deepEqual(landmarks(skim(text)), landmarks(full));
      assert.equal(skim(text).at(-1)?.end, full.at(-1)?.end);
    }), settings);
  });

  it('any bytes decode and parse', () => {
    fc.assert(fc.property(fc.uint8Array({ maxLength: 60 }), (bytes) => {
      checkWellFormed(parseFile(decodeSource(bytes)));
    }), settings);
  });
});
