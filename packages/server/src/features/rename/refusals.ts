import {
  type Analysis, type CurrySymbol, isIdentifier, isOperator, KEYWORDS, namespaceOf, Workspace,
} from '@cocurry/language';
import { basename } from 'node:path';
import { LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import type { CurryDocument } from '../../server/document.js';
import type { Session } from '../../server/session.js';
import { splitQualified, tokensOfItem } from '../shared/tokens.js';
import { findConflict } from './conflicts.js';
import { applyEdits, type Edit } from './edits.js';

export function refuse(message: string): never {
  throw new ResponseError(LSPErrorCodes.RequestFailed, message);
}

/** Takes an operator with or without its brackets. */
export function validName(typed: string, symbol: CurrySymbol): string {
  const name = typed.trim().replace(/^\((.+)\)$/, '$1');
  if (KEYWORDS.has(name)) refuse(`\`${name}\` is a keyword.`);
  if (isIdentifier(name) || (isOperator(name) && namespaceOf(symbol) === 'value')) return name;
  return refuse(`\`${name}\` is not a valid name${namespaceOf(symbol) === 'type' ? ' in a type' : ''}.`);
}

/** What a name means in a declaration with a syntax error is not known, so it would be left behind. */
export function refuseIfHiddenByError({ file, parsed }: Analysis, name: string): void {
  for (const placed of parsed.items) {
    if (placed.item.declaration.kind !== 'broken') continue;
    const token = tokensOfItem(parsed, placed).find(({ text }) => splitQualified(text).name === name);
    if (!token) continue;
    const place = describePlace(file, parsed.lines.positionAt(token.start).line);
    refuse(`\`${name}\` occurs in a declaration with a syntax error (${place}). Mend that first.`);
  }
}

/** Tries the renaming on a copy of the project or, which is much quicker, on a preview of its only file. */
export function refuseIfMeaningChanges(
  session: Session,
  affected: ReadonlySet<CurryDocument>,
  edits: ReadonlyMap<CurryDocument, readonly Edit[]>,
  newName: string,
): void {
  const copy = new Workspace({ readFile: (file) => session.documents.textOf(file), searchPath: session.searchPath });
  const texts = new Map([...edits].map(([{ file, text }, fileEdits]) => [file, applyEdits(text, fileEdits)]));
  for (const [file, text] of texts) copy.setText(file, text);
  for (const { file, analysis } of affected) {
    const text = texts.get(file);
    const renamed = text && affected.size === 1 ? session.workspace.preview(file, text) : copy.analyse(file);
    const conflict = renamed && findConflict(analysis, renamed, newName);
    if (conflict) refuse(`Cannot rename to \`${newName}\`: in ${describePlace(file, conflict.line)}, ${conflict.reason}`);
  }
}

function describePlace(file: string, line: number): string {
  return `${basename(file)}, line ${line + 1}`;
}
