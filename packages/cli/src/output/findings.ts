import type { Location, Severity } from '@cocurry/language';
import type { Finding } from '../checker/results.js';
import { displayPath } from '../files.js';
import { paintFor, underline, visible, type Paint, type Style } from './style.js';

const styles: Record<Severity, Style> = { error: 'red', warning: 'yellow', info: 'blue', hint: 'dim' };

/** Prints each with its place and its line of source. */
export function printFindings(stream: NodeJS.WriteStream, findings: readonly Finding[]): void {
  const paint = paintFor(stream);
  for (const finding of findings) stream.write(formatFinding(finding, paint));
}

function formatFinding(finding: Finding, paint: Paint): string {
  const { severity, code, message, range: { start, end }, related, fixes, sourceLine: line } = finding;
  const { text, marks } = underline(line, start.character, end.line === start.line ? end.character : line.length);
  const number = String(start.line + 1).padStart(4);
  const margin = ' '.repeat(number.length);
  const lines = [
    `${paint('bold', placeOf(finding))}: ${paint(styles[severity], severity)}: ${visible(message)} ${paint('dim', `[${code}]`)}`,
    `${paint('dim', `${number} |`)} ${text}`,
    `${paint('dim', `${margin} |`)} ${paint(styles[severity], marks)}`,
    ...related.map(other => `${margin} = ${placeOf(other)}: ${visible(other.message)}`),
    ...fixes.slice(0, 1).map(fix => `${margin} = fix: ${visible(fix.title)}`),
  ];
  return `${lines.join('\n')}\n\n`;
}

function placeOf({ file, range: { start } }: Location): string {
  return `${visible(displayPath(file))}:${start.line + 1}:${start.character + 1}`;
}
