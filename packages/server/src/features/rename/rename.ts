import { type Analysis, isGlobal, itemAt, type Occurrence } from '@cocurry/language';
import {
  LSPErrorCodes,
  type Position,
  type PrepareRenameParams,
  type Range,
  type RenameParams,
  ResponseError,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import type { CurryDocument } from '../../server/document.js';
import type { Session } from '../../server/session.js';
import { filesContaining, projectFiles } from '../shared/project-files.js';
import { type Edit, renamingEdits } from './edits.js';
import { refuse, refuseIfHiddenByError, refuseIfMeaningChanges, validName } from './refusals.js';

export function prepareRename(
  session: Session,
  document: CurryDocument,
  { position }: PrepareRenameParams,
): Range | undefined {
  const occurrence = renameableAt(session, document, position);
  return occurrence && document.rangeOf(occurrence);
}

/** Renames in every file of the project, open or not, or refuses and says why. */
export async function rename(
  session: Session,
  document: CurryDocument,
  params: RenameParams,
): Promise<WorkspaceEdit | undefined> {
  const symbol = renameableAt(session, document, params.position)?.symbol;
  if (!symbol) return undefined;
  const newName = validName(params.newName, symbol);
  const files = isGlobal(symbol) ? await projectFiles(session, [document.analysis]) : [];
  if (session.documentOfFile(document.file) !== document) {
    throw new ResponseError(LSPErrorCodes.ContentModified, 'The file has changed. Try again.');
  }

  const mentioning = filesContaining(session, files, symbol.name);
  const occurrences = session.workspace.references(document.analysis, symbol, mentioning);
  const edits = new Map<CurryDocument, Edit[]>();
  for (const file of new Set(occurrences.map((occurrence) => occurrence.file))) {
    const target = session.documentOfFile(file);
    const names = occurrences.filter((occurrence) => occurrence.file === file);
    if (target) edits.set(target, renamingEdits(target.analysis.parsed, names, newName));
  }

  // A file that never mentions the old name can still have a name that the new one clashes with.
  const candidates = [...mentioning, ...filesContaining(session, files, newName)];
  const others = isGlobal(symbol) ? importersAmong(session, document.analysis, symbol.module, candidates) : [];
  const affected = new Set([...edits.keys(), ...others]);
  if (isGlobal(symbol)) for (const { analysis } of affected) refuseIfHiddenByError(analysis, symbol.name);
  if (newName !== symbol.name) refuseIfMeaningChanges(session, affected, edits, newName);
  return toWorkspaceEdit(edits);
}

function renameableAt(session: Session, document: CurryDocument, position: Position): Occurrence | undefined {
  const { analysis } = document;
  const offset = document.offsetAt(position);
  const occurrence = analysis.occurrenceAt(offset);
  const placed = itemAt(analysis.parsed, offset);
  if (placed?.item.declaration.kind === 'broken' && offset <= placed.offset + placed.item.text.length) {
    refuse('Mend the syntax error in this declaration first.');
  }
  if (!occurrence) return undefined;
  const { library, location } = analysis.describe(occurrence.symbol);
  if (library || !location || session.workspace.isLibraryFile(location.file)) {
    refuse(`\`${occurrence.symbol.name}\` belongs to the library and cannot be renamed.`);
  }
  return occurrence;
}

function importersAmong(session: Session, from: Analysis, module: string, files: readonly string[]): CurryDocument[] {
  return files.flatMap((file) => session.documentOfFile(file) ?? [])
    .filter(({ analysis }) => analysis.fileOfModule(module) === from.fileOfModule(module));
}

function toWorkspaceEdit(edits: ReadonlyMap<CurryDocument, readonly Edit[]>): WorkspaceEdit {
  const changes = [...edits].map(([document, fileEdits]) => [
    document.uri,
    fileEdits.map((edit) => ({ range: document.rangeOf(edit), newText: edit.text })),
  ] as const);
  return { changes: Object.fromEntries(changes) };
}
