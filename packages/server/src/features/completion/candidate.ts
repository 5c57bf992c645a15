import { type Analysis, type CurrySymbol, isGlobal, type ScopeEntry } from '@cocurry/language';
import { CompletionItemKind } from 'vscode-languageserver';
import { prefixForm } from '../shared/describe.js';

export interface Candidate {
  readonly label: string;
  readonly kind: CompletionItemKind;
  readonly distance: Distance;
  /** With the analysis that knows its type. */
  readonly meaning?: { readonly symbol: CurrySymbol; readonly analysis: Analysis };
}

/** What is nearer to the cursor is listed first. */
export enum Distance { Local, ThisModule, Keyword, Imported, Module }

export function names(analysis: Analysis, entries: readonly ScopeEntry[]): Candidate[] {
  return entries.filter(({ name }) => !/^[([]/.test(name)).map(({ name, symbol }) => {
    const isOwn = isGlobal(symbol) && symbol.module === analysis.moduleName;
    const distance = isGlobal(symbol) ? (isOwn ? Distance.ThisModule : Distance.Imported) : Distance.Local;
    return { label: name, kind: completionKinds[symbol.kind], distance, meaning: { symbol, analysis } };
  });
}

export function inListForm(candidates: readonly Candidate[]): Candidate[] {
  return candidates.map((candidate) => ({ ...candidate, label: prefixForm(candidate.label) }));
}

export function modules(moduleNames: readonly string[]): Candidate[] {
  return moduleNames.map((label) => ({ label, kind: CompletionItemKind.Module, distance: Distance.Module }));
}

export function keywords(words: string): Candidate[] {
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
