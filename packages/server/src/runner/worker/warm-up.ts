import { readFileSync } from 'node:fs';
import { evaluate, printAnswer, type CoreModule, type Goal, type Host } from '@cocurry/core';

/** What the build makes of warm-up.curry. The goals need the Prelude besides. */
export type WarmUpGoals = { goal: Goal; modules: CoreModule[] }[];

const ROUNDS = 12;
/** So much garbage after each goal makes the system map the young generation now, and not in the user's goal. */
const GARBAGE = { arrays: 256, length: 1024 };

const nothing = (): undefined => undefined;
const host: Host = {
  answer: printAnswer, interruption: nothing, write: nothing, debug: nothing, programArguments: [],
  readCharacter: nothing, readClock: () => 0, readVariable: () => '', readFile: () => '', writeFile: nothing,
};

/** Evaluates goals of our own, one in each turn of the event loop. Returns the function that ends that. */
export function startWarmUp(library: readonly CoreModule[], stackMegabytes: number | undefined): () => void {
  const goals = JSON.parse(readFileSync(new URL('warm-up.json', import.meta.url), 'utf8')) as WarmUpGoals;
  let done = 0;
  let next = setImmediate(function step() {
    const { goal, modules } = goals[done % goals.length];
    evaluate([...library, ...modules], goal, { maxAnswers: 3, unroll: Infinity, trace: false, stackMegabytes }, host);
    for (let count = 0; count < GARBAGE.arrays; count++) new Array(GARBAGE.length).fill(0);
    if (++done < ROUNDS * goals.length) next = setImmediate(step);
  });
  return () => clearImmediate(next);
}
