import { type Analysis, type CurrySymbol, isGlobal, type Occurrence, type Span } from '@cocurry/language';
import type {
  SemanticTokens,
  SemanticTokensDelta,
  SemanticTokensDeltaParams,
  SemanticTokensRangeParams,
} from 'vscode-languageserver';
import type { CurryDocument } from '../server/document.js';
import type { Session } from '../server/session.js';
import { moduleNamesIn } from './shared/module-names.js';
import { likelyOccurrences } from './shared/symbol-at.js';

/** `freeVariable`, `cycleLabel` and `assumed` are our own, and the extension's manifest declares them. */
export const legend = {
  tokenTypes: [
    'function', 'method', 'property', 'enumMember', 'type', 'interface', 'typeParameter', 'variable', 'namespace',
    'freeVariable', 'cycleLabel', 'operator',
  ],
  tokenModifiers: ['declaration', 'defaultLibrary', 'assumed'],
};

export function semanticTokens(session: Session, document: CurryDocument): SemanticTokens {
  const data = encode(session, document, { start: 0, end: document.text.length });
  lastSent = { resultId: String(Number(lastSent?.resultId ?? 0) + 1), data: Uint32Array.from(data) };
  return { resultId: lastSent.resultId, data };
}

/** After an edit, sends only the stretch that differs from the previous answer. */
export function semanticTokensDelta(
  session: Session,
  document: CurryDocument,
  { previousResultId }: SemanticTokensDeltaParams,
): SemanticTokens | SemanticTokensDelta {
  const previous = lastSent?.resultId === previousResultId ? lastSent?.data : undefined;
  const { resultId, data } = semanticTokens(session, document);
  if (!previous) return { resultId, data };
  const shorter = Math.min(previous.length, data.length);
  let start = 0;
  while (start < shorter && previous[start] === data[start]) start++;
  let kept = 0;
  while (kept < shorter - start && previous[previous.length - 1 - kept] === data[data.length - 1 - kept]) kept++;
  const edit = { start, deleteCount: previous.length - kept - start, data: data.slice(start, data.length - kept) };
  return { resultId, edits: [edit] };
}

export function semanticTokensInRange(
  session: Session,
  document: CurryDocument,
  { range }: SemanticTokensRangeParams,
): SemanticTokens {
  const span = { start: document.offsetAt(range.start), end: document.offsetAt(range.end) };
  return { data: encode(session, document, span) };
}

/** One is enough, since people edit one document at a time. */
let lastSent: { resultId: string; data: Uint32Array } | undefined;

function encode(session: Session, document: CurryDocument, within: Span): number[] {
  const { analysis } = document;
  const library = new Set(session.workspace.libraryModules());
  const data: number[] = [];
  let previous = { line: 0, character: 0 };
  let previousEnd = 0;
  const add = ({ start, end }: Span, type: string, modifiers: boolean[] = []): void => {
    if (start < previousEnd || start === end || end <= within.start || start >= within.end) return;
    const position = document.positionAt(start);
    const lines = position.line - previous.line;
    const bits = modifiers.reduce((sum, isSet, index) => (isSet ? sum | (1 << index) : sum), 0);
    const characters = position.character - (lines > 0 ? 0 : previous.character);
    data.push(lines, characters, end - start, legend.tokenTypes.indexOf(type), bits);
    previous = position;
    previousEnd = end;
  };

  for (const token of tokensIn(analysis, within)) {
    if (!('symbol' in token)) {
      add(token, 'namespace');
      continue;
    }
    const { symbol, role } = token;
    // The brackets of `(,)` and `[]` are left to the grammar.
    if (/^[([]/.test(symbol.name)) continue;
    const isInLibrary = isGlobal(symbol) && (symbol.module === '' || library.has(symbol.module));
    const isAssumed = isGlobal(symbol) && analysis.hasAssumptions(symbol);
    add(token, typeOf(symbol, isAssumed), [role === 'definition', isInLibrary, isAssumed]);
  }
  return data;
}

/** Names, and the spans of module names, in source order. A broken item keeps the colours of its globals. */
function tokensIn(analysis: Analysis, within: Span): (Occurrence | Span)[] {
  const tokens: (Occurrence | Span)[] = analysis.occurrences(within).slice();
  for (const placed of analysis.parsed.items) {
    const { item, offset } = placed;
    if (offset > within.end || offset + item.text.length < within.start) continue;
    for (const { start, end } of moduleNamesIn(item.declaration)) {
      tokens.push({ start: offset + start, end: offset + end });
    }
    for (const occurrence of likelyOccurrences(analysis, placed)) tokens.push(occurrence);
  }
  return tokens.sort((first, second) => first.start - second.start);
}

function typeOf({ kind, name }: CurrySymbol, isAssumed: boolean): string {
  const isOperator = !/^[\p{L}_]/u.test(name);
  return isOperator && kind !== 'constructor' && !isAssumed ? 'operator' : tokenTypes[kind];
}

const tokenTypes: Record<CurrySymbol['kind'], string> = {
  'function': 'function',
  'constructor': 'enumMember',
  'field': 'property',
  'method': 'method',
  'data': 'type',
  'synonym': 'type',
  'class': 'interface',
  'variable': 'variable',
  'local-function': 'function',
  'free-variable': 'freeVariable',
  'label': 'cycleLabel',
  'type-variable': 'typeParameter',
};
