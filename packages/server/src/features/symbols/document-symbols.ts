import { type DocumentSymbol, SymbolKind } from 'vscode-languageserver';
import type { CurryDocument } from '../../server/document.js';
import type { Session } from '../../server/session.js';
import { type OutlineEntry, outlineOf } from './outline.js';

/** The outline, with the type of each function. */
export function documentSymbols(_session: Session, document: CurryDocument): DocumentSymbol[] {
  const { analysis } = document;
  const convert = ({ name, kind, span, nameSpan, children }: OutlineEntry): DocumentSymbol => {
    const symbol = kindsWithType.has(kind) ? analysis.occurrenceAt(nameSpan.end)?.symbol : undefined;
    return {
      name,
      kind,
      detail: symbol && analysis.typeOf(symbol),
      range: document.rangeOf(span),
      selectionRange: document.rangeOf(nameSpan),
      children: children.length > 0 ? children.map(convert) : undefined,
    };
  };
  return outlineOf(analysis.parsed).map(convert);
}

const kindsWithType = new Set<SymbolKind>([
  SymbolKind.Function,
  SymbolKind.Method,
  SymbolKind.EnumMember,
  SymbolKind.Field,
  SymbolKind.Variable,
]);
