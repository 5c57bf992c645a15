import { type Analysis, itemAt, type ParsedFile, pathTo, type Span, type Token } from '@cocurry/language';
import { isInText, lineStartOf, tokensAround } from '../shared/tokens.js';

/** The word at the cursor. Its span is what a completion replaces, and has no qualifier. */
export interface Word extends Span {
  readonly typed: string;
  readonly qualifier?: string;
}

/** What kind of thing is wanted at the cursor. */
export type Place =
  | { readonly kind: 'module'; readonly word: Word; readonly afterImport: boolean }
  | { readonly kind: 'after-module'; readonly word: Word }
  | { readonly kind: 'import-list'; readonly word: Word; readonly module: string; readonly parent?: string }
  | { readonly kind: 'export-list' | 'start-of-declaration' | 'code'; readonly word: Word };

/** Undefined where nothing should be offered, as in a comment. */
export function placeAt(parsed: ParsedFile, offset: number): Place | undefined {
  const tokens = tokensAround(parsed, offset);
  if (isInText(parsed, tokens, offset)) return undefined;
  const word = wordBefore(parsed, tokens, offset);
  if (!word) return undefined;
  const wholeStart = word.qualifier ? word.start - word.qualifier.length - 1 : word.start;
  const before = tokens.filter(({ kind, end }) => kind !== 'comment' && end <= wholeStart);
  const column = wholeStart - lineStartOf(parsed, wholeStart);
  if (before.length === 0 || column <= before[0].start - lineStartOf(parsed, before[0].start)) {
    return { kind: word.qualifier ? 'code' : 'start-of-declaration', word };
  }
  const isInList = before.some(({ text }) => text === '(');
  if (before[0].text === 'module') return isInList ? { kind: 'export-list', word } : undefined;
  if (before[0].text !== 'import') return { kind: 'code', word };

  const module = before[before[1]?.text === 'qualified' ? 2 : 1];
  if (!module) {
    const whole = { start: wholeStart, end: offset, typed: parsed.code.slice(wholeStart, offset) };
    return { kind: 'module', word: whole, afterImport: before.length === 1 };
  }
  if (isInList) return { kind: 'import-list', word, module: module.text, parent: parentInList(before) };
  return before.at(-1)?.text === 'as' ? undefined : { kind: 'after-module', word };
}

/** Whether a type is being written, and whether it has to be a class. `analysis` has the item finished if it can be. */
export function typePlaceAt(analysis: Analysis, offset: number): 'type' | 'class' | undefined {
  const placed = itemAt(analysis.parsed, offset);
  if (!placed) return undefined;
  const { declaration } = placed.item;
  const before = tokensAround(analysis.parsed, offset).filter(({ end }) => end <= offset);
  if (before.some(({ text }) => text === 'deriving')) return 'class';
  const isInHead = !before.some(({ text }) => text === 'where');
  switch (declaration.kind === 'broken' ? declaration.resembles : declaration.kind) {
    case 'data':
    case 'type-synonym':
    case 'default':
      return 'type';
    case 'class':
    case 'instance':
      if (isInHead) return 'type';
  }
  if (declaration.kind === 'broken') {
    return before.findLast(({ text }) => text === '::' || text === '=')?.text === '::' ? 'type' : undefined;
  }
  return pathTo(declaration, offset - placed.offset).some(({ kind }) => kind === 'qualified-type') ? 'type' : undefined;
}

/** Undefined within a number, and after a dot that ends no qualifier. */
function wordBefore(parsed: ParsedFile, tokens: readonly Token[], offset: number): Word | undefined {
  const index = tokens.findLastIndex(({ start }) => start < offset);
  const token = tokens[index];
  const nothing = { start: offset, end: offset, typed: '' };
  if (!token || token.end < offset) return nothing;
  if (token.kind === 'number') return undefined;
  const previous = tokens[index - 1];
  const isDotAfterName = token.text === '.' && previous?.kind === 'name' && previous.end === token.start;
  const written = parsed.code.slice(isDotAfterName ? previous.start : token.start, offset);
  if (!/^[\p{L}_]/u.test(written)) return written.endsWith('.') ? undefined : nothing;
  const qualifier = /^(?:[\p{L}_][\p{L}\p{N}\p{M}_']*\.)+/u.exec(written)?.[0];
  const typed = written.slice(qualifier?.length);
  return { start: offset - typed.length, end: offset, typed, qualifier: qualifier?.slice(0, -1) };
}

/** `T` in `import M (T(A, `. */
function parentInList(tokens: readonly Token[]): string | undefined {
  const open: number[] = [];
  tokens.forEach(({ text }, index) => {
    if (text === '(') open.push(index);
    if (text === ')') open.pop();
  });
  const parent = open.length > 1 ? tokens[open[1] - 1] : undefined;
  return parent?.kind === 'name' ? parent.text : undefined;
}
