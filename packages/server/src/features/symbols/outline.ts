import {
  type ConstructorDeclaration,
  type LocalDeclaration,
  type Name,
  type ParsedFile,
  type PlacedItem,
  type Span,
  splitLeftSide,
  type TopDeclaration,
} from '@cocurry/language';
import { SymbolKind } from 'vscode-languageserver';
import { prefixForm } from '../shared/describe.js';

/** A declaration in the outline of a file. Offsets are into the file. */
export interface OutlineEntry {
  readonly name: string;
  readonly kind: SymbolKind;
  /** For a function, from its signature to the last of the rules and assumptions that follow it. */
  span: Span;
  readonly nameSpan: Span;
  readonly children: OutlineEntry[];
  /** The name that it declares, and the index of its item. */
  readonly declared?: { readonly name: Name; readonly index: number };
}

/** The kind of a `?-` goal, for which the protocol has none. */
export const GOAL_KIND = SymbolKind.Event;
const MAX_TITLE_LENGTH = 60;
/** Editors walk an outline by recursion. */
const MAX_DEPTH = 20;

/** Needs the syntax alone, so that it is cheap also for files that are not open. */
export function outlineOf(parsed: ParsedFile): OutlineEntry[] {
  const constructors = new Set(parsed.items.flatMap(({ item: { declaration } }) => (
    declaration.kind === 'data' ? declaration.constructors.map(({ name }) => name.text) : []
  )));
  const isConstructor = ({ text }: Name): boolean => constructors.has(text) || text.startsWith(':');
  return merged(parsed.items.flatMap((placed, index) => (
    new ItemOutline(placed, index, isConstructor).of(placed.item.declaration, 0)
  )));
}

class ItemOutline {
  constructor(
    private readonly placed: PlacedItem,
    private readonly index: number,
    private readonly isConstructor: (name: Name) => boolean,
  ) {}

  of(node: TopDeclaration | LocalDeclaration, depth: number, kind: SymbolKind = SymbolKind.Function): OutlineEntry[] {
    const inner = (nodes: readonly LocalDeclaration[], innerKind?: SymbolKind): OutlineEntry[] => (
      depth < MAX_DEPTH ? merged(nodes.flatMap((child) => this.of(child, depth + 1, innerKind))) : []
    );
    switch (node.kind) {
      case 'module-header':
        return [{ ...this.entry(node, node.name, SymbolKind.Module), name: node.name.text }];
      case 'data':
        return [this.entry(node, node.name, SymbolKind.Enum, node.constructors.map(this.ofConstructor, this))];
      case 'type-synonym':
        return [this.entry(node, node.name, SymbolKind.TypeParameter)];
      case 'class':
        return [this.entry(node, node.name, SymbolKind.Interface, inner(node.members, SymbolKind.Method))];
      case 'instance': {
        const head = { start: node.class.start, end: this.endOfBrackets(node.class.start, node.type.end) };
        return [this.titled(node, head, 'instance', SymbolKind.Object, inner(node.members, SymbolKind.Method))];
      }
      case 'signature':
      case 'external':
        return node.names.map((name) => this.entry(node.names.length === 1 ? node : name, name, kind));
      case 'free':
        return node.names.map((name) => this.entry(name, name, SymbolKind.Variable));
      case 'equation':
      case 'assumption': {
        const name = splitLeftSide(node, this.isConstructor)?.name;
        const isPatternBinding = !name || (depth > 0 && /^\p{Lu}/u.test(name.text));
        if (isPatternBinding) return [];
        return [this.entry(node, name, kind, node.kind === 'equation' ? inner(node.right.locals) : [])];
      }
      case 'goal':
        return [this.titled(node, node.expression, '?-', GOAL_KIND, inner(node.locals))];
      case 'broken': {
        const [name, brokenKind] = node.types.length > 0 ? [node.types[0], SymbolKind.Enum] : [node.values[0], kind];
        return name && node.resembles !== 'instance' ? [this.entry(node, name, brokenKind)] : [];
      }
      default:
        return [];
    }
  }

  private ofConstructor(node: ConstructorDeclaration): OutlineEntry {
    const fields = node.fields.flatMap(({ labels }) => labels).map((name) => this.entry(name, name, SymbolKind.Field));
    return this.entry(node, node.name, SymbolKind.EnumMember, fields);
  }

  private entry(whole: Span, name: Name, kind: SymbolKind, children: OutlineEntry[] = []): OutlineEntry {
    const [span, nameSpan] = [this.inFile(whole), this.inFile(name)];
    return { name: prefixForm(name.text), kind, span, nameSpan, children, declared: { name, index: this.index } };
  }

  /** For what has no name, so that its text has to serve. */
  private titled(whole: Span, head: Span, keyword: string, kind: SymbolKind, children: OutlineEntry[]): OutlineEntry {
    const text = [...this.placed.item.text.slice(head.start, head.end).replace(/\s+/g, ' ').slice(0, 4 * MAX_TITLE_LENGTH)];
    const name = `${keyword} ${text.slice(0, MAX_TITLE_LENGTH).join('')}${text.length > MAX_TITLE_LENGTH ? '…' : ''}`;
    return { name, kind, span: this.inFile(whole), nameSpan: this.inFile(head), children };
  }

  /** The brackets around a type leave no node, so its span may end before them. */
  private endOfBrackets(start: number, end: number): number {
    const { text } = this.placed.item;
    return text.slice(start, end).includes('(') ? end + (/^(\s*\))*/.exec(text.slice(end))?.[0].length ?? 0) : end;
  }

  private inFile({ start, end }: Span): Span {
    return { start: this.placed.offset + start, end: this.placed.offset + end };
  }
}

/** Makes one entry of the signature, rules and assumptions of a function, where they stand together. */
function merged(entries: readonly OutlineEntry[]): OutlineEntry[] {
  const result: OutlineEntry[] = [];
  for (const entry of entries) {
    const last = result.at(-1);
    const isFunction = entry.kind === SymbolKind.Function || entry.kind === SymbolKind.Method;
    if (isFunction && last?.name === entry.name && last.kind === entry.kind) {
      last.span = { start: last.span.start, end: entry.span.end };
      for (const child of entry.children) last.children.push(child);
    } else {
      result.push(entry);
    }
  }
  return result;
}
