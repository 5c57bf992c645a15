import { coreFileOf } from '@cocurry/language/library-files';
import { Runner, type PackedJob } from '@cocurry/server/runner';
import type { Runnable } from './checker/results.js';
import { limitsOf, type Settings } from './settings.js';

/** Terms with up to so many characters in their symbols are printed in full; of a larger one, only the start is. */
const fullSize = 30_000_000;
const startLength = 10_000;

/** Its worker starts, and reads the Prelude, while the file is checked. */
export function startRunner({ memory }: Settings): Runner {
  const runner = new Runner();
  runner.warmUp([coreFileOf('Prelude')], memory);
  return runner;
}

/** A job whose IO reaches the terminal and the files of the working folder. `words` are the program's arguments. */
export function jobFor({ program, libraryFiles }: Runnable, settings: Settings, words: string[] = []): PackedJob {
  return {
    program,
    libraryFiles,
    limits: limitsOf(settings),
    trace: settings.trace,
    views: false,
    maxLength: startLength,
    fullSize,
    world: {
      input: 'interactive', output: 'streamed', files: { directory: process.cwd() }, variables: 'visible',
      programArguments: words,
    },
  };
}
