import type { DefinitionParams, Location, LocationLink } from 'vscode-languageserver';
import type { CurryDocument } from '../server/document.js';
import type { Session } from '../server/session.js';
import { moduleAt } from './shared/module-names.js';
import { symbolAt } from './shared/symbol-at.js';

/** Where the name or module at the cursor is defined. The library's sources are files like any other. */
export function definition(
  session: Session,
  document: CurryDocument,
  { position }: DefinitionParams,
): Location[] | LocationLink[] | undefined {
  const { analysis } = document;
  const offset = document.offsetAt(position);
  const occurrence = symbolAt(analysis, offset);
  const location = occurrence && analysis.describe(occurrence.symbol).location;
  if (location) return [{ uri: session.documents.uriOf(location.file), range: location.range }];

  const mention = moduleAt(analysis, offset);
  const file = mention && analysis.fileOfModule(mention.module);
  if (!mention || !file) return undefined;
  const uri = session.documents.uriOf(file);
  const range = { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } };
  if (!session.capabilities.textDocument?.definition?.linkSupport) return [{ uri, range }];
  // The link tells the editor to underline the whole name, across its dots.
  const originSelectionRange = document.rangeOf(mention);
  return [{ originSelectionRange, targetUri: uri, targetRange: range, targetSelectionRange: range }];
}
