import { type Analysis, isGlobal, isIdentifier, itemAt, namespaceOf, type ScopeEntry } from '@cocurry/language';
import { CompletionItemKind } from 'vscode-languageserver';
import type { Session } from '../../server/session.js';
import { analyseAsFinished, PLACEHOLDER } from '../shared/half-typed.js';
import { tokensAround, tokensOfItem } from '../shared/tokens.js';
import { type Candidate, Distance, keywords, modules, names } from './candidate.js';
import { narrowingAt, type SymbolTest } from './narrowing.js';
import { typePlaceAt, type Word } from './place.js';

/** What may stand in an expression, a pattern or a type. */
export function inCode(session: Session, current: Analysis, word: Word): Candidate[] {
  const wordEnd = tokensAround(current.parsed, word.end)
    .find(({ start, end }) => start < word.end && word.end < end)?.end;
  const filler = word.typed || wordEnd ? '' : `${PLACEHOLDER} `;
  const analysis = analyseAsFinished(session.workspace, current, wordEnd ?? word.end, filler);
  const typePlace = typePlaceAt(analysis, word.start);
  const narrowing: SymbolTest | undefined = typePlace === 'class'
    ? ({ kind }) => kind === 'class'
    : narrowingAt(analysis, word);
  const fits = ({ symbol }: ScopeEntry): boolean => (
    narrowing?.(symbol) ?? namespaceOf(symbol) === (typePlace ? 'type' : 'value')
  );
  const beingTyped = analysis.occurrenceAt(word.start + 1);
  const isOwnEcho = ({ symbol }: ScopeEntry): boolean => !isGlobal(symbol) && symbol === beingTyped?.symbol
    && analysis.occurrences(word).filter((other) => other.symbol === symbol).length === 1;
  const inScope = analysis.namesInScope(word.start, word.qualifier).filter((entry) => fits(entry) && !isOwnEcho(entry));

  const prefix = word.qualifier ? `${word.qualifier}.` : '';
  const qualifiers = analysis.qualifiers().filter((name) => name.startsWith(prefix));
  const found = [...names(analysis, inScope), ...modules(qualifiers.map((name) => name.slice(prefix.length)))];
  if (word.qualifier) return found;
  // `x fr` reads as a pattern until it is `x free`, and so does a `where` that is half typed after a `case`.
  if (narrowing) return [...found, ...keywords(typePlace ? '' : 'free in where')];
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
