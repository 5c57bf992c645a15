import { type Problem, quoted } from '../diagnostics/index.js';
import type { FixityDeclaration, Item, Name } from '../syntax/index.js';
import { type Fixity, type GlobalSymbol, kindNames, type Namespace, namespaceOf } from './symbols.js';

/** What a module declares. */
export interface TopLevel extends Record<Namespace, ReadonlyMap<string, Declared>> {
  /** The problems of the names that declare something a second time. Their spans are those names. */
  readonly duplicates: ReadonlyMap<Item, readonly Problem[]>;
}

export interface Declared {
  readonly symbol: GlobalSymbol;
  /** For a function, its first rule. */
  readonly item: Item;
  readonly name: Name;
}

type Facts = Omit<GlobalSymbol, 'id' | 'module' | 'name' | 'fixity'>;

/** Takes in declarations, fixities first. A symbol whose facts are as in `previous` is taken from there. */
export class SymbolTable {
  readonly value = new Map<string, Declared>();
  readonly type = new Map<string, Declared>();
  readonly duplicates = new Map<Item, Problem[]>();
  private readonly fixities = new Map<string, { fixity: Fixity; item: Item; name: Name }>();

  constructor(readonly module: string, private readonly previous?: TopLevel) {}

  addFixities(item: Item, { associativity, precedence, operators }: FixityDeclaration): void {
    for (const name of operators) {
      const first = this.fixities.get(name.text);
      if (first) this.reject(item, name, first, 'already has a fixity. Remove one of the two.');
      else this.fixities.set(name.text, { fixity: { associativity, precedence }, item, name });
    }
  }

  /** The earlier list if it is equal, so that a type's constructors need not each compare it. */
  previousSiblings(first: Name | undefined, siblings: Facts['siblings']): Facts['siblings'] {
    const earlier = first && this.previous?.value.get(first.text)?.symbol.siblings;
    return sameData(earlier, siblings) ? earlier : siblings;
  }

  /** False for a duplicate. */
  declare(item: Item, name: Name, facts: Facts): boolean {
    const namespace = namespaceOf(facts);
    const first = this[namespace].get(name.text);
    if (first) {
      const complaint = `is already defined, as a ${kindNames[first.symbol.kind]}. Rename one of the two.`;
      this.reject(item, name, first, complaint);
      return false;
    }
    const fixity = namespace === 'value' ? this.fixities.get(name.text)?.fixity : undefined;
    const earlier = this.previous?.[namespace].get(name.text)?.symbol;
    const symbol = earlier && sameFacts(earlier, facts) && sameData(earlier.fixity, fixity)
      ? earlier
      : { id: this.idOf(name), module: this.module, name: name.text, ...facts, fixity };
    this[namespace].set(name.text, { symbol, item, name });
    return true;
  }

  private reject(item: Item, name: Name, first: { item: Item; name: Name }, complaint: string): void {
    const problems = this.duplicates.get(item) ?? [];
    this.duplicates.set(item, problems);
    problems.push({
      code: 'duplicate-definition',
      item,
      span: name,
      message: `${quoted(name.text)} ${complaint}`,
      related: [{ item: first.item, span: first.name, message: 'The other declaration.' }],
    });
  }

  idOf(name: Name): string {
    return `${this.module}.${name.text}`;
  }
}

function sameFacts(first: Facts, second: Facts): boolean {
  return first.kind === second.kind && first.arity === second.arity && first.parent === second.parent
    && first.broken === second.broken && sameData(first.fields, second.fields)
    && first.siblings === second.siblings && sameData(first.members, second.members);
}

function sameData(first: unknown, second: unknown): boolean {
  return first === second || JSON.stringify(first) === JSON.stringify(second);
}
