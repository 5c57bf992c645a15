import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const pathOf = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

describe('the set-up for Neovim in the manual', () => {
  let folder: string;
  before(() => (folder = mkdtempSync(join(tmpdir(), 'cocurry neovim '))));
  after(() => rmSync(folder, { recursive: true }));

  it('shows an error, mends it, evaluates a goal and goes into the Prelude', function () {
    if (spawnSync('nvim', ['--version']).error) this.skip();
    const manual = readFileSync(pathOf('../../../../docs/other-editors.md'), 'utf8');
    writeFileSync(join(folder, 'init.lua'), /```lua\n([^]*?)```/.exec(manual)![1]);
    writeFileSync(join(folder, 'My Streams.curry'), 'ones = 1 : ones :: [Int]\nsize = const ("😀", lenght "") 0\n?- 2 : ones\n');
    const command = `#!/bin/sh\nexec "${process.execPath}" "${pathOf('../../../cli/bin/cocurry.js')}" "$@"\n`;
    writeFileSync(join(folder, 'cocurry'), command, { mode: 0o755 });
    writeFileSync(join(folder, 'use.lua'), readFileSync(pathOf('neovim.lua')));

    const homes = Object.fromEntries(['CONFIG', 'DATA', 'CACHE', 'STATE'].map((kind) => [`XDG_${kind}_HOME`, folder]));
    const env = { ...process.env, ...homes, PATH: folder + delimiter + process.env.PATH };
    spawnSync('nvim', ['--headless', '-n', '-u', 'init.lua', '-c', 'luafile use.lua'], { cwd: folder, env, timeout: 55_000 });

    const seen = JSON.parse(readFileSync(join(folder, 'seen.json'), 'utf8'));
    assert.equal(seen.error, undefined);
    assert.equal(seen.diagnostic, 'lenght');
    assert.equal(seen.mended, 'size = const ("😀", length "") 0');
    assert.match(seen.answer, /2:y \{y -> 1:y\}/);
    assert.match(seen.hover, /2:y \{y -> 1:y\}/);
    assert.doesNotMatch(seen.hover, /data:image/);
  });
});
