import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

/** Builds dist/ when npm installs or packs a checkout. It is plain JavaScript, as no tool may be there yet. */

const root = realpathSync('.');

// In a checkout, every `npx cocurry` comes here too, and must not wait for a build.
if (process.env.npm_command === 'exec' && existsSync('dist/cli.cjs')) process.exit();
// `npm install --global` and `--omit=dev` leave out the tools that the build needs.
if (!existsSync('node_modules/tsx')) npm('ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund');
npm('run', '--silent', 'build');
if (process.env._PACOTE_NO_PREPARE_ && process.env.npm_config_global === 'true') unlinkTemporaryClone();

function npm(...args) {
  // Standard output belongs to the caller, which may be `npm pack --json`.
  const stdio = ['ignore', process.stderr.fd, process.stderr.fd];
  const { status } = spawnSync(process.execPath, [process.env.npm_execpath, ...args, '--global=false'], { stdio });
  if (status !== 0) process.exit(1);
}

/**
 * On `npm install --global GIT-URL`, npm links its temporary clone into the global folder by mistake, unpacks the
 * package through that link, and deletes the clone. This puts an empty folder back in the link's place.
 */
function unlinkTemporaryClone() {
  const modules = process.platform === 'win32' ? 'node_modules' : 'lib/node_modules';
  const link = join(process.env.npm_config_global_prefix, modules, 'cocurry');
  if (!existsSync(link) || realpathSync(link) !== root) return;
  unlinkSync(link);
  mkdirSync(link);
}
