import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { evaluate, printAnswer } from '@cocurry/core';

const secondsUntilGivenUp = 20;
const libraryModules = new Map();

/** Evaluates a goal in this process, with the given input and files that exist only in memory. */
export function runGoal(analysis, goal, input = '') {
  const prepared = analysis.prepareGoal(goal);
  assert.ok(prepared.ok, prepared.diagnostics.map(diagnostic => diagnostic.message).join('\n'));

  const seen = { answers: [], output: '', traces: [] };
  const unread = [...input];
  const files = new Map();
  const deadline = Date.now() + secondsUntilGivenUp * 1000;
  const host = {
    answer: answer => seen.answers.push(printAnswer(answer)),
    interruption: () => (Date.now() > deadline ? 'time' : undefined),
    write: text => (seen.output += text),
    debug: text => seen.traces.push(text.trimEnd()),
    readCharacter: () => unread.shift(),
    programArguments: ['-q', 'a'],
    readVariable: name => (name === 'COLOUR' ? 'red' : ''),
    readFile: path => files.get(path) ?? assert.fail(`${path} does not exist`),
    writeFile: (path, text, append) => files.set(path, (append ? (files.get(path) ?? '') : '') + text),
  };

  const program = [...prepared.libraryFiles.map(libraryModule), ...prepared.modules];
  const outcome = evaluate(program, prepared.goal, { maxAnswers: 50, unroll: Infinity, trace: false }, host);
  seen.answers.sort();
  return { ...seen, ending: outcome.reason ?? outcome.status, message: outcome.message ?? '' };
}

function libraryModule(file) {
  if (!libraryModules.has(file)) libraryModules.set(file, JSON.parse(readFileSync(file, 'utf8')));
  return libraryModules.get(file);
}
