import type { PreparedGoal } from '@cocurry/language';
import type { Job } from '@cocurry/server/runner';
import { limitsOf, type Settings } from './settings.js';

/** Terms with up to so many characters in their symbols are printed in full; of a larger one, only the start is. */
const fullSize = 30_000_000;
const startLength = 10_000;

/** A job whose IO reaches the terminal and the files of the working folder. */
export function jobFor({ goal, modules, libraryFiles }: PreparedGoal, settings: Settings): Job {
  return {
    goal,
    modules,
    libraryFiles,
    limits: limitsOf(settings),
    trace: settings.trace,
    views: false,
    maxLength: startLength,
    fullSize,
    world: { input: 'interactive', output: 'streamed', files: { directory: process.cwd() } },
  };
}
