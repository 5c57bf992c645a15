import { type Problem, quoted } from '../diagnostics/index.js';
import {
  type BrokenDeclaration,
  type ClassDeclaration,
  type DataDeclaration,
  type FixityDeclaration,
  type Item,
  type Name,
  splitLeftSide,
} from '../syntax/index.js';
import { builtInSymbol } from './built-ins.js';
import type { ImportScope } from './import-scope.js';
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

/** Collects the module's symbols, taking from `previous` each one whose facts are the same. */
export function collectTopLevel(
  module: string,
  items: readonly Item[],
  imports: ImportScope,
  previous?: TopLevel,
): TopLevel {
  const collector = new Collector(module, imports, previous);
  collector.collect(items);
  return { value: collector.value, type: collector.type, duplicates: collector.duplicates };
}

/** `f` for `f'default`. */
export function ownerOfDefaultRule(name: string): string | undefined {
  return name.endsWith("'default") ? name.slice(0, -"'default".length) : undefined;
}

type Facts = Omit<GlobalSymbol, 'id' | 'module' | 'name' | 'fixity'>;

class Collector {
  readonly value = new Map<string, Declared>();
  readonly type = new Map<string, Declared>();
  readonly duplicates = new Map<Item, Problem[]>();
  private readonly fixities = new Map<string, { fixity: Fixity; item: Item; name: Name }>();

  constructor(
    private readonly module: string,
    private readonly imports: ImportScope,
    private readonly previous?: TopLevel,
  ) {}

  /** Constructors go first, since they decide what a left side defines. Mere mentions go last. */
  collect(items: readonly Item[]): void {
    for (const item of items) {
      const { declaration } = item;
      for (const member of declaration.kind === 'class' ? declaration.members : [declaration]) {
        if (member.kind === 'fixity') this.addFixities(item, member);
      }
    }
    for (const item of items) {
      const { declaration } = item;
      if (declaration.kind === 'data') this.addData(item, declaration);
      else if (declaration.kind === 'class') this.addClass(item, declaration);
      else if (declaration.kind === 'type-synonym') this.declare(item, declaration.name, { kind: 'synonym' });
    }
    for (const item of items) if (item.declaration.kind === 'broken') this.addBrokenType(item, item.declaration);
    this.addFunctions(items);
    for (const item of items) {
      const { declaration } = item;
      if (declaration.kind === 'broken' && ['equation', 'external'].includes(declaration.resembles)) {
        for (const name of declaration.values) if (!this.isConstructor(name)) this.presume(item, name, 'function');
      }
    }
    for (const item of items) {
      const { declaration } = item;
      if (declaration.kind === 'signature') for (const name of declaration.names) this.presume(item, name, 'function');
    }
  }

  private addFixities(item: Item, { associativity, precedence, operators }: FixityDeclaration): void {
    for (const name of operators) {
      const first = this.fixities.get(name.text);
      if (first) this.reject(item, name, first, 'already has a fixity. Remove one of the two.');
      else this.fixities.set(name.text, { fixity: { associativity, precedence }, item, name });
    }
  }

  private addData(item: Item, { name, constructors }: DataDeclaration): void {
    const parent = this.idOf(name);
    const labelsOf = constructors.map(({ fields }) => fields.flatMap(({ labels }) => labels));
    const siblings = constructors.map(({ name, form, fields }, index) => ({
      name: this.idOf(name),
      arity: form === 'record' ? labelsOf[index].length : fields.length,
    }));
    const members = new Set([...constructors.map(({ name }) => name), ...labelsOf.flat()].map(({ text }) => text));
    const isNew = this.declare(item, name, { kind: 'data', members: [...members] });
    const labelsSoFar = new Set<string>();
    const shared = this.previousSiblings(constructors[0]?.name, siblings);
    for (const [index, constructor] of constructors.entries()) {
      if (!isNew) {
        this.presume(item, constructor.name, 'constructor');
        for (const label of labelsOf[index]) this.presume(item, label, 'field');
        continue;
      }
      const fields = constructor.form === 'record' ? labelsOf[index].map((label) => this.idOf(label)) : undefined;
      const { arity } = siblings[index];
      this.declare(item, constructor.name, { kind: 'constructor', parent, arity, fields, siblings: shared });
      // Constructors of one type may share a field, but none may have it twice.
      const ownLabels = new Set<string>();
      for (const label of labelsOf[index]) {
        if (ownLabels.has(label.text) || !labelsSoFar.has(label.text)) {
          this.declare(item, label, { kind: 'field', parent });
        }
        ownLabels.add(label.text);
        labelsSoFar.add(label.text);
      }
    }
  }

