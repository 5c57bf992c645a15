import { createRequire } from 'node:module';
import { Command, CommanderError, Option } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { check, type CheckOptions } from './commands/check.js';
import { repl } from './commands/repl.js';
import { run, type RunOptions } from './commands/run.js';
import { exitCodes, WrongCall } from './exit.js';
import { printJson } from './output/json.js';
import { evaluationOptions, pathOption, type Settings } from './settings.js';

/** The entry of the command line. This thread only reads and prints; others check and evaluate. */

for (const stream of [process.stdout, process.stderr]) stream.on('error', endOnOutputError);
defineCommands().parseAsync().catch(reportFailure);

function defineCommands(): Command {
  const program = new Command('cocurry').description(manifest.description).version(manifest.version)
    .exitOverride().showHelpAfterError('Try `cocurry --help`.');
  const json = new Option('--json', 'print one JSON object');

  const runCommand = program.command('run').argument('<file>').argument('[words...]', 'after --: what getArgs gives')
    .description('evaluate the --goal expressions, else the goals of the file, else its main, else its properties')
    .option('-g, --goal <expression>', 'a goal in the scope of the file; may be repeated', collect)
    .action(async (file: string, words: string[], options: RunOptions) => {
      requireAfterDashes(words);
      exit(await run(file, words, options));
    });
  for (const option of [...evaluationOptions(), json]) runCommand.addOption(option);

  program.command('check').argument('<files-or-folders...>')
    .description('report errors and warnings without evaluating anything')
    .addOption(pathOption()).addOption(json)
    .action(async (paths: string[], options: CheckOptions) => exit(await check(paths, options)));

  const replCommand = program.command('repl').argument('[file]')
    .description('evaluate goals as you type them')
    .action(async (file: string | undefined, settings: Settings) => exit(await repl(file, settings)));
  for (const option of evaluationOptions()) replCommand.addOption(option);

  // The server reads its options from the command line itself, and editors add some of their own.
  program.command('lsp').description('start the language server')
    .option('--stdio', 'talk over standard input and output').allowUnknownOption().allowExcessArguments()
    .action(() => void createRequire(import.meta.url)('./server.cjs'));
  return program;
}

/** Without the dashes, a second file or a goal that lacks its `--goal` would be ignored in silence. */
function requireAfterDashes(words: readonly string[]): void {
  const dashes = process.argv.indexOf('--');
  if (words.length <= (dashes < 0 ? 0 : process.argv.length - dashes - 1)) return;
  throw new WrongCall(`run takes one file. Put --goal before a goal, or -- before a program's arguments: ${words[0]}`);
}

/** Waits for the output to be written, but not for input that nobody reads. */
function exit(code: number): void {
  process.exitCode = code;
  process.stdout.write('', () => process.stderr.write('', () => process.exit()));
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
  exit(isWrongCall ? exitCodes.wrongCall : exitCodes.internalError);
}

/** A reader that has seen enough, such as `head`, is no error. */
function endOnOutputError(error: NodeJS.ErrnoException): void {
  if (error.code === 'EPIPE') process.exit();
  console.error(`error: Cannot write the output: ${error.message}`);
  process.exit(exitCodes.internalError);
}
