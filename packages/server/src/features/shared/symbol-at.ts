import { type Analysis, itemAt, type Namespace, type Occurrence, type PlacedItem } from '@cocurry/language';
import { splitQualified, tokensOfItem } from './tokens.js';

/** The name at `offset`, also in a declaration that has a syntax error. */
export function symbolAt(analysis: Analysis, offset: number): Occurrence | undefined {
  const placed = itemAt(analysis.parsed, offset);
  return analysis.occurrenceAt(offset)
    ?? (placed && likelyOccurrences(analysis, placed).findLast(({ start, end }) => start <= offset && offset <= end));
}

/** The globals that the names in a broken item probably mean. None for an item that is whole. */
export function likelyOccurrences(analysis: Analysis, placed: PlacedItem): Occurrence[] {
  const { declaration } = placed.item;
  if (declaration.kind !== 'broken' || declaration.module) return [];
  let namespace: Namespace = ['data', 'type-synonym', 'class', 'instance'].includes(declaration.resembles)
    ? 'type'
    : 'value';
  return tokensOfItem(analysis.parsed, placed).flatMap(({ kind, text, end }): Occurrence[] => {
    if (text === '::') namespace = 'type';
    if (text === '=' && declaration.resembles !== 'type-synonym') namespace = 'value';
    if (kind !== 'name' && kind !== 'operator') return [];
    const { qualifier, name } = splitQualified(text);
    const symbol = analysis.lookUp(name, namespace, qualifier)
      ?? (declaration.resembles === 'data' ? analysis.lookUp(name, 'type', qualifier) : undefined);
    return symbol ? [{ symbol, role: 'use', start: end - name.length, end }] : [];
  });
}
