import { isGlobal } from '@cocurry/language';
import type { DocumentSymbol } from 'vscode-languageserver';
import type { CurryDocument } from '../../server/document.js';
import type { Session } from '../../server/session.js';
import { type OutlineEntry, outlineOf } from './outline.js';

/** The outline, with the type of each global. Those of locals would have to be inferred again. */
export function documentSymbols(_session: Session, document: CurryDocument): DocumentSymbol[] {
  const { analysis } = document;
  const convert = ({ name, kind, span, nameSpan, children, declared }: OutlineEntry): DocumentSymbol => {
    const symbol = declared && analysis.items[declared.index].symbols.get(declared.name);
    return {
      name,
      kind,
      detail: symbol && isGlobal(symbol) ? analysis.typeOf(symbol) : undefined,
      range: document.rangeOf(span),
      selectionRange: document.rangeOf(nameSpan),
      children: children.length > 0 ? children.map(convert) : undefined,
    };
  };
  return outlineOf(analysis.parsed).map(convert);
}
