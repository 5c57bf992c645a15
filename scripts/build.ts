import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, type BuildOptions } from 'esbuild';
import { noticesFor } from './notices.js';

/**
 * Builds dist/. `npm run build -- cli worker` builds only the parts named. Each part is made in a folder of its own
 * and then moved into place, so that a program that is running, or another build, never sees half a file.
 */

const root = fileURLToPath(new URL('..', import.meta.url));
const dist = join(root, 'dist');

const forNode: BuildOptions = {
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  mainFields: ['module', 'main'],
  external: ['vscode'],
  outExtension: { '.js': '.cjs' },
  define: { 'import.meta.url': 'bundleUrl' },
  banner: { js: '"use strict";const bundleUrl=require("node:url").pathToFileURL(__filename).href;' },
};
const forBrowser: BuildOptions = { platform: 'browser', target: 'es2022', format: 'iife' };

const bundles: [name: string, entry: string, options: BuildOptions][] = [
  ['cli', 'packages/cli/src/main.ts', forNode],
  ['checker', 'packages/cli/src/checker/main.ts', forNode],
  ['worker', 'packages/server/src/runner/worker/main.ts', forNode],
  ['server', 'packages/server/src/main.ts', forNode],
  ['extension', 'packages/extension/src/index.ts', forNode],
  ['view', 'packages/extension/view/main.ts', forBrowser],
];

const parts = new Map<string, (folder: string) => Promise<unknown>>([
  ...bundles.filter(([, entry]) => existsSync(join(root, entry))).map(([name, entry, options]) =>
    [name, (folder: string) => bundle(name, entry, options, folder)] as const),
  ['library', precompile],
  ['warm-up', prepareWarmUp],
]);

const requested = process.argv.length > 2 ? process.argv.slice(2) : [...parts.keys()];
mkdirSync(dist, { recursive: true });
await Promise.all(requested.filter(name => name !== 'warm-up').map(buildPart));
// It is checked against the library in dist/.
if (requested.includes('warm-up')) await buildPart('warm-up');

async function buildPart(name: string): Promise<void> {
  const folder = mkdtempSync(join(dist, '.building-'));
  try {
    const make = parts.get(name);
    if (make === undefined) throw new Error(`The parts are ${[...parts.keys()].join(', ')}.`);
    await make(folder);
    moveIntoPlace(folder);
  } catch (error) {
    console.error(`Cannot build ${name}. ${error instanceof Error ? error.message : error}`);
    process.exitCode = 1;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function bundle(name: string, entry: string, options: BuildOptions, folder: string): Promise<void> {
  const { metafile } = await build({
    ...options,
    absWorkingDir: root,
    entryPoints: { [name]: entry },
    outdir: folder,
    bundle: true,
    // Only spaces and comments go. Names stay, for stack traces and profiles.
    minifyWhitespace: true,
    lineLimit: 200,
    metafile: true,
    logLevel: 'silent',
  });
  const notices = noticesFor(metafile, root);
  if (notices === '') return;
  mkdirSync(join(folder, 'licenses'));
  writeFileSync(join(folder, 'licenses', `${name}.txt`), notices);
}

async function precompile(folder: string): Promise<void> {
  const { precompileLibrary } = await import('@cocurry/language');
  precompileLibrary(join(folder, 'library'));
}

async function prepareWarmUp(folder: string): Promise<void> {
  const { Workspace } = await import('@cocurry/language');
  const analysis = new Workspace().analyse(join(root, 'packages/server/src/runner/worker/warm-up.curry'))!;
  const goals = analysis.goals.map(site => {
    const prepared = analysis.prepareGoal(site);
    if (!prepared.ok) throw new Error(prepared.diagnostics[0].message);
    return { goal: prepared.goal, modules: prepared.modules };
  });
  writeFileSync(join(folder, 'warm-up.json'), JSON.stringify(goals));
}

function moveIntoPlace(folder: string): void {
  for (const path of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    if (statSync(join(folder, path)).isDirectory()) continue;
    mkdirSync(dirname(join(dist, path)), { recursive: true });
    renameSync(join(folder, path), join(dist, path));
  }
}
