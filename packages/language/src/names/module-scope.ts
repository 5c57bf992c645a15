import type { Name } from '../syntax/index.js';
import { builtInSymbol } from './built-ins.js';
import type { ImportScope } from './import-scope.js';
import type { TopLevel } from './symbol-table.js';
import { type GlobalSymbol, type Namespace, namespaceOf } from './symbols.js';

/** The global names that can be seen in a module. Its own hide the imported ones. */
export class ModuleScope {
  constructor(
    readonly module: string,
    readonly own: TopLevel,
    readonly imports: ImportScope,
    /** Whether the module selects a case mode in which a type variable may be any capitalised word. */
    readonly capitalisedVariables: boolean,
  ) {}

  /** More than one symbol means that the name is ambiguous. */
  lookUp({ text, qualifier }: Pick<Name, 'text' | 'qualifier'>, namespace: Namespace): readonly GlobalSymbol[] {
    const own = this.isOwn(qualifier) ? this.own[namespace].get(text)?.symbol : undefined;
    const symbol = own ?? builtInSymbol(text, namespace);
    return symbol ? [symbol] : this.imports.lookUp(text, namespace, qualifier);
  }

  isConstructor(name: Name): boolean {
    return this.lookUp(name, 'value').some(({ kind }) => kind === 'constructor');
  }

  /** What can be named with the qualifier or, by default, without one. The module's own come first. */
  symbols(qualifier?: string): GlobalSymbol[] {
    const imported = this.imports.symbols(qualifier);
    if (!this.isOwn(qualifier)) return imported;
    const own = [...this.own.value.values(), ...this.own.type.values()].map(({ symbol }) => symbol);
    return [...own, ...imported.filter((symbol) => !this.own[namespaceOf(symbol)].has(symbol.name))];
  }

  /** A constructor, field or method, if it is in scope under any qualifier. */
  memberOf(parent: GlobalSymbol, name: string): GlobalSymbol | undefined {
    const member = parent.module === this.module
      ? this.own.value.get(name)?.symbol
      : this.imports.valueWithId(`${parent.module}.${name}`);
    return member?.parent === parent.id ? member : undefined;
  }

  /** The shortest way to write a value here, given its id. */
  spellingOf(id: string): string {
    const symbol = this.imports.valueWithId(id);
    if (!symbol) return /^(?:[\p{L}_][\p{L}\p{N}_']*\.)*(.+)$/u.exec(id)![1];
    for (const qualifier of [undefined, ...this.imports.qualifiers()]) {
      const found = this.lookUp({ text: symbol.name, qualifier }, 'value');
      if (found.length === 1 && found[0].id === id) return qualifier ? `${qualifier}.${symbol.name}` : symbol.name;
    }
    return id;
  }

  private isOwn(qualifier: string | undefined): boolean {
    return qualifier === undefined || qualifier === this.module;
  }
}
