import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

/**
 * Installs the files that git does not ignore, as they stand, in each way that a user might, and runs the result.
 * It works in a temporary folder, also for the "global" installs, and needs the npm registry.
 */

const root = fileURLToPath(new URL('..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'cocurry installs '));
const repository = join(scratch, 'repository');
const clone = join(scratch, 'clone');
const program = join(scratch, 'Ones.curry');
const shipped = /^(package\.json|README\.md|LICENSE|packages\/cli\/bin\/cocurry\.js|examples\/[^/]+\.curry|dist\/(warm-up\.json|(cli|checker|worker|server)\.cjs|library\/.+|licenses\/.+))$/;

try {
  writeFileSync(program, 'import Data.List\nones = 1 : ones\n?- (sort [2, 1], ones)\n');
  copyRepository();
  run(scratch, 'git', 'clone', '--quiet', repository, clone);
  run(clone, 'npm', 'ci');
  await tryOut('a fresh clone', join(clone, 'packages/cli/bin/cocurry.js'));
  checkNpx();
  for (const [name, source] of [['the tarball', pack()], ['a git URL', `git+${pathToFileURL(repository)}`]]) {
    const project = mkdtempSync(join(scratch, 'project-'));
    writeFileSync(join(project, 'package.json'), '{}');
    run(project, 'npm', 'install', source);
    await tryOut(name, join(project, 'node_modules/.bin/cocurry'));
    const prefix = mkdtempSync(join(scratch, 'prefix-'));
    run(scratch, 'npm', 'install', '--global', '--prefix', prefix, source);
    await tryOut(`${name}, globally`, join(prefix, 'bin/cocurry'));
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

function copyRepository(): void {
  mkdirSync(repository);
  for (const file of run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0')) {
    if (file !== '' && existsSync(join(root, file))) cpSync(join(root, file), join(repository, file));
  }
  run(repository, 'git', 'init', '--quiet');
  run(repository, 'git', 'add', '.');
  run(repository, 'git', '-c', 'user.name=check', '-c', 'user.email=check@example.invalid', 'commit', '-qm', 'Copy');
}

function checkNpx(): void {
  const builtAt = (): number => statSync(join(clone, 'dist/cli.cjs')).mtimeMs;
  const before = builtAt();
  assert.match(run(clone, 'npx', '--cache', join(scratch, 'cache'), 'cocurry', 'run', program), /-- complete/);
  assert.equal(builtAt(), before, '`npx cocurry` has built the checkout again.');
}

function pack(): string {
  const [{ filename, files }] = JSON.parse(run(clone, 'npm', 'pack', '--json')) as
    { filename: string; files: { path: string }[] }[];
  assert.deepEqual(files.map(file => file.path).filter(path => !shipped.test(path)), [], 'The tarball holds too much.');
  return join(clone, filename);
}

async function tryOut(name: string, bin: string): Promise<void> {
  assert.equal(run(scratch, bin, 'run', program), '?- (sort [2, 1], ones)\n([1,2],y) {y -> 1:y}\n-- complete\n');
  assert.ok(await servesEditors(bin), `The language server does not answer from ${name}.`);
  console.log(`cocurry works from ${name}.`);
}

async function servesEditors(bin: string): Promise<boolean> {
  const server = spawn(bin, ['lsp', '--stdio'], { stdio: ['pipe', 'pipe', 'inherit'], timeout: 60_000 });
  const params = { processId: null, rootUri: null, capabilities: {} };
  const request = JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'initialize', params });
  server.stdin.write(`Content-Length: ${request.length}\r\n\r\n${request}`);
  let reply = '';
  for await (const chunk of server.stdout) {
    reply += chunk;
    if (reply.includes('"hoverProvider"')) return server.kill();
  }
  return false;
}

/** Leaves out what `npm run` adds to the environment, which would lead back to this checkout. */
function run(cwd: string, command: string, ...args: string[]): string {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local)_/.test(name)));
  env.PATH = env.PATH?.split(':').filter(folder => !folder.startsWith(root)).join(':');
  return execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });
}
