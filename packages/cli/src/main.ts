import { createRequire } from 'node:module';
import { coreFileOf } from '@cocurry/language/library-files';
import { Runner } from '@cocurry/server/runner';
import { Command, CommanderError, Option } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import type { CheckOptions } from './commands/check.js';
import type { RunOptions } from './commands/run.js';
import { exitCodes, WrongCall } from './exit.js';
import { printJson } from './output/json.js';
import { evaluationOptions, pathOption, type Settings } from './settings.js';

/** The entry of the command line. Commands are loaded on demand, so that a worker starts while they load. */

for (const stream of [process.stdout, process.stderr]) stream.on('error', endOnOutputError);
defineCommands().parseAsync().catch(reportFailure);

function defineCommands(): Command {
  const program = new Command('cocurry').description(manifest.description).version(manifest.version)
    .exitOverride().showHelpAfterError('Try `cocurry --help`.');
  const json = new Option('--json', 'print one JSON object');

  const run = program.command('run').argument('<file>')
    .description('evaluate the --goal expressions, else the goals of the file, else its main')
    .option('-g, --goal <expression>', 'a goal in the scope of the file; may be repeated', collect)
    .action(async (file: string, options: RunOptions) => {
      const runner = startRunner(options);
      process.exitCode = await (await import('./commands/run.js')).run(file, options, runner);
    });
  for (const option of [...evaluationOptions(), json]) run.addOption(option);

  program.command('check').argument('<files-or-folders...>')
    .description('report errors and warnings without evaluating anything')
    .addOption(pathOption()).addOption(json)
    .action(async (paths: string[], options: CheckOptions) => {
      process.exitCode = (await import('./commands/check.js')).check(paths, options);
    });

  const repl = program.command('repl').argument('[file]')
    .description('evaluate goals as you type them')
    .action(async (file: string | undefined, settings: Settings) => {
      const runner = startRunner(settings);
      await (await import('./commands/repl.js')).repl(file, settings, runner);
    });
  for (const option of evaluationOptions()) repl.addOption(option);

  // The server reads its options from the command line itself, and editors add some of their own.
  program.command('lsp').description('start the language server')
    .option('--stdio', 'talk over standard input and output').allowUnknownOption().allowExcessArguments()
    .action(() => void createRequire(import.meta.url)('./server.cjs'));
  return program;
}

function startRunner(settings: Settings): Runner {
  const runner = new Runner();
  runner.warmUp([coreFileOf('Prelude')], settings.memory);
  return runner;
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function reportFailure(error: unknown): void {
  if (error instanceof CommanderError && error.exitCode === 0) return;
  const isWrongCall = error instanceof CommanderError || error instanceof WrongCall;
  const cause = error instanceof Error ? error.message.replace(/^error: /, '') : String(error);
  const message = isWrongCall ? cause : `CoCurry itself failed: ${cause}`;
  // Commander prints its own errors.
  if (!(error instanceof CommanderError)) console.error(`error: ${message}`);
  if (!isWrongCall && process.env.COCURRY_DEBUG) console.error(error);
  if (process.argv.includes('--json')) printJson({ goals: [], diagnostics: [], error: message });
  process.exitCode = isWrongCall ? exitCodes.wrongCall : exitCodes.internalError;
}

/** A reader that has seen enough, such as `head`, is no error. */
function endOnOutputError(error: NodeJS.ErrnoException): void {
  if (error.code === 'EPIPE') process.exit();
  console.error(`error: Cannot write the output: ${error.message}`);
  process.exit(exitCodes.internalError);
}
