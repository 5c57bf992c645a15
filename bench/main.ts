// `npm run bench [-- PART...]` measures the built product, and checks its answers.
// The exit code says whether a target is missed.
import { measureCheckGrowth, measureRun } from './editor/command-line.js';
import { measureClicks, measureRounds } from './editor/goals.js';
import { measureEdits, measureLargeFile } from './editor/typing.js';
import { measureWorkload } from './evaluation/measure.js';
import { hasProlog } from './evaluation/systems.js';
import { workloads } from './evaluation/workloads.js';
import { formatFigure, isMet, type Figure } from './figure.js';

const parts = new Map<string, () => Iterable<Figure> | Promise<Figure[]>>([
  ...workloads.map(workload => [workload.name, () => measureWorkload(workload)] as const),
  ['edits', measureEdits],
  ['large', measureLargeFile],
  ['check', measureCheckGrowth],
  ['run', measureRun],
  ['clicks', measureClicks],
  ['rounds', measureRounds],
]);

const names = process.argv.length > 2 ? process.argv.slice(2) : [...parts.keys()];
if (!names.every(name => parts.has(name))) {
  console.error(`The parts are ${[...parts.keys()].join(', ')}.`);
  process.exit(2);
}
if (!hasProlog) console.log('`swipl` is not on the path, so there is no comparison with SWI-Prolog.');
for (const name of names) {
  for (const figure of await parts.get(name)!()) {
    console.log(formatFigure(figure));
    if (!isMet(figure)) process.exitCode = 1;
  }
}
