import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const projectRoot = fileURLToPath(new URL('../../../../../', import.meta.url));

/** code-server is VS Code served to a browser. Each release needs one major version of Node. */
const releases = {
  newest: { version: '4.139.1', node: '24.11.1', buildsArgon2: false },
  /** Has the VS Code that `engines.vscode` names. */
  oldest: { version: '4.100.3', node: '20.19.5', buildsArgon2: true },
};

export interface Installation {
  node: string;
  entry: string;
  env: NodeJS.ProcessEnv;
}

/** Installs the release that `$COCURRY_EDITOR` names into .cache/, unless it is there. */
export function installCodeServer(name = process.env.COCURRY_EDITOR ?? 'newest'): Installation {
  if (name !== 'newest' && name !== 'oldest') throw new Error('COCURRY_EDITOR must be "newest" or "oldest".');
  const release = releases[name];
  const folder = join(projectRoot, '.cache', `code-server-${release.version}`);
  const nodePackage = `node-${process.platform}-${process.arch}`;
  const node = join(folder, 'node_modules', nodePackage, 'bin', 'node');
  const codeServer = join(folder, 'node_modules', 'code-server');
  const env = { ...process.env, PATH: dirname(node) + delimiter + process.env.PATH, EXTENSIONS_GALLERY: '{}' };
  const marker = join(folder, 'installed');

  if (!existsSync(marker)) {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), '{ "private": true }\n');
    const install = ['install', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
    npm(folder, ...install, '--save-exact', `code-server@${release.version}`, `${nodePackage}@${release.node}`);
    const vscode = join(codeServer, 'lib', 'vscode');
    npm(vscode, ...install, '--omit=dev', '--engine-strict=false');
    if (release.buildsArgon2) {
      npm(folder, 'rebuild', 'argon2', '--build-from-source');
      symlinkSync('node_modules', join(vscode, 'node_modules.asar'));
    }
    writeFileSync(marker, '');
  }
  return { node, entry: join(codeServer, 'out', 'node', 'entry.js'), env };
}

function npm(cwd: string, ...args: string[]): void {
  // What `npm run` exports would point this npm at the project's own package.
  const env = Object.fromEntries(Object.entries(process.env).filter(([key]) => key !== 'npm_config_local_prefix'));
  execFileSync('npm', args, { cwd, env, stdio: ['ignore', 'ignore', 'inherit'] });
}
