import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Workspace } from '@cocurry/language';
import { readExpectations } from './expectations.js';
import { runGoal } from './run-goal.js';

const folder = import.meta.dirname;
const workspace = new Workspace();

for (const name of readdirSync(folder, { recursive: true }).filter(name => /\.l?curry$/.test(name)).sort()) {
  const file = join(folder, name);
  const expectations = readExpectations(readFileSync(file, 'utf8'));
  const goals = () => workspace.analyse(file).goals.filter(goal => goal.kind === 'goal');

  describe(`the program ${name}`, () => {
    it('has no error', () => {
      const errors = workspace.analyse(file).diagnostics.filter(diagnostic => diagnostic.severity === 'error');
      assert.deepEqual(errors.map(error => error.message), []);
      assert.equal(goals().length, expectations.length);
    });

    expectations.forEach(({ line, input, message, expected }, index) => {
      it(`answers the goal in line ${line}`, () => {
        const { message: actualMessage, ...actual } = runGoal(workspace.analyse(file), goals()[index], input);
        assert.deepEqual(actual, expected);
        assert.ok(actualMessage.includes(message), actualMessage);
      });
    });
  });
}
