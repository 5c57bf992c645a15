import type { Origin } from '@cocurry/core';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { SourcePlace } from '../../messages.js';
import type { ServerContext } from '../../server/context.js';
import type { CurryDocument } from '../../server/document.js';
import { escapeMarkdown, linkToLine } from '../../server/markdown.js';
import { shorten } from './text.js';

/** Where a rule or an assumption stands, as seen from a document. */
export function placeOfOrigin(context: ServerContext, from: CurryDocument, origin: Origin): SourcePlace | undefined {
  const file = from.analysis.fileOfModule(origin.module);
  return file === undefined ? undefined : placeOfLine(context, from, file, origin.line - 1);
}

export function placeOfLine(
  context: ServerContext,
  from: CurryDocument,
  file: string,
  line: number,
): SourcePlace | undefined {
  const label = file === from.file ? `line ${line + 1}` : `${basename(file)}, line ${line + 1}`;
  // The library's source is not analysed just for this.
  if (context.workspace.isLibraryFile(file)) return { uri: pathToFileURL(file).href, line, label };
  const document = file === from.file ? from : context.documentOfFile(file);
  return (
    document && { uri: document.uri, line, label, text: shorten(document.analysis.parsed.lines.lineText(line), 200) }
  );
}

/** In brackets, after a space. Empty without a place. */
export function linkToPlace(place: SourcePlace | undefined): string {
  return place ? ` (${linkToLine(escapeMarkdown(place.label), place.uri, place.line)})` : '';
}