  /** The earlier list if it is equal, so that a type's constructors need not each compare it. */
  private previousSiblings(first: Name | undefined, siblings: Facts['siblings']): Facts['siblings'] {
    const earlier = first && this.previous?.value.get(first.text)?.symbol.siblings;
    return sameData(earlier, siblings) ? earlier : siblings;
  }

  private addClass(item: Item, { name, members }: ClassDeclaration): void {
    const methods = members.flatMap((member) => (member.kind === 'signature' ? member.names : []));
    const isNew = this.declare(item, name, { kind: 'class', members: [...new Set(methods.map(({ text }) => text))] });
    for (const method of methods) {
      if (isNew) this.declare(item, method, { kind: 'method', parent: this.idOf(name) });
      else this.presume(item, method, 'method');
    }
  }

  private addBrokenType(item: Item, { resembles, types, values, constructors }: BrokenDeclaration): void {
    if (resembles !== 'data' && resembles !== 'class' && resembles !== 'type-synonym') return;
    for (const name of types) this.presume(item, name, resembles === 'type-synonym' ? 'synonym' : resembles);
    const parent = types[0] && this.idOf(types[0]);
    for (const name of constructors) this.presume(item, name, 'constructor', parent);
    for (const name of values) this.presume(item, name, resembles === 'class' ? 'method' : 'field', parent);
  }

  private addFunctions(items: readonly Item[]): void {
    const defaultRules: [Item, Name, number][] = [];
    const addRule = (item: Item, name: Name, arity: number): void => {
      if (this.value.get(name.text)?.symbol.arity === undefined) this.declare(item, name, { kind: 'function', arity });
    };
    for (const item of items) {
      const { declaration } = item;
      if (declaration.kind === 'external') {
        for (const name of declaration.names) this.declare(item, name, { kind: 'function' });
      }
      const head = declaration.kind === 'equation' && splitLeftSide(declaration, (name) => this.isConstructor(name));
      if (!head || head.name.qualifier) continue;
      if (ownerOfDefaultRule(head.name.text)) defaultRules.push([item, head.name, head.parameters.length]);
      else addRule(item, head.name, head.parameters.length);
    }
    for (const [item, name, arity] of defaultRules) if (!this.isDefaultRule(name)) addRule(item, name, arity);
  }

  private isDefaultRule(name: Name): boolean {
    return this.value.get(ownerOfDefaultRule(name.text) ?? '')?.symbol.kind === 'function';
  }

  private isConstructor({ text, qualifier }: Name): boolean {
    const own = qualifier === undefined || qualifier === this.module ? this.value.get(text)?.symbol : undefined;
    const symbol = own ?? builtInSymbol(text, 'value');
    return (symbol ? [symbol] : this.imports.lookUp(text, 'value', qualifier)).some(({ kind }) => kind === 'constructor');
  }

  /** Declares a name of which nothing is known, unless it has a proper declaration. */
  private presume(item: Item, name: Name, kind: GlobalSymbol['kind'], parent?: string): void {
    if (name.qualifier || this[namespaceOf({ kind })].has(name.text) || this.isDefaultRule(name)) return;
    this.declare(item, name, { kind, parent, broken: true });
  }

  private declare(item: Item, name: Name, facts: Facts): boolean {
    const namespace = namespaceOf(facts);
    const first = this[namespace].get(name.text);
    if (first) {
      this.reject(item, name, first, `is already defined, as a ${kindNames[first.symbol.kind]}. Rename one of the two.`);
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

  private idOf(name: Name): string {
    return `${this.module}.${name.text}`;
  }
}

function sameFacts(first: Facts, second: Facts): boolean {
  return first.kind === second.kind && first.arity === second.arity && first.parent === second.parent
    && first.broken === second.broken && sameData(first.fields, second.fields)
    && sameData(first.siblings, second.siblings) && sameData(first.members, second.members);
}

function sameData(first: unknown, second: unknown): boolean {
  return first === second || JSON.stringify(first) === JSON.stringify(second);
}
