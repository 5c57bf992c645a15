import { type CurrySymbol, isGlobal, type Location as FileLocation, type Occurrence, sameSymbol } from '@cocurry/language';
import {
  type DocumentHighlight,
  DocumentHighlightKind,
  type DocumentHighlightParams,
  type Location,
  type ReferenceParams,
} from 'vscode-languageserver';
import type { CurryDocument } from '../server/document.js';
import type { Session } from '../server/session.js';
import { filesContaining, projectFiles } from './shared/project-files.js';

export async function references(
  session: Session,
  document: CurryDocument,
  { position, context }: ReferenceParams,
): Promise<Location[] | undefined> {
  const symbol = document.analysis.occurrenceAt(document.offsetAt(position))?.symbol;
  if (!symbol) return undefined;
  return (await occurrencesInProject(session, document, symbol))
    .filter(({ role }) => role !== 'definition' || context?.includeDeclaration !== false)
    .map(({ file, range }) => ({ uri: session.documents.uriOf(file), range }));
}

export function highlights(
  _session: Session,
  document: CurryDocument,
  { position }: DocumentHighlightParams,
): DocumentHighlight[] | undefined {
  const { analysis } = document;
  const current = analysis.occurrenceAt(document.offsetAt(position));
  if (!current) return undefined;
  return analysis.occurrences(isGlobal(current.symbol) ? undefined : current)
    .filter(({ symbol }) => sameSymbol(symbol, current.symbol))
    .map((occurrence) => ({ range: document.rangeOf(occurrence), kind: highlightKinds[occurrence.role] }));
}

/** Also those in files that are not open. */
export async function occurrencesInProject(
  session: Session,
  { analysis }: CurryDocument,
  symbol: CurrySymbol,
): Promise<(Occurrence & FileLocation)[]> {
  const files = isGlobal(symbol) ? await projectFiles(session, [analysis]) : [];
  return session.workspace.references(analysis, symbol, filesContaining(session, files, symbol.name));
}

const highlightKinds: Record<Occurrence['role'], DocumentHighlightKind> = {
  definition: DocumentHighlightKind.Write,
  mention: DocumentHighlightKind.Text,
  use: DocumentHighlightKind.Read,
};
