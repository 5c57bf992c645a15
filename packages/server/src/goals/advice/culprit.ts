import type { Recurrence } from '@cocurry/core';
import { type Analysis, type CurrySymbol, type Occurrence, sameSymbol, type Span } from '@cocurry/language';
import type { Position, TextEdit } from 'vscode-languageserver';
import type { TrackedGoal } from '../state/evaluation.js';
import { nameFunction } from './suggestions.js';

/** The function that a goal recurs in, as seen from the goal's document. */
export interface Culprit {
  /** Its name in its first rule. For an imported function, a use of it, or failing that the goal. */
  readonly span: Span;
  /** Absent if no assumption in this document can name it. */
  readonly symbol?: CurrySymbol;
}

export function findCulprit(analysis: Analysis, { site, evaluation }: TrackedGoal, recurrence: Recurrence): Culprit {
  const symbol = nameFunction(analysis, recurrence.function)?.symbol;
  const isIt = (occurrence: Occurrence): boolean => symbol !== undefined && sameSymbol(occurrence.symbol, symbol);
  const location = symbol && analysis.describe(symbol).location;
  if (location?.file === analysis.file) return { span: location, symbol };
  const origin = recurrence.origin && evaluation?.code.locate(recurrence.origin);
  if (origin?.module === analysis.moduleName) {
    const start = analysis.parsed.lines.offsetAt({ line: origin.line - 1, character: origin.column - 1 });
    return { span: analysis.occurrenceAt(start) ?? site, symbol };
  }
  return { span: analysis.occurrences(site).find(isIt) ?? analysis.occurrences().find(isIt) ?? site, symbol };
}

/** Puts a declaration below the function's own rules, or above the goal if the function is imported. */
export function insertDeclaration(
  analysis: Analysis,
  { site }: TrackedGoal,
  symbol: CurrySymbol,
  text: string,
): TextEdit {
  const { items, lines, text: source } = analysis.parsed;
  const lastRule = analysis.items.findLastIndex(
    ({ syntax, head, symbols }) =>
      syntax.declaration.kind === 'equation' && head !== undefined && symbols.get(head.name) === symbol,
  );
  const { item, offset } =
    items[lastRule] ?? items.findLast((placed) => placed.offset <= site.start) ?? items[items.length - 1];
  const start = lines.positionAt(offset);
  // This keeps the indentation of an indented file, and the `>` of a literate one.
  const line =
    lines
      .lineText(start.line)
      .slice(0, start.character)
      .replace(/(?!^>)\S/g, ' ') + text;
  const lineBreak = /\r\n?|\n/.exec(source)?.[0] ?? '\n';
  const insert = (position: Position, newText: string): TextEdit => ({
    range: { start: position, end: position },
    newText,
  });
  if (lastRule < 0 && site.kind === 'goal') return insert({ line: start.line, character: 0 }, line + lineBreak);
  const lastLine = lines.positionAt(offset + item.text.length).line;
  return insert({ line: lastLine, character: lines.lineText(lastLine).length }, lineBreak + line);
}
