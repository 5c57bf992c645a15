import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { evaluate, printAnswer } from '@cocurry/core';
import { Workspace } from '@cocurry/language';

const file = '/test/Main.curry';
const library = new Map();

/** Checks a program, and gives a function that runs goals on it. A limit is a number of polls, never a time. */
export function program(text) {
  let analysis;
  return (goal, { maxAnswers = 50, unroll = Infinity, trace = false, polls = 20_000, input = '' } = {}) => {
    analysis ??= new Workspace({ readFile: name => name === file ? text : undefined }).analyse(file);
    const prepared = analysis.prepareGoal(goal);
    assert.ok(prepared.ok, prepared.diagnostics.map(diagnostic => diagnostic.message).join('\n'));
    const result = { answers: [], texts: [], output: '', polls: 0 };
    const unread = [...input];
    const modules = [...prepared.libraryFiles.map(load), ...prepared.modules];
    const outcome = evaluate(modules, prepared.goal, { maxAnswers, unroll, trace }, {
      answer(answer) {
        result.answers.push(answer);
        result.texts.push(printAnswer(answer));
      },
      interruption: () => ++result.polls > polls ? 'time' : undefined,
      write: piece => result.output += piece,
      debug: piece => result.output += piece,
      readCharacter: () => unread.shift(),
      readFile: path => assert.fail(`There is no file ${path}.`),
      writeFile: path => assert.fail(`Cannot write ${path}.`),
    });
    return { ...result, outcome, ending: outcome.reason ?? outcome.message ?? outcome.status };
  };
}

/**
 * Defines a test for each line `goal ==> answer | answer`. The answers are in order, and the search is complete unless
 * the line ends in `... reason`. Tracing must give the same.
 */
export function check(text, table, options = {}) {
  const run = program(text);
  for (const line of table.split('\n').map(each => each.trim()).filter(Boolean)) {
    const [, goal, listed, ending = 'complete'] = /^(.*?) +==> *(.*?)(?: *\.\.\. (.*))?$/.exec(line);
    it(goal, () => {
      for (const trace of options.untraced ? [false] : [false, true]) {
        const result = run(goal, { ...options, trace, ...ending === 'time' && { polls: options.polls ?? 50 } });
        assert.deepEqual([result.texts, result.ending], [listed.split(' | ').filter(Boolean), ending]);
      }
    });
  }
}

function load(path) {
  if (!library.has(path)) library.set(path, JSON.parse(readFileSync(path, 'utf8')));
  return library.get(path);
}
