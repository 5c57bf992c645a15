import type { Analysis, CurrySymbol } from '@cocurry/language';
import { TextEdit } from 'vscode-languageserver';
import type { Site } from '../state/sites.js';
import { isRuleOf } from './suggestions.js';

/** Puts a declaration below the function's own rules, or beside the goal if the function is imported. */
export function insertDeclaration(analysis: Analysis, site: Site, symbol: CurrySymbol, text: string): TextEdit {
  const { items, lines, text: source } = analysis.parsed;
  const home = Math.max(
    0,
    items.findLastIndex(({ offset }) => offset <= site.start),
  );
  if (followsSeparator(analysis, home)) return TextEdit.insert(lines.positionAt(items[home].offset), `${text}; `);

  const lastRule = analysis.items.findLastIndex((item) => isRuleOf(symbol, item));
  const { item, offset } = items[lastRule < 0 ? home : lastRule];
  const start = lines.positionAt(offset);
  // This keeps the indentation of an indented file, and the `>` of a literate one.
  const indentation = lines.lineText(start.line).slice(0, start.character);
  const line = indentation.replace(/(?!^>)\S/g, ' ') + text;
  const lineBreak = /\r\n?|\n/.exec(source)?.[0] ?? '\n';
  if (lastRule < 0 && site.kind === 'goal') return TextEdit.insert({ ...start, character: 0 }, line + lineBreak);
  const lastLine = lines.positionAt(offset + item.text.length).line;
  return TextEdit.insert({ line: lastLine, character: lines.lineText(lastLine).length }, lineBreak + line);
}

/** Whether an item comes after an explicit `{` or `;`, where a new line would not start a new declaration. */
function followsSeparator({ parsed: { items, code } }: Analysis, index: number): boolean {
  const previous = items[index - 1];
  const gap = code.slice(previous ? previous.offset + previous.item.text.length : 0, items[index].offset);
  return /[;{]/.test(gap.replace(/\{-[^]*?-\}|--.*/g, ''));
}
