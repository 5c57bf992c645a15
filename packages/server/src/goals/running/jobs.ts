import type { PreparedGoal } from '@cocurry/language';
import { dirname, isAbsolute } from 'node:path';
import { defaultLimits, type Job, type Limits, type World } from '../../runner/index.js';
import type { ServerContext } from '../../server/context.js';
import type { Settings } from '../../server/settings.js';
import type { Evaluation } from '../state/evaluation.js';

/** The server keeps every answer, so "no limit" has to end somewhere. */
const MOST_ANSWERS = 10_000;
const LEAST_MEGABYTES = 64;

export function jobFor(context: ServerContext, file: string, prepared: PreparedGoal, limits: Limits): Job {
  const { goal, modules, libraryFiles } = prepared;
  const world: World = {
    input: 'empty',
    output: 'captured',
    files: filesFor(context, file),
    variables: context.settings.trusted ? 'visible' : { refusal: 'Reading the environment needs a trusted workspace.' },
    programArguments: [],
  };
  return { goal, modules, libraryFiles, limits, world, trace: false, views: true, maxLength: 10_000, fullSize: 30_000 };
}

export function configuredLimits(settings: Settings): Limits {
  const read = (name: string, least: number): number | undefined =>
    settings.get(`limits.${name}`, (value): value is number => typeof value === 'number' && value >= least);
  return {
    maxAnswers: Math.min(Math.ceil(read('answers', 0) ?? defaultLimits.maxAnswers) || Infinity, MOST_ANSWERS),
    seconds: (read('seconds', 0) ?? defaultLimits.seconds) || Infinity,
    megabytes: Math.max(Math.ceil(read('megabytes', 1) ?? defaultLimits.megabytes), LEAST_MEGABYTES),
    unroll: Math.floor(read('unroll', 0) ?? defaultLimits.unroll),
  };
}

/** The limits for another try, in which the one that ended the search is wider. */
export function widerLimits({ limits, liftableStop, answers }: Evaluation, settings: Settings): Limits {
  const configured = configuredLimits(settings);
  return {
    maxAnswers: answers.length + configured.maxAnswers,
    seconds: Math.max(configured.seconds, liftableStop === 'time' ? 2 * limits.seconds : limits.seconds),
    megabytes: configured.megabytes,
    unroll: Math.max(configured.unroll, liftableStop === 'unroll' ? limits.unroll + 1 : limits.unroll),
  };
}

function filesFor({ settings, folders }: ServerContext, file: string): World['files'] {
  if (!settings.trusted) return { refusal: 'Reading and writing files needs a trusted workspace.' };
  const directory = isAbsolute(file) ? dirname(file) : folders.at(0);
  return directory === undefined
    ? { refusal: 'Save the program first, so that its paths have a folder to start from.' }
    : { directory };
}
