import {
  type BrokenDeclaration,
  type ClassDeclaration,
  type DataDeclaration,
  type Item,
  type Name,
  splitLeftSide,
} from '../syntax/index.js';
import { builtInSymbol } from './built-ins.js';
import type { ImportScope } from './import-scope.js';
import { SymbolTable, type TopLevel } from './symbol-table.js';
import { type GlobalSymbol, namespaceOf } from './symbols.js';

/** Collects the module's symbols, taking from `previous` each one whose facts are the same. */
export function collectTopLevel(
  module: string,
  items: readonly Item[],
  imports: ImportScope,
  previous?: TopLevel,
): TopLevel {
  const table = new SymbolTable(module, previous);
  new Collector(table, imports).collect(items);
  return { value: table.value, type: table.type, duplicates: table.duplicates };
}

/** `f` for `f'default`. */
export function ownerOfDefaultRule(name: string): string | undefined {
  return name.endsWith("'default") ? name.slice(0, -"'default".length) : undefined;
}

class Collector {
  constructor(private readonly table: SymbolTable, private readonly imports: ImportScope) {}

  /** Constructors go first, since they decide what a left side defines. Mere mentions go last. */
  collect(items: readonly Item[]): void {
    for (const item of items) {
      const { declaration } = item;
      for (const member of declaration.kind === 'class' ? declaration.members : [declaration]) {
        if (member.kind === 'fixity') this.table.addFixities(item, member);
      }
    }
    for (const item of items) {
      const { declaration } = item;
      if (declaration.kind === 'data') this.addData(item, declaration);
      else if (declaration.kind === 'class') this.addClass(item, declaration);
      else if (declaration.kind === 'type-synonym') this.table.declare(item, declaration.name, { kind: 'synonym' });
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

  private addData(item: Item, { name, constructors }: DataDeclaration): void {
    const parent = this.table.idOf(name);
    const labelsOf = constructors.map(({ fields }) => fields.flatMap(({ labels }) => labels));
    const siblings = constructors.map(({ name, form, fields }, index) => ({
      name: this.table.idOf(name),
      arity: form === 'record' ? labelsOf[index].length : fields.length,
    }));
    const members = new Set([...constructors.map(({ name }) => name), ...labelsOf.flat()].map(({ text }) => text));
    const isNew = this.table.declare(item, name, { kind: 'data', members: [...members] });
    const labelsSoFar = new Set<string>();
    const shared = this.table.previousSiblings(constructors[0]?.name, siblings);
    for (const [index, constructor] of constructors.entries()) {
      if (!isNew) {
        this.presume(item, constructor.name, 'constructor');
        for (const label of labelsOf[index]) this.presume(item, label, 'field');
        continue;
      }
      const fields = constructor.form === 'record' ? labelsOf[index].map((label) => this.table.idOf(label)) : undefined;
      const { arity } = siblings[index];
      this.table.declare(item, constructor.name, { kind: 'constructor', parent, arity, fields, siblings: shared });
      // Constructors of one type may share a field, but none may have it twice.
      const ownLabels = new Set<string>();
      for (const label of labelsOf[index]) {
        if (ownLabels.has(label.text) || !labelsSoFar.has(label.text)) {
          this.table.declare(item, label, { kind: 'field', parent });
        }
        ownLabels.add(label.text);
        labelsSoFar.add(label.text);
      }
    }
  }

  private addClass(item: Item, { name, members }: ClassDeclaration): void {
    const methods = members.flatMap((member) => (member.kind === 'signature' ? member.names : []));
    const names = new Set(methods.map(({ text }) => text));
    const isNew = this.table.declare(item, name, { kind: 'class', members: [...names] });
    for (const method of methods) {
      if (isNew) this.table.declare(item, method, { kind: 'method', parent: this.table.idOf(name) });
      else this.presume(item, method, 'method');
    }
  }

  private addBrokenType(item: Item, { resembles, types, values, constructors }: BrokenDeclaration): void {
    if (resembles !== 'data' && resembles !== 'class' && resembles !== 'type-synonym') return;
    for (const name of types) this.presume(item, name, resembles === 'type-synonym' ? 'synonym' : resembles);
    const parent = types[0] && this.table.idOf(types[0]);
    for (const name of constructors) this.presume(item, name, 'constructor', parent);
    for (const name of values) this.presume(item, name, resembles === 'class' ? 'method' : 'field', parent);
  }

  private addFunctions(items: readonly Item[]): void {
    const defaultRules: [Item, Name, number][] = [];
    const addRule = (item: Item, name: Name, arity: number): void => {
      const isFirst = this.table.value.get(name.text)?.symbol.arity === undefined;
      if (isFirst) this.table.declare(item, name, { kind: 'function', arity });
    };
    for (const item of items) {
      const { declaration } = item;
      if (declaration.kind === 'external') {
        for (const name of declaration.names) this.table.declare(item, name, { kind: 'function' });
      }
      const head = declaration.kind === 'equation' && splitLeftSide(declaration, (name) => this.isConstructor(name));
      if (!head || head.name.qualifier) continue;
      if (ownerOfDefaultRule(head.name.text)) defaultRules.push([item, head.name, head.parameters.length]);
      else addRule(item, head.name, head.parameters.length);
    }
    for (const [item, name, arity] of defaultRules) if (!this.isDefaultRule(name)) addRule(item, name, arity);
  }

  private isDefaultRule(name: Name): boolean {
    return this.table.value.get(ownerOfDefaultRule(name.text) ?? '')?.symbol.kind === 'function';
  }

  private isConstructor({ text, qualifier }: Name): boolean {
    const { module, value } = this.table;
    const own = qualifier === undefined || qualifier === module ? value.get(text)?.symbol : undefined;
    const symbol = own ?? builtInSymbol(text, 'value');
    return (symbol ? [symbol] : this.imports.lookUp(text, 'value', qualifier))
      .some(({ kind }) => kind === 'constructor');
  }

  /** Declares a name of which nothing is known, unless it has a proper declaration. */
  private presume(item: Item, name: Name, kind: GlobalSymbol['kind'], parent?: string): void {
    if (name.qualifier || this.table[namespaceOf({ kind })].has(name.text) || this.isDefaultRule(name)) return;
    this.table.declare(item, name, { kind, parent, broken: true });
  }
}
