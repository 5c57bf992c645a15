import {
  type Analysis,
  type CurrySymbol,
  isGlobal,
  isIdentifier,
  itemAt,
  namespaceOf,
  type ScopeEntry,
} from '@cocurry/language';
import { relative } from 'node:path';
import { CompletionItemKind } from 'vscode-languageserver';
import { findSourceFiles } from '../../server/disk.js';
import type { Session } from '../../server/session.js';
import { prefixForm } from '../shared/describe.js';
import { analyseAsFinished, PLACEHOLDER } from '../shared/half-typed.js';
import { MODULE_FOLDER, moduleRootOf } from '../shared/project-files.js';
import { lineEndOf, tokensAround, tokensOfItem } from '../shared/tokens.js';
import { type Place, typePlaceAt, type Word } from './place.js';

export interface Candidate {
  readonly label: string;
  readonly kind: CompletionItemKind;
  readonly distance: Distance;
  /** With the analysis that knows its type. */
  readonly meaning?: { readonly symbol: CurrySymbol; readonly analysis: Analysis };
}

/** What is nearer to the cursor is listed first. */
export enum Distance { Local, ThisModule, Keyword, Imported, Module }

/** All that may stand at a place, whatever has been typed so far. */
export async function candidatesAt(session: Session, analysis: Analysis, place: Place): Promise<Candidate[]> {
  switch (place.kind) {
    case 'module':
      return [...modules(await importableModules(session, analysis)), ...keywords(place.afterImport ? 'qualified' : '')];
    case 'after-module':
      return keywords('as hiding');
    case 'import-list':
      return exportsOf(session, analysis, place.module, place.word)
        .filter(({ meaning }) => isListedUnder(meaning?.symbol, place.parent));
    case 'export-list':
      return [...inListForm(names(analysis, analysis.namesInScope(0, place.word.qualifier))), ...keywords('module')];
    case 'start-of-declaration':
      return [
        ...names(analysis, ownFunctions(analysis, place.word)),
        ...keywords('import data newtype type class instance infix infixl infixr module'),
      ];
    case 'code':
      return inCode(session, analysis, place.word);
  }
}

function inCode(session: Session, current: Analysis, word: Word): Candidate[] {
  const wordEnd = tokensAround(current.parsed, word.end)
    .find(({ start, end }) => start < word.end && word.end < end)?.end;
  const filler = word.typed || wordEnd ? '' : `${PLACEHOLDER} `;
  const analysis = analyseAsFinished(session.workspace, current, wordEnd ?? word.end, filler);
  const typePlace = typePlaceAt(analysis, word.start);
  const fits = ({ symbol }: ScopeEntry): boolean => (
    typePlace === 'class' ? symbol.kind === 'class' : namespaceOf(symbol) === (typePlace ? 'type' : 'value')
  );
  const beingTyped = analysis.occurrenceAt(word.start + 1);
  const isOwnEcho = ({ symbol }: ScopeEntry): boolean => !isGlobal(symbol) && symbol === beingTyped?.symbol
    && analysis.occurrences(word).filter((other) => other.symbol === symbol).length === 1;
  const inScope = analysis.namesInScope(word.start, word.qualifier).filter((entry) => fits(entry) && !isOwnEcho(entry));

  const prefix = word.qualifier ? `${word.qualifier}.` : '';
  const qualifiers = analysis.qualifiers().filter((name) => name.startsWith(prefix));
  const found = [...names(analysis, inScope), ...modules(qualifiers.map((name) => name.slice(prefix.length)))];
  if (word.qualifier) return found;
  if (typePlace) return [...found, ...keywords('deriving where')];
  return [...found, ...likelyLocals(analysis, word), ...keywords('case do else fcase free if in let of then where')];
}

