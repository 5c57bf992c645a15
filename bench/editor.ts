// Measures what a user waits for, against the built server and CLI. Alone: `npx tsx bench/editor.ts [PART...]`.
import { fileURLToPath } from 'node:url';
import { measureCheckGrowth, measureRun } from './editor/command-line.js';
import { type Figure, formatFigure, isMet } from './editor/figure.js';
import { measureClicks, measureRounds } from './editor/goals.js';
import { measureEdits, measureLargeFile } from './editor/typing.js';

const parts: Record<string, () => Figure[] | Promise<Figure[]>> = {
  edits: measureEdits,
  large: measureLargeFile,
  check: measureCheckGrowth,
  run: measureRun,
  clicks: measureClicks,
  rounds: measureRounds,
};

/** Prints each figure as it is measured, and tells whether all targets were met. A wrong answer throws. */
export async function benchmarkEditor(names = Object.keys(parts)): Promise<boolean> {
  const figures: Figure[] = [];
  for (const name of names) {
    if (!Object.hasOwn(parts, name)) throw new Error(`The parts are ${Object.keys(parts).join(', ')}.`);
    for (const figure of await parts[name]()) {
      console.log(formatFigure(figure));
      figures.push(figure);
    }
  }
  return figures.every(isMet);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const allMet = await benchmarkEditor(process.argv.length > 2 ? process.argv.slice(2) : undefined);
  process.exitCode = allMet ? 0 : 1;
}
