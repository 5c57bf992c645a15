/**
 * Runs what the manual shows. On a page, a goal sees the `curry` blocks up to and including its own:
 *
 *     ?- goal  -- with --unroll 0 --max-answers 3      on one line; the options may be left out
 *     -- answer                                        each answer, in order
 *     -- stopped after 3 answers                       the ending, which may be left out if it is `complete`
 *     -- remark                                        all the remarks on the ending, or none
 *
 * `…` stands for any text. A `console` block that starts with `$ cocurry run FILE` shows the whole output, and
 * must end with no time limit. Unless FILE is in the repository, it is the page's program.
 */
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { evaluate, printAnswer } from '@cocurry/core';
import { Workspace } from '@cocurry/language';
import { defaultLimits, sentenceToText } from '@cocurry/server/runner';
import { suggestAssumptions } from '@cocurry/server/suggestions';
import { explain } from '../src/ending.js';
import { cocurry, useFolder, write } from './cocurry.js';

const root = fileURLToPath(new URL('../../../', import.meta.url));
const read = path => readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n');
const filesIn = (folder, ending) => readdirSync(join(root, folder)).filter(name => name.endsWith(ending));
const fence = /^ *```(\w*)\n([^]*?)^ *```$/gm;
const workspace = new Workspace();
/** Stands in for the time limit, so that a busy machine gives the same results. */
const maxPolls = 100;

/** The lines that each goal of a file gives, without `complete`. */
const examples = {
  'bisimulation.curry': [
    ['True'], ['False'], ['{state = Paid} True', '{state = PaidEarly} True', '{state = PaidLate} True'],
  ],
  'buechi.curry': [
    ['False', 'True'],
    ['False'],
    [
      ...['y {y -> A:B:y}', 'y {y -> B:y}', 'y {y -> B:A:y}', 'y {y -> B:A:B:y}', 'A:y {y -> B:y}', 'y {y -> A:B:B:y}',
        'B:y {y -> B:A:y}', 'y {y -> B:B:A:y}', 'y {y -> B:B:A:B:y}', 'A:B:y {y -> B:A:y}',
      ].map(word => `{word = ${word}} True`),
      'stopped after 10 answers',
    ],
  ],
  'infinite-lists.curry': [['True'], ['False'], ['False'], ['False'], ['True'], ['8'], ['0:y {y -> 10:20:y}']],
  'streams.curry': [
    ['y {y -> 1:2:y}'], ['1:0:y {y -> 2:2:3:2:1:2:y}'], ['True'], ['y {y -> 1:3:2:y}'],
    ['1:7:y {y -> 8:5:7:1:4:2:y}'], ['{xs = y {y -> 0:1:y}} True'],
  ],
};

