import { type Analysis, type CurrySymbol, sameSymbol, type Span, tokenize } from '@cocurry/language';
import { type CodeAction, CodeActionKind, TextEdit } from 'vscode-languageserver';
import type { CurryDocument } from '../server/document.js';
import { prefixForm } from './shared/describe.js';
import { lineStartOf, splitQualified } from './shared/tokens.js';

/** Offers the inferred signature for the top-level function whose rule the span starts in, if it has none. */
export function addSignature(document: CurryDocument, span: Span): CodeAction[] {
  const { analysis } = document;
  const { parsed } = analysis;
  const current = parsed.items.findIndex(({ item, offset }) => (
    offset <= span.end && span.start <= offset + item.text.length
  ));
  const symbol = current < 0 ? undefined : functionOfRule(analysis, current);
  if (!symbol) return [];

  const rules = parsed.items.filter((_, index) => functionOfRule(analysis, index)?.name === symbol.name);
  const hasError = rules.some(({ item, offset }) => analysis.diagnostics.some(({ severity, start }) => (
    severity === 'error' && offset <= start && start <= offset + item.text.length
  )));
  const type = analysis.typeOf(symbol);
  if (hasError || hasSignature(analysis, symbol) || !type || !canBeWritten(analysis, type)) return [];

  const signature = `${prefixForm(symbol.name)} :: ${type}`;
  const { offset } = rules[0];
  const margin = parsed.text.slice(lineStartOf(parsed, offset), offset).replace('\ufeff', '');
  const separator = /^>?\s*$/.test(margin) ? (/\r\n?|\n/.exec(parsed.text)?.[0] ?? '\n') + margin : '; ';
  return [{
    title: `Add the signature ${signature}`,
    kind: CodeActionKind.QuickFix,
    edit: { changes: { [document.uri]: [TextEdit.insert(document.positionAt(offset), signature + separator)] } },
  }];
}

function functionOfRule(analysis: Analysis, index: number): CurrySymbol | undefined {
  const { syntax, head, symbols } = analysis.items[index];
  return syntax.declaration.kind === 'equation' && head ? symbols.get(head.name) : undefined;
}

function hasSignature(analysis: Analysis, symbol: CurrySymbol): boolean {
  return analysis.items.some(({ syntax: { declaration }, symbols }) => {
    if (declaration.kind === 'broken') return declaration.values.some(({ text }) => text === symbol.name);
    return declaration.kind === 'signature' && declaration.names.some((name) => {
      const declared = symbols.get(name);
      return declared && sameSymbol(declared, symbol);
    });
  });
}

/** Not so where the type is cut short, is partly unknown, or names a type that is not imported. */
function canBeWritten(analysis: Analysis, type: string): boolean {
  return tokenize(type).every(({ kind, text, problem }) => {
    if (problem || kind !== 'name') return !problem && kind === 'punctuation' && text !== '_';
    const { qualifier, name } = splitQualified(text);
    return !/^\p{Lu}/u.test(name) || analysis.lookUp(name, 'type', qualifier) !== undefined;
  });
}
