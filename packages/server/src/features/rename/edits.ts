import { isOperator, itemAt, type ParsedFile, type PlacedItem, type Span, type Token } from '@cocurry/language';
import { splitQualified, tokensOfItem } from '../shared/tokens.js';

export interface Edit extends Span {
  readonly text: string;
}

/** The edits, in source order, that put `newName` at the given names and keep the layout as it is read now. */
export function renamingEdits(parsed: ParsedFile, names: readonly Span[], newName: string): Edit[] {
  const byItem = new Map<PlacedItem, Span[]>();
  for (const name of names) {
    const placed = itemAt(parsed, name.start);
    if (placed) (byItem.get(placed) ?? byItem.set(placed, []).get(placed))?.push(name);
  }
  return [...byItem].flatMap(([placed, spans]) => {
    const tokens = tokensOfItem(parsed, placed);
    const spansByStart = spans.toSorted((first, second) => first.start - second.start);
    let index = 0;
    const edits = spansByStart.map((span) => {
      while (index < tokens.length - 1 && tokens[index].end < span.end) index++;
      return replaceName(parsed.code, tokens, index, span, newName);
    });
    return [...edits, ...realign(parsed.code, tokens, edits)];
  }).sort((first, second) => first.start - second.start || first.end - second.end);
}

export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let position = 0;
  for (const edit of edits) {
    result += text.slice(position, edit.start) + edit.text;
    position = edit.end;
  }
  return result + text.slice(position);
}

/** From a word to an operator or back, brackets and backquotes come and go. */
function replaceName(code: string, tokens: readonly Token[], index: number, span: Span, newName: string): Edit {
  const [before, token, after] = [tokens[index - 1], tokens[index], tokens[index + 1]];
  if ((token.kind === 'operator') === isOperator(newName)) return { start: span.start, end: span.end, text: newName };
  const { qualifier } = splitQualified(token.text);
  const name = qualifier ? `${qualifier}.${newName}` : newName;
  const [opening, closing] = token.kind === 'operator' ? '()' : '``';
  if (before?.text !== opening || after?.text !== closing) {
    return { start: token.start, end: token.end, text: token.kind === 'operator' ? `\`${name}\`` : `(${name})` };
  }
  // Without its brackets, the name must not run into its neighbours.
  const gap = (neighbour: string | undefined): string => (neighbour && !/[\s()[\],]/.test(neighbour) ? ' ' : '');
  return { start: before.start, end: after.end, text: gap(code[before.start - 1]) + name + gap(code[after.end]) };
}

const BLOCK_KEYWORDS = new Set(['let', 'where', 'do', 'of']);

/** Where an edit moves the first entry of a block sideways, moves the block's other lines along. */
function realign(code: string, tokens: readonly Token[], edits: readonly Edit[]): Edit[] {
  const indentations: Edit[] = [];
  const blocks: { column: number; shift: number }[] = [];
  let shift = 0;
  let nextEdit = 0;
  tokens.forEach((token, index) => {
    for (; nextEdit < edits.length && edits[nextEdit].end <= token.start; nextEdit++) {
      shift += edits[nextEdit].text.length - (edits[nextEdit].end - edits[nextEdit].start);
    }
    if (token.startsLine) {
      while (token.column < (blocks.at(-1)?.column ?? -1)) blocks.pop();
      shift = blocks.at(-1)?.shift ?? 0;
      if (shift !== 0) indentations.push(indent(code, token, shift));
    }
    if (BLOCK_KEYWORDS.has(tokens[index - 1]?.text) && token.text !== '{') blocks.push({ column: token.column, shift });
  });
  return indentations;
}

/** Moves the first token of a line. Tabs give way to spaces only where there are too few spaces to take away. */
function indent(code: string, token: Token, shift: number): Edit {
  const { start: end, column } = token;
  if (shift > 0) return { start: end, end, text: ' '.repeat(shift) };
  if (code.slice(end + shift, end) === ' '.repeat(-shift)) return { start: end + shift, end, text: '' };
  let start = end;
  while (start > 0 && !/[\r\n]/.test(code[start - 1])) start--;
  return { start, end, text: ' '.repeat(Math.max(0, column + shift)) };
}