describe('the manual', () => {
  useFolder();

  for (const page of ['README.md', 'docs/tutorial.md', 'docs/semantics.md']) {
    it(`shows the real answers in ${page}`, async () => {
      let program = '';
      let goalCount = 0;
      for (const [, language, text] of read(page).matchAll(fence)) {
        if (language === 'console') checkTranscript(text, program);
        if (language !== 'curry') continue;
        program += `${text}\n`;
        const analysis = analyse(program);
        for (const [, line, comments] of text.matchAll(/^\?- (.*)\n((?:-- .*\n)*)/gm)) {
          const [goal, options] = line.split(/ +-- with /);
          await checkGoal(analysis, goal, comments.match(/(?<=^-- ).*/gm) ?? [], options);
          goalCount++;
        }
        assert.equal(goalCount, analysis.goals.filter(({ kind }) => kind === 'goal').length, 'A goal is not checked.');
      }
      assert.ok(goalCount > 0, 'The page has no checked example.');
    });
  }

  for (const name of filesIn('examples', '.curry')) {
    it(`has the expected answers in examples/${name}`, async () => {
      const analysis = analyse(read(`examples/${name}`));
      assert.equal(analysis.goals.length, examples[name]?.length, 'Each goal needs its answers in this test.');
      for (const [index, { text }] of analysis.goals.entries()) await checkGoal(analysis, text, examples[name][index]);
    });
  }

  it('links only to files and headings that exist', () => {
    const links = ['README.md', ...filesIn('docs', '.md').map(name => `docs/${name}`)].flatMap(page =>
      [...proseOf(page).replace(/(`+).*?\1/g, '').matchAll(/\]\((?!\w+:)([^)\s]+)/g)].map(([, link]) => ({ page, link })));
    assert.ok(links.length > 0);
    assert.deepEqual(links.filter(({ page, link }) => {
      const [path, anchor] = decodeURI(link).split('#');
      const target = path === '' ? page : join(dirname(page), path);
      return !existsSync(join(root, target)) || anchor !== undefined && !anchorsOf(target).includes(anchor);
    }), []);
  });
});

function analyse(program) {
  const file = join(root, 'Manual.curry');
  workspace.setText(file, program);
  const analysis = workspace.analyse(file);
  assert.deepEqual(analysis.diagnostics.filter(({ severity }) => severity === 'error').map(({ message }) => message), []);
  return analysis;
}

async function checkGoal(analysis, goal, shown, options = '') {
  assert.match(options, /^(--(unroll|max-answers) \d+ ?)*$/);
  assert.ok(shown.length > 0, `\`${goal}\` shows no answer.`);
  const option = (name, fallback) => Number(new RegExp(`--${name} (\\d+)`).exec(options)?.[1] ?? fallback);
  const settings = {
    maxAnswers: option('max-answers', defaultLimits.maxAnswers),
    unroll: option('unroll', defaultLimits.unroll),
    timeout: defaultLimits.seconds,
    trace: false,
  };
  const { answers, summary, details } = await runGoal(analysis, goal, settings);
  const actual = [...answers];
  if (summary !== 'complete' || shown.length > answers.length) actual.push(summary);
  if (shown.length > actual.length) actual.push(...details.map(sentenceToText));
  assertShown([goal, ...actual], [goal, ...shown]);
}

async function runGoal(analysis, text, settings) {
  const { ok, diagnostics, libraryFiles, modules, goal } = analysis.prepareGoal(text);
  assert.ok(ok, diagnostics.map(({ message }) => message).join('\n'));
  const program = [...libraryFiles.map(file => JSON.parse(readFileSync(file, 'utf8'))), ...modules];
  const answers = [];
  let polls = 0;
  const outcome = evaluate(program, goal, settings, {
    answer: answer => answers.push(printAnswer(answer)),
    interruption: () => ++polls > maxPolls ? 'time' : undefined,
  });
  const checker = { call: (_method, recurrence) => suggestAssumptions(analysis, recurrence) };
  return { answers, ...await explain({ outcome, answerCount: answers.length }, settings, checker) };
}

function checkTranscript(text, program) {
  const [command, ...shown] = text.split('\n');
  const words = /^\$ (?:npx )?cocurry run (.*)/.exec(command)?.[1].match(/'[^']*'|\S+/g);
  if (words === undefined) return;
  const [file, ...options] = words.map(word => word.replace(/^'(.*)'$/, '$1'));
  write(file, existsSync(join(root, file)) ? read(file) : program);
  // Line numbers depend on how the reader lays the file out.
  const unplaced = line => line.replace(/:\d+\)$/, ')');
  const { stdout } = cocurry(['run', file, '--timeout', '0', ...options]);
  assertShown(stdout.split('\n').map(unplaced), shown.map(unplaced));
}

function assertShown(actual, shown) {
  const matches = (line, pattern) =>
    new RegExp(`^${pattern.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replaceAll('…', '.*')}$`).test(line);
  assert.deepEqual(actual.map((line, index) => matches(line, shown[index] ?? '') ? shown[index] : line), shown);
}

function proseOf(page) {
  return read(page).replace(fence, '');
}

/** As GitHub makes them. */
function anchorsOf(page) {
  return [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading.toLowerCase().replace(/[^\p{L}\p{N} _-]/gu, '').replaceAll(' ', '-'));
}
