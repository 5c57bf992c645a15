/** Generates packages/language/src/generated from the grammar. With `--check`, fails if what is there is stale. */
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const language = join(root, 'packages/language');
const committed = join(language, 'src/generated');

const SOURCES = ['langium-config.json', 'src/syntax/curry.langium'];
/** The generator validates grammars with `Object.groupBy`, which Node 20 lacks. */
const GROUP_BY = `Object.groupBy ??= (items, keyOf) => {
  const groups = Object.create(null);
  [...items].forEach((item, index) => (groups[keyOf(item, index)] ??= []).push(item));
  return groups;
};`;

const scratch = mkdtempSync(join(tmpdir(), 'cocurry-parser-'));
try {
  const fresh = generateIn(scratch);
  if (!process.argv.includes('--check')) {
    cpSync(fresh, committed, { recursive: true });
  } else if (contentsOf(fresh) !== contentsOf(committed)) {
    console.error('packages/language/src/generated is stale. Run `npm run generate`.');
    process.exitCode = 1;
  }
} finally {
  rmSync(scratch, { recursive: true });
}

function generateIn(folder: string): string {
  for (const file of SOURCES) cpSync(join(language, file), join(folder, file));
  writeFileSync(join(folder, 'group-by.cjs'), GROUP_BY);
  const generator = join(root, 'node_modules/langium-cli/bin/langium.js');
  const args = ['--require', './group-by.cjs', generator, 'generate'];
  execFileSync(process.execPath, args, { cwd: folder, stdio: 'inherit' });
  return join(folder, 'src/generated');
}

function contentsOf(folder: string): string {
  const files = readdirSync(folder).sort();
  return files.map((file) => file + readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n')).join('');
}
