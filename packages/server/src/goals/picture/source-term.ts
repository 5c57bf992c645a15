import {
  type Equation,
  fromEquations,
  isCyclic,
  minimise,
  type Term,
  type TermKind,
  type TermViews,
  viewTerm,
} from '@cocurry/core';
import {
  type Analysis,
  type CurrySymbol,
  type CyclicTerm,
  type ExpressionTree,
  type LiteralValue,
  type Name,
  type ResolvedItem,
  type Span,
} from '@cocurry/language';
import { oneLine } from '../display/text.js';

export interface SourceTerm {
  readonly span: Span;
  readonly views: TermViews;
  /** Whether the offset is on a label or in the braces. */
  readonly isOnCycle: boolean;
}

/** The outermost cyclic term at the offset, read from its syntax. Nothing is evaluated, so calls stay calls. */
export function cyclicTermAt(analysis: Analysis, offset: number): SourceTerm | undefined {
  const index = analysis.parsed.items.findLastIndex((placed) => placed.offset <= offset);
  if (index < 0) return undefined;
  const item = analysis.items[index];
  const base = analysis.parsed.items[index].offset;
  const [term] = item.landmarks
    .filter(
      (node): node is CyclicTerm =>
        node.kind === 'cyclic-term' && base + node.start <= offset && offset <= base + node.end,
    )
    .sort((first, second) => first.start - second.start || second.end - first.end);
  if (!term) return undefined;
  const reader = new TermReader(item);
  const solution = fromEquations([{ name: '', value: reader.read(term) }, ...reader.equations]);
  if ('error' in solution || !isCyclic(solution.term)) return undefined;
  return {
    span: { start: base + term.start, end: base + term.end },
    views: viewTerm(minimise([solution.term])[0]),
    isOnCycle: offset > base + term.body.end || analysis.occurrenceAt(offset)?.symbol.kind === 'label',
  };
}

class TermReader {
  readonly equations: Equation[] = [];
  /** An inner label may have the name of an outer one, so each gets a name of its own. */
  private readonly labels = new Map<CurrySymbol | undefined, string>();

  constructor(private readonly item: ResolvedItem) {}

  read(tree: ExpressionTree): Term {
    switch (tree.kind) {
      case 'name':
        return this.apply(tree, []);
      case 'literal':
        return literalTerm(tree.value);
      case 'parenthesized':
        return this.read(tree.expression);
      case 'typed':
        return this.read(tree.expression);
      case 'operator-chain':
        return this.read(this.item.expressionTrees.get(tree)!);
      case 'operation':
        return this.apply(tree.operator, [tree.left, tree.right]);
      case 'application':
        return tree.callee.kind === 'name' ? this.apply(tree.callee, tree.args) : this.opaque(tree);
      case 'tuple':
        return node(
          'constructor',
          `(${','.repeat(Math.max(0, tree.elements.length - 1))})`,
          this.readAll(tree.elements),
        );
      case 'list':
        return listTerm(this.readAll(tree.elements), '[]');
      case 'cyclic-term':
        for (const { label } of tree.bindings) this.labels.set(this.item.symbols.get(label), `%${label.start}`);
        for (const { label, value } of tree.bindings)
          this.equations.push({ name: `%${label.start}`, value: this.read(value) });
        return this.read(tree.body);
      case 'unary-minus':
        return tree.operand.kind === 'literal' ? node('number', `-${this.read(tree.operand).name}`) : this.opaque(tree);
      default:
        return this.opaque(tree);
    }
  }

  private readAll(trees: readonly ExpressionTree[]): Term[] {
    return trees.map((tree) => this.read(tree));
  }

  private apply(name: Name, args: readonly ExpressionTree[]): Term {
    const symbol = this.item.symbols.get(name);
    if (symbol?.kind === 'constructor') return node('constructor', name.text, this.readAll(args));
    if (args.length > 0 || symbol?.kind === 'function') return node('function', name.text, this.readAll(args));
    return node('variable', (symbol && this.labels.get(symbol)) ?? name.text);
  }

  /** What has no shape before it is evaluated, such as a lambda, is one node with its source. */
  private opaque({ start, end }: Span): Term {
    return node('function', `(${oneLine(this.item.syntax.text.slice(start, end), 200)})`);
  }
}

function literalTerm(value: LiteralValue): Term {
  switch (value.kind) {
    case 'integer':
      return node('number', value.digits);
    case 'float':
      return node('number', Number.isInteger(value.value) ? value.value.toFixed(1) : String(value.value));
    case 'character':
      return node('character', String.fromCodePoint(value.code));
    case 'string':
      return listTerm(
        [...value.text].map((character) => node('character', character)),
        '""',
      );
  }
}

function listTerm(elements: readonly Term[], empty: string): Term {
  return elements.reduceRight((tail, head) => node('constructor', ':', [head, tail]), node('constructor', empty));
}

function node(kind: TermKind, name: string, args: Term[] = []): Term {
  return { kind, name, args };
}
