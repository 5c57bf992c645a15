import type { Location, Severity } from '@cocurry/language';
import { isError, type Finding } from '../checker/results.js';
import { displayPath } from '../files.js';
import { paintFor, underline, visible, type Paint, type Style } from './style.js';

const styles: Record<Severity, Style> = { error: 'red', warning: 'yellow', info: 'blue', hint: 'dim' };

const maxShown = 100;

/** Prints each with its place and its line of source. Of very many, it prints the first, errors before others. */
export function printFindings(stream: NodeJS.WriteStream, findings: readonly Finding[]): void {
  const paint = paintFor(stream);
  const shown = findings.length <= maxShown
    ? findings
    : [...findings.filter(isError), ...findings.filter(finding => !isError(finding))].slice(0, maxShown);
  for (const finding of shown) stream.write(formatFinding(finding, paint));
  if (shown !== findings) stream.write(`… and ${findings.length - maxShown} more, which --json lists.\n\n`);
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
