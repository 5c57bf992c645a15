import { goalFile, type Diagnostic, type Location, type Severity, type Workspace } from '@cocurry/language';
import { displayPath } from '../files.js';
import { paintFor, underline, visible, type Paint, type Style } from './style.js';

const styles: Record<Severity, Style> = { error: 'red', warning: 'yellow', info: 'blue', hint: 'dim' };

/** Prints each with its place and a line of source. `goalText` is the source of those in a goal given as text. */
export function printDiagnostics(
  stream: NodeJS.WriteStream, diagnostics: readonly Diagnostic[], workspace: Workspace, goalText = '',
): void {
  const paint = paintFor(stream);
  const linesByFile = new Map<string, string[]>();
  const lineAt = ({ file, range }: Location): string => {
    if (!linesByFile.has(file)) {
      const text = file === goalFile ? goalText : workspace.analyse(file)?.parsed.text ?? '';
      linesByFile.set(file, text.split(/\r\n?|\n/));
    }
    return linesByFile.get(file)![range.start.line] ?? '';
  };
  for (const diagnostic of diagnostics) stream.write(formatDiagnostic(diagnostic, lineAt(diagnostic), paint));
}

export function isError({ severity }: Diagnostic): boolean {
  return severity === 'error';
}

/** What is worth showing beside answers. */
export function isSerious({ severity }: Diagnostic): boolean {
  return severity === 'error' || severity === 'warning';
}

function formatDiagnostic(diagnostic: Diagnostic, line: string, paint: Paint): string {
  const { severity, code, message, range: { start, end }, related, fixes } = diagnostic;
  const { text, marks } = underline(line, start.character, end.line === start.line ? end.character : line.length);
  const number = String(start.line + 1).padStart(4);
  const margin = ' '.repeat(number.length);
  const lines = [
    `${paint('bold', placeOf(diagnostic))}: ${paint(styles[severity], severity)}: ${visible(message)} ${paint('dim', `[${code}]`)}`,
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
