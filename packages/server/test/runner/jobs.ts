import assert from 'node:assert/strict';
import { Workspace } from '@cocurry/language';
import { defaultLimits } from '../../src/runner/index.js';

const workspace = new Workspace();
workspace.setText('Jobs', `
import Data.List
import Debug.Trace
spin :: Int -> Int
spin n = if n < 0 then 0 else spin (n + 1)
deepen :: Int -> Int
deepen n = 1 + deepen (n + 1)
hoard :: Int
hoard = let xs = [1 ..] :: [Int] in length xs + head xs + last xs
`);

/** A job as an editor would give it. */
export function job(goal, { limits, world, ...rest } = {}) {
  const prepared = workspace.analyse('Jobs').prepareGoal(goal);
  assert.ok(prepared.ok, prepared.diagnostics[0]?.message);
  return {
    goal: prepared.goal,
    modules: prepared.modules,
    libraryFiles: prepared.libraryFiles,
    limits: { ...defaultLimits, seconds: Infinity, ...limits },
    trace: false,
    views: false,
    maxLength: 1000,
    world: {
      input: 'empty', output: 'captured', files: { refusal: 'No files here.' },
      variables: { refusal: 'No variables here.' }, programArguments: [], ...world,
    },
    ...rest,
  };
}

/** Runs a job and gathers what it says. */
export async function hear(runner, job, listener = {}, signal = undefined) {
  const heard = { answers: [], output: '', debug: '' };
  const { outcome } = await runner.run(job, {
    answer: answer => heard.answers.push(answer.text),
    output: text => heard.output += text,
    debug: text => heard.debug += text,
    ...listener,
  }, signal);
  return { ...heard, ending: outcome.reason ?? outcome.message ?? outcome.status };
}