/** Where the item cannot be made to parse, its names that are no globals are probably its variables. */
function likelyLocals(analysis: Analysis, word: Word): Candidate[] {
  const placed = itemAt(analysis.parsed, word.start);
  if (placed?.item.declaration.kind !== 'broken') return [];
  return tokensOfItem(analysis.parsed, placed)
    .filter(({ text, start }) => start !== word.start && isIdentifier(text) && !analysis.lookUp(text, 'value'))
    .map(({ text }) => ({ label: text, kind: CompletionItemKind.Variable, distance: Distance.Local }));
}

/** Asks what the file would see if its import, which is half typed, brought in everything. */
function exportsOf(session: Session, analysis: Analysis, module: string, word: Word): Candidate[] {
  const { parsed } = analysis;
  const placed = itemAt(parsed, word.start);
  if (!placed) return [];
  const end = Math.max(placed.offset + placed.item.text.length, lineEndOf(parsed, word.start));
  const alias = "Everything'";
  const text = `${parsed.text.slice(0, placed.offset)}import qualified ${module} as ${alias}${parsed.text.slice(end)}`;
  const preview = session.workspace.preview(analysis.file, text);
  return inListForm(names(preview, preview.namesInScope(0, alias)));
}

function isListedUnder(symbol: CurrySymbol | undefined, parent: string | undefined): boolean {
  if (!symbol || !isGlobal(symbol)) return false;
  return parent ? symbol.parent === `${symbol.module}.${parent}` : symbol.kind !== 'constructor';
}

/** Without the word that is being typed, which looks like a function with a broken rule. */
function ownFunctions(analysis: Analysis, word: Word): ScopeEntry[] {
  return analysis.namesInScope(0).filter(({ symbol }) => (
    symbol.kind === 'function' && symbol.module === analysis.moduleName && !(symbol.broken && symbol.name === word.typed)
  ));
}

async function importableModules(session: Session, analysis: Analysis): Promise<string[]> {
  const found = [...session.workspace.libraryModules()];
  for (const root of [moduleRootOf(analysis) ?? [], session.searchPath].flat()) {
    for (const file of await findSourceFiles([root], MODULE_FOLDER)) {
      const parts = relative(root, file).replace(/\.l?curry$/, '').split(/[\\/]/);
      if (file !== analysis.file && parts.every(isIdentifier)) found.push(parts.join('.'));
    }
  }
  return found;
}

function names(analysis: Analysis, entries: readonly ScopeEntry[]): Candidate[] {
  return entries.filter(({ name }) => !/^[([]/.test(name)).map(({ name, symbol }) => {
    const isOwn = isGlobal(symbol) && symbol.module === analysis.moduleName;
    const distance = isGlobal(symbol) ? (isOwn ? Distance.ThisModule : Distance.Imported) : Distance.Local;
    return { label: name, kind: completionKinds[symbol.kind], distance, meaning: { symbol, analysis } };
  });
}

function inListForm(candidates: readonly Candidate[]): Candidate[] {
  return candidates.map((candidate) => ({ ...candidate, label: prefixForm(candidate.label) }));
}

function modules(moduleNames: readonly string[]): Candidate[] {
  return moduleNames.map((label) => ({ label, kind: CompletionItemKind.Module, distance: Distance.Module }));
}

function keywords(words: string): Candidate[] {
  return (words.match(/\w+/g) ?? []).map((label) => ({ label, kind: CompletionItemKind.Keyword, distance: Distance.Keyword }));
}

const completionKinds: Record<CurrySymbol['kind'], CompletionItemKind> = {
  'function': CompletionItemKind.Function,
  'constructor': CompletionItemKind.Constructor,
  'field': CompletionItemKind.Field,
  'method': CompletionItemKind.Method,
  'data': CompletionItemKind.Enum,
  'synonym': CompletionItemKind.Struct,
  'class': CompletionItemKind.Interface,
  'variable': CompletionItemKind.Variable,
  'local-function': CompletionItemKind.Function,
  'free-variable': CompletionItemKind.Variable,
  'label': CompletionItemKind.Reference,
  'type-variable': CompletionItemKind.TypeParameter,
};
