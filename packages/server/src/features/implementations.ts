import { isGlobal, itemAt, type Location as FileLocation, pathTo } from '@cocurry/language';
import type { ImplementationParams, Location, LocationLink } from 'vscode-languageserver';
import type { CurryDocument } from '../server/document.js';
import type { Session } from '../server/session.js';
import { occurrencesInProject } from './references.js';

/** The instances of the class or type at the cursor, or the rules of the function or method. */
export async function implementations(
  session: Session,
  document: CurryDocument,
  { position }: ImplementationParams,
): Promise<(Location | LocationLink)[] | undefined> {
  const symbol = document.analysis.occurrenceAt(document.offsetAt(position))?.symbol;
  if (!symbol || !isGlobal(symbol)) return undefined;

  const implementsSymbol = ({ file, start }: FileLocation): boolean => {
    const analysis = session.documentOfFile(file)?.analysis;
    const placed = analysis && itemAt(analysis.parsed, start);
    if (!analysis || !placed) return false;
    const { declaration } = placed.item;
    const offset = start - placed.offset;
    if (symbol.kind === 'class' || symbol.kind === 'data') {
      if (declaration.kind === 'data') return declaration.deriving.some((name) => name.start <= offset && offset < name.end);
      return declaration.kind === 'instance' && declaration.class.start <= offset && offset < declaration.type.end;
    }
    const rule = pathTo(declaration, offset).find((node) => node.kind === 'equation');
    return rule !== undefined && offset < rule.left.end && analysis.occurrenceAt(start)?.role !== 'use';
  };
  return (await occurrencesInProject(session, document, symbol))
    .filter(implementsSymbol)
    .map(({ file, range }) => ({ uri: session.documents.uriOf(file), range }));
}
