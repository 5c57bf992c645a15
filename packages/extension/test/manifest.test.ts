import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { configuredLimits } from '../../server/src/goals/running/jobs.js';
import { Settings } from '../../server/src/server/settings.js';

const root = new URL('../../../', import.meta.url);
const read = (path: string) => readFileSync(new URL(path, root), 'utf8');
const { contributes, icon } = JSON.parse(read('package.json'));
const settings = Object.entries<{ default: unknown }>(contributes.configuration.properties);

describe('the manifest', () => {
  it('names only files that exist', () => {
    const paths = [icon, ...JSON.stringify(contributes).match(/[\w/.-]+\.(json|md)(?=")/g)!];
    assert.deepEqual(
      paths.filter((path) => !existsSync(new URL(path, root))),
      [],
    );
  });

  it('has the limits that the server has by default', () => {
    const defaults = Object.fromEntries(
      settings.map(([name, setting]) => [name.replace('cocurry.', ''), setting.default]),
    );
    assert.deepEqual(configuredLimits(new Settings(defaults)), configuredLimits(new Settings({})));
  });

  it('has no setting or command that the manual lacks', () => {
    const manual = read('docs/settings.md');
    const names = [...settings.map(([name]) => name), ...contributes.commands.map(({ command }) => command)];
    assert.deepEqual(
      names.filter((name) => !manual.includes(`\`${name}\``)),
      [],
    );
  });
});
