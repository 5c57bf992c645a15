import assert from 'node:assert/strict';
import type { CodeAction, CodeLens, Hover, InlayHint, MarkupContent, Position } from 'vscode-languageserver';
import { serverCommands } from '../../src/messages.js';
import type { TestClient, TestDocument } from '../support/client.js';
import { documentOf } from '../support/fixture.js';

/** A goal that never ends, in constant memory. */
export const endless = 'spin :: Int -> Int\nspin n = if n < 0 then 0 else spin (n + 1)\n';

export const streams = `ones = 1 : ones
twos = 2 : twos
zip (x:xs) ys = x : zip ys xs
zip _ _ ~> {_}
`;

/** Settings under which no test depends on how fast the machine is. */
export const patient = { limits: { seconds: 0 } };

export function lenses(document: TestDocument): Promise<CodeLens[]> {
  return document.request('codeLens');
}

export async function lensTitles(document: TestDocument): Promise<string[]> {
  return (await lenses(document)).map(({ command }) => command!.title);
}

/** Clicks the nth lens that has this title. */
export async function click(document: TestDocument, title: string, nth = 0): Promise<void> {
  const lens = (await lenses(document)).filter(({ command }) => command!.title === title)[nth];
  assert.ok(lens, `There is no lens "${title}".`);
  await document.client.request('workspace/executeCommand', lens.command);
}

export function execute<Result>(document: TestDocument, name: keyof typeof serverCommands, more = {}): Promise<Result> {
  const params = { command: serverCommands[name], arguments: [{ uri: document.uri, ...more }] };
  return document.client.request('workspace/executeCommand', params);
}

export function hints(document: TestDocument): Promise<InlayHint[]> {
  return document.request('inlayHint', { range: document.wholeRange });
}

export async function labels(document: TestDocument): Promise<string[]> {
  return (await hints(document)).map(({ label }) => (label as string).trim());
}

/** Waits until a hint matches. It looks only when the server speaks, as an editor does. */
export function labelMatching(document: TestDocument, pattern: RegExp): Promise<string> {
  return document.client.until(async () => (await labels(document)).find((label) => pattern.test(label)));
}

/** The hints, once nothing runs any more. */
export function settled(document: TestDocument): Promise<string[]> {
  return document.client.until(async () => {
    const all = await labels(document);
    return all.some((label) => /(running|waiting|stopping)…$/.test(label)) ? undefined : all;
  });
}

/** Opens a text, and evaluates all its goals to their ends. */
export async function evaluated(client: TestClient, text: string, name?: string): Promise<TestDocument> {
  const document = client.open(text, name);
  await execute(document, 'evaluate');
  await settled(document);
  return document;
}

export async function answersTo(client: TestClient, text: string): Promise<string[]> {
  return labels(await evaluated(client, text));
}

/** Where this text last occurs. */
export function positionOf(document: TestDocument, text: string): Position {
  assert.ok(document.text.includes(text));
  return documentOf(document.text).positionAt(document.text.lastIndexOf(text));
}

export async function hoverOn(document: TestDocument, text = '?-'): Promise<string> {
  const hover = await document.request<Hover | null>('hover', { position: positionOf(document, text) });
  return (hover?.contents as MarkupContent | undefined)?.value ?? '';
}

export function picturesIn(markdown: string): string[] {
  return [...markdown.matchAll(/data:image\/svg\+xml;base64,([^)]*)/g)].map(([, data]) =>
    Buffer.from(data, 'base64').toString(),
  );
}

export async function actionsOn(document: TestDocument, text: string): Promise<CodeAction[]> {
  const start = positionOf(document, text);
  return document.request('codeAction', {
    range: { start, end: start },
    context: { diagnostics: [], only: ['quickfix'] },
  });
}

export function assertIncludes(text: string, ...parts: string[]): void {
  for (const part of parts)
    assert.ok(text.includes(part), `${JSON.stringify(part)} is not in:\n${text.slice(0, 3000)}`);
}
