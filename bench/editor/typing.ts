import assert from 'node:assert/strict';
import type { CompletionList, SemanticTokens } from 'vscode-languageserver';
import type { TestClient, TestDocument } from '../../packages/server/test/support/client.js';
import { documentOf } from '../../packages/server/test/support/fixture.js';
import { type Figure, median, millisecondsOf, repeat } from '../figure.js';
import { timeClick } from './goals.js';
import { generateProgram } from './program.js';
import { megabytesOf, withServer } from './server.js';

type Edit = (typeof edits)[number];

/** Each changes one character in the middle of the 2,000 lines, and causes these diagnostics. */
const edits = [
  { label: 'in a rule with a signature', before: 'limit = 30', after: 'limit = 305', codes: [] },
  { label: 'in a rule without one', before: 'limit = 31', after: 'limit = 315', codes: [] },
  { label: 'in a signature', before: 'total30 :: [Int] -> Int', after: 'total30 :: [Int] -> In', codes: ['unknown-name'] },
  { label: 'that misspells a name', before: 'size = total31 xs', after: 'size = total31 x', codes: ['unknown-name'] },
  { label: 'that breaks the syntax', before: '(insert31 x l) y r', after: '(insert31 x l y r', codes: ['syntax'] },
];

/** From opening, and from an edit, to the diagnostics of that version. */
export async function measureEdits(): Promise<Figure[]> {
  const cold = median(await repeat(3, () => withServer(async (client) => (await openCold(client, 2000)).milliseconds)));
  return withServer(async (client) => {
    const { document } = await openCold(client, 2000);
    const figures: Figure[] = [];
    for (const edit of edits) {
      const value = median(await repeat(20, (round) => timeEdit(document, edit, round)));
      figures.push({ label: `  an edit ${edit.label}`, value, unit: 'ms', target: 100 });
    }
    const slowest = Math.max(...figures.map(({ value }) => value));
    return [
      { label: 'Cold check of 2,000 lines in the server', value: cold, unit: 'ms' },
      ...figures,
      { label: '  the slowest of these against the cold check', value: 100 * slowest / cold, unit: '%', target: 20 },
      { label: '  completion in a half-typed line', value: await timeCompletion(document), unit: 'ms' },
    ];
  });
}

export function measureLargeFile(): Promise<Figure[]> {
  return withServer(async (client) => {
    const { document, milliseconds } = await openCold(client, 20_000);
    let previousResultId = '';
    const times = await repeat(40, async (round) => {
      const time = await timeEdit(document, edits[(round >> 1) % edits.length], round);
      // What an editor asks for after an edit.
      for (const name of ['codeLens', 'documentSymbol', 'foldingRange']) await document.request(name);
      const tokens = await document.request<SemanticTokens>('semanticTokens/full/delta', { previousResultId });
      previousResultId = tokens.resultId ?? '';
      return time;
    });
    document.replace('total0 = sum\n', 'total0 = sum\n?- total2 [1,2,3]\n');
    await timeClick(document, 'total2 [1,2,3]', '16');
    return [
      { label: 'Cold check of 20,000 lines in the server', value: milliseconds, unit: 'ms' },
      { label: '  an edit', value: median(times), unit: 'ms' },
      { label: '  peak memory, after 40 edits and a goal', value: megabytesOf(client, 'peak'), unit: 'MB', target: 300 },
    ];
  });
}

async function openCold(client: TestClient, lines: number): Promise<{ document: TestDocument; milliseconds: number }> {
  const document = client.open(generateProgram(lines));
  const milliseconds = await millisecondsOf(async () => assert.deepEqual(await document.diagnostics(), []));
  return { document, milliseconds };
}

/** Even rounds make the edit, and odd ones take it back. */
function timeEdit(document: TestDocument, { before, after, codes }: Edit, round: number): Promise<number> {
  const isUndo = round % 2 === 1;
  document.replace(`${isUndo ? after : before}\n`, `${isUndo ? before : after}\n`);
  return millisecondsOf(async () => {
    const errors = (await document.diagnostics()).filter(({ severity }) => severity === 1);
    assert.deepEqual(errors.map(({ code }) => code), isUndo ? [] : codes);
  });
}

async function timeCompletion(document: TestDocument): Promise<number> {
  let line = 'limit = 30';
  return median(await repeat(10, (round) => {
    const previous = line;
    line = `limit = max ${round} (sor`;
    document.replace(previous, line);
    const position = documentOf(document.text).positionAt(document.text.indexOf(line) + line.length);
    return millisecondsOf(async () => {
      assert.equal((await document.request<CompletionList>('completion', { position })).items[0].label, 'sorted');
    });
  }));
}
