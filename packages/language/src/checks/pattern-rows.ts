import type { Pattern as CorePattern, Siblings } from '@cocurry/core';
import { type GlobalSymbol, isGlobal, type PatternTree, type ResolvedItem, type Rule } from '../names/index.js';
import type { Literal, Name, Pattern, RecordPattern } from '../syntax/index.js';

export type Row = readonly CorePattern[];

/**
 * Turns patterns into those that definitional trees are built from. As when they run, lazy and functional patterns
 * match anything at first.
 */
export class RowReader {
  /** Set once a pattern was functional, so that the rows match more than the rules do. */
  approximate = false;
  private failed = false;
  private readonly constructors = new Map<string, GlobalSymbol>();

  /** Of the constructors read so far. */
  readonly siblings: Siblings = (id) => this.constructors.get(id)?.siblings;

  /** Undefined if a pattern has an error, or is too deep to be worth checking. */
  readRules(rules: readonly Rule[]): Row[] | undefined {
    const rows = rules.map(({ item, head }) => this.read(item, head.parameters));
    return rows.every((row) => row !== undefined) ? rows : undefined;
  }

  read(item: ResolvedItem, patterns: readonly Pattern[]): Row | undefined {
    const row = patterns.map((pattern) => this.convert(item, pattern, 0));
    return this.failed ? undefined : row;
  }

  private convert(item: ResolvedItem, pattern: PatternTree, depth: number): CorePattern {
    if (depth > deepestPattern) return this.fail();
    switch (pattern.kind) {
      case 'wildcard':
      case 'lazy-pattern':
        return wildcard;
      case 'literal':
        return this.literal(pattern, depth);
      case 'name-pattern':
        return this.application(item, pattern.name, pattern.args, depth);
      case 'operation':
        return this.application(item, pattern.operator, [pattern.left, pattern.right], depth);
      case 'pattern-chain':
        return this.convert(item, item.patternTrees.get(pattern)!, depth);
      case 'parenthesized-pattern':
        return this.convert(item, pattern.pattern, depth);
      case 'as-pattern':
        return { kind: 'variable', name: pattern.name.text, pattern: this.convert(item, pattern.pattern, depth + 1) };
      case 'tuple-pattern': {
        const args = pattern.elements.map((element) => this.convert(item, element, depth + 1));
        return { kind: 'constructor', name: `(${','.repeat(Math.max(0, args.length - 1))})`, args };
      }
      case 'list-pattern':
        return list(pattern.elements.map((element, index) => this.convert(item, element, depth + index + 1)));
      case 'record-pattern':
        return this.record(item, pattern, depth);
    }
  }

  private literal({ value }: Literal, depth: number): CorePattern {
    if (value.kind !== 'string') return { kind: 'literal', literal: value };
    if (depth + value.text.length > deepestPattern) return this.fail();
    return list([...value.text].map((character) => ({
      kind: 'literal',
      literal: { kind: 'character', code: character.codePointAt(0)! },
    })));
  }

  private application(item: ResolvedItem, name: Name, args: readonly PatternTree[], depth: number): CorePattern {
    const symbol = item.symbols.get(name);
    if (!symbol) return this.fail();
    if (!isGlobal(symbol)) return { kind: 'variable', name: name.text };
    if (symbol.kind !== 'constructor') {
      this.approximate = true;
      return wildcard;
    }
    if (symbol.arity !== args.length) return this.fail();
    return this.constructed(symbol, args.map((argument) => this.convert(item, argument, depth + 1)));
  }

  private record(item: ResolvedItem, { name, fields }: RecordPattern, depth: number): CorePattern {
    const symbol = item.symbols.get(name);
    if (!symbol || !isGlobal(symbol) || symbol.arity === undefined) return this.fail();
    const args = Array<CorePattern>(symbol.arity).fill(wildcard);
    for (const field of fields) {
      const index = symbol.fields?.indexOf(`${symbol.module}.${field.name.text}`) ?? -1;
      if (index < 0) return this.fail();
      args[index] = this.convert(item, field.value, depth + 1);
    }
    return this.constructed(symbol, args);
  }

  private constructed(symbol: GlobalSymbol, args: CorePattern[]): CorePattern {
    this.constructors.set(symbol.id, symbol);
    return { kind: 'constructor', name: symbol.id, args };
  }

  private fail(): CorePattern {
    this.failed = true;
    return wildcard;
  }
}

/** Calls `visit` for each pattern in a row, with its position, such as `0.1`. */
export function visitPositions(row: Row, visit: (pattern: CorePattern, position: string) => void, prefix = ''): void {
  for (const [index, first] of row.entries()) {
    for (let pattern: CorePattern | undefined = first; pattern;) {
      visit(pattern, `${prefix}${index}`);
      if (pattern.kind === 'constructor') visitPositions(pattern.args, visit, `${prefix}${index}.`);
      pattern = pattern.kind === 'variable' ? pattern.pattern : undefined;
    }
  }
}

const deepestPattern = 500;
const wildcard: CorePattern = { kind: 'wildcard' };

function list(elements: readonly CorePattern[]): CorePattern {
  const nil: CorePattern = { kind: 'constructor', name: '[]', args: [] };
  return elements.reduceRight((tail, head) => ({ kind: 'constructor', name: ':', args: [head, tail] }), nil);
}
