import type { Position, Range, TextEdit } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';

export interface Fixture {
  /** Without the marks. */
  text: string;
  /** Where `‸` stood. */
  cursor: Position;
  /** What stood between `«` and `»`, in order. */
  ranges: Range[];
}

/** Reads a text with marks. One that starts with a line break loses it, and its common indentation. */
export function parseFixture(marked: string): Fixture {
  let text = '';
  let cursor = 0;
  const starts: number[] = [];
  const spans: [number, number][] = [];
  for (const part of dedent(marked).split(/([‸«»])/)) {
    if (part === '‸') cursor = text.length;
    else if (part === '«') starts.push(text.length);
    else if (part === '»') spans.push([starts.pop()!, text.length]);
    else text += part;
  }
  const document = documentOf(text);
  const ranges = spans.map(([start, end]) => ({ start: document.positionAt(start), end: document.positionAt(end) }));
  return { text, cursor: document.positionAt(cursor), ranges };
}

/** Puts `«` and `»` around the ranges, so that a failed comparison is easy to read. */
export function markRanges(text: string, ranges: Range[]): string {
  return applyEdits(text, ranges.flatMap(({ start, end }) => [
    { range: { start, end: start }, newText: '«' },
    { range: { start: end, end }, newText: '»' },
  ]));
}

export function applyEdits(text: string, edits: TextEdit[]): string {
  return TextDocument.applyEdits(documentOf(text), edits);
}

export function dedent(text: string): string {
  if (!text.startsWith('\n')) return text;
  const indentation = Math.min(...[...text.matchAll(/^ *(?=\S)/gm)].map(([spaces]) => spaces.length));
  return text.slice(1).replace(new RegExp(`^ {0,${indentation}}`, 'gm'), '');
}

export function documentOf(text: string): TextDocument {
  return TextDocument.create('', 'curry', 0, text);
}
