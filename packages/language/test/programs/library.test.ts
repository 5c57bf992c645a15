import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Workspace } from '@cocurry/language';

const root = join(import.meta.dirname, '../../../..');
const folder = join(root, 'packages/language/library');
const workspace = new Workspace();

for (const name of readdirSync(folder, { recursive: true }).filter(name => name.endsWith('.curry')).sort()) {
  const module = name.replace(/\.curry$/, '').replaceAll(/[\\/]/g, '.');

  describe(`the library module ${module}`, () => {
    it('checks without a warning', () => {
      const { diagnostics } = workspace.analyse(join(folder, name));
      assert.deepEqual(diagnostics.filter(({ severity }) => severity !== 'hint').map(({ message }) => message), []);
    });

    it('exports no primitive', () => {
      assert.deepEqual(exportsOf(module).map(({ name }) => name).filter(name => name.startsWith('prim')), []);
    });

    it('documents each function that it exports', () => {
      const undocumented = exportsOf(module).filter(({ name, documentation }) => !documentation && isFunction(name));
      assert.deepEqual(undocumented.map(({ name }) => name), []);
    });

    it('is in the manual', () => {
      assert.ok(readFileSync(join(root, 'docs/library.md'), 'utf8').includes(`\`${module}\``));
    });
  });
}

function exportsOf(module) {
  workspace.setText('importer', `import qualified ${module} as M\n`);
  const analysis = workspace.analyse('importer');
  const entries = analysis.namesInScope(analysis.parsed.text.length, 'M');
  assert.notEqual(entries.length, 0);
  return entries.map(({ name, symbol }) => ({ name, documentation: analysis.describe(symbol).documentation }));
}

/** Constructors and field labels are documented with their type. */
function isFunction(name) {
  return !/^([A-Z]|runIdentity$|get(All|Any|Sum|Product|First|Last|Const|Compose)$)/.test(name);
}
