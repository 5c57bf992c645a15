import { isGlobal, itemAt, type Location as FileLocation, type Occurrence, type Span } from '@cocurry/language';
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

  const implementsSymbol = ({ file, start, role }: Occurrence & FileLocation): boolean => {
    const analysis = session.documentOfFile(file)?.analysis;
    const placed = analysis && itemAt(analysis.parsed, start);
    if (!analysis || !placed) return false;
    const { declaration } = placed.item;
    const holdsIt = (span: Span): boolean => span.start <= start - placed.offset && start - placed.offset < span.end;
    if (symbol.kind === 'class' || symbol.kind === 'data') {
      if (declaration.kind === 'data') return declaration.deriving.some(holdsIt);
      return declaration.kind === 'instance' && holdsIt({ start: declaration.class.start, end: declaration.type.end });
    }
    if (role !== 'definition') return false;
    if (declaration.kind === 'class') return declaration.members.find(holdsIt)?.kind === 'equation';
    return declaration.kind === 'equation' || declaration.kind === 'instance';
  };
  return (await occurrencesInProject(session, document, symbol))
    .filter(implementsSymbol)
    .map(({ file, range }) => ({ uri: session.documents.uriOf(file), range }));
}
