import type { GlobalSymbol, PatternTree, ResolvedItem } from '../../names/index.js';
import type { Name } from '../../syntax/index.js';
import { labelsOf } from '../../types/inference/records.js';
import { globalOf } from '../../types/source.js';

/** What a pattern is, whichever way it is written. */
export type Shape =
  | Extract<
      PatternTree,
      { kind: 'wildcard' | 'literal' | 'as-pattern' | 'lazy-pattern' | 'tuple-pattern' | 'list-pattern' }
    >
  | { readonly kind: 'variable'; readonly name: Name }
  | { readonly kind: 'constructed'; readonly symbol: GlobalSymbol; readonly args: readonly PatternTree[] }
  /** A functional pattern. */
  | { readonly kind: 'call'; readonly node: PatternTree; readonly name: Name; readonly args: readonly PatternTree[] };

export function shapeOf(item: ResolvedItem, pattern: PatternTree): Shape {
  switch (pattern.kind) {
    case 'parenthesized-pattern':
      return shapeOf(item, pattern.pattern);
    case 'pattern-chain':
      return shapeOf(item, item.patternTrees.get(pattern)!);
    case 'name-pattern':
      return shapeOfApplied(item, pattern, pattern.name, pattern.args);
    case 'operation':
      return shapeOfApplied(item, pattern, pattern.operator, [pattern.left, pattern.right]);
    case 'record-pattern': {
      const symbol = globalOf(item, pattern.name)!;
      const { arity = 0, fields = [] } = symbol;
      const labels = labelsOf(item, pattern);
      const omitted: PatternTree = { kind: 'wildcard', start: pattern.start, end: pattern.end };
      const args = Array.from(
        { length: arity },
        (_, at) => pattern.fields[labels.indexOf(fields[at])]?.value ?? omitted,
      );
      return { kind: 'constructed', symbol, args };
    }
    default:
      return pattern;
  }
}

function shapeOfApplied(item: ResolvedItem, node: PatternTree, name: Name, args: readonly PatternTree[]): Shape {
  const symbol = globalOf(item, name);
  if (!symbol) return { kind: 'variable', name };
  return symbol.kind === 'constructor' ? { kind: 'constructed', symbol, args } : { kind: 'call', node, name, args };
}
