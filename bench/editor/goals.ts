import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import type { CodeLens, InlayHint } from 'vscode-languageserver';
import type { TestDocument } from '../../packages/server/test/support/client.js';
import { examplesFolder } from './command-line.js';
import { type Figure, median, millisecondsOf, repeat } from '../figure.js';
import { megabytesOf, withServer } from './server.js';

/** A goal of each example, and a part of its first answer. */
const goals = [
  { file: 'streams.curry', goal: 'zip ones twos', answer: 'y {y -> 1:2:y}' },
  { file: 'infinite-lists.curry', goal: 'always odd (cycle [1,3,5])', answer: 'True' },
  { file: 'bisimulation.curry', goal: 'bisimilar Idle Morning', answer: 'True' },
  { file: 'buechi.curry', goal: 'accepts Settled word', answer: 'word = ' },
];
/** A user takes at least this long between opening a file and clicking in it. */
const READING_MILLISECONDS = 1000;
const settings = { live: false };

/** The first click in a new server, which is the slowest. */
export async function measureClicks(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const { file, goal, answer } of goals) {
    const times = await repeat(3, () => withServer(async (client) => {
      const document = client.open(readFileSync(join(examplesFolder, file), 'utf8'));
      await document.diagnostics();
      await delay(READING_MILLISECONDS);
      return timeClick(document, goal, answer);
    }, settings));
    figures.push({ label: `First click to inline answer: ${goal}`, value: median(times), unit: 'ms', target: 50 });
  }
  return figures;
}

/** Each round edits a rule and evaluates a goal. Memory rises and falls with the garbage, so its peaks are compared. */
export function measureRounds(): Promise<Figure[]> {
  return withServer(async (client) => {
    const example = readFileSync(join(examplesFolder, 'streams.curry'), 'utf8');
    const document = client.open(`${example}\nedited = 10 : edited\n?- zip edited twos\n`);
    const rounds = await repeat(2000, async (round) => {
      document.replace(`edited = ${round + 10} :`, `edited = ${round + 11} :`);
      await document.diagnostics();
      const milliseconds = await timeClick(document, 'zip edited twos', `y {y -> ${round + 11}:2:y}`);
      return { milliseconds, megabytes: megabytesOf(client, 'now') };
    });
    const [early, late] = [rounds.slice(0, 1000), rounds.slice(1000)]
      .map((some) => Math.max(...some.map(({ megabytes }) => megabytes)));
    const click = median(rounds.map(({ milliseconds }) => milliseconds));
    return [
      { label: 'Click to inline answer after an edit', value: click, unit: 'ms', target: 50 },
      { label: 'Memory after one round of edit and evaluate', value: rounds[0].megabytes, unit: 'MB' },
      { label: '  peak in 1,000 rounds', value: early, unit: 'MB' },
      { label: '  rise of the peak in the next 1,000 rounds', value: late - early, unit: 'MB', target: 20 },
    ];
  }, settings);
}

/** Until the client holds a hint with the answer. */
export async function timeClick(document: TestDocument, goal: string, answer: string): Promise<number> {
  const { client } = document;
  const line = document.text.split('\n').indexOf(`?- ${goal}`);
  const command = (await document.request<CodeLens[]>('codeLens')).find(({ range }) => range.start.line === line)?.command;
  const range = { start: { line, character: 0 }, end: { line: line + 1, character: 0 } };
  return millisecondsOf(async () => {
    void client.request('workspace/executeCommand', command);
    await client.until(async () => (
      (await document.request<InlayHint[]>('inlayHint', { range })).some(({ label }) => JSON.stringify(label).includes(answer))
    ));
  });
}
