import { stronglyConnectedComponents } from '@cocurry/core';
import type { Definition, GlobalSymbol, ResolvedItem, ResolvedModule } from '../names/index.js';

/**
 * Which functions of a module can call each other. Types are not consulted: a method or an imported function counts as
 * calling every method that the module defines.
 */
export class CallGraph {
  private knownGroups?: Map<Node, readonly Node[]>;

  constructor(private readonly module: ResolvedModule) {}

  canRecur(definition: Definition): boolean {
    return callees(definition).includes(definition.symbol) || this.groups.get(definition)!.length > 1;
  }

  /** Whether `first` calls `second`, however indirectly, by naming it or its callers. */
  names(first: Definition, second: Definition): boolean {
    if (this.groups.get(first) !== this.groups.get(second)) return false;
    const reached = new Set([first]);
    for (const caller of reached) {
      for (const { id } of callees(caller)) {
        const callee = this.module.definitions.get(id);
        if (callee) reached.add(callee);
      }
    }
    return reached.has(second);
  }

  get definesMethods(): boolean {
    return this.module.items.some(({ methods }) => methods.length > 0);
  }

  private get groups(): Map<Node, readonly Node[]> {
    if (this.knownGroups) return this.knownGroups;
    const { definitions, items, name } = this.module;
    const nodeOf = (symbol: GlobalSymbol): Node | [] => {
      if (symbol.kind === 'function' && symbol.module === name) return definitions.get(symbol.id) ?? [];
      return symbol.kind === 'function' || symbol.kind === 'method' ? methods : [];
    };
    const usedByMethods = items.flatMap((item: ResolvedItem) => (item.methods.length > 0 ? item.uses : []));
    const components = stronglyConnectedComponents<Node>(
      [methods, ...definitions.values()],
      (node) => (node === methods ? usedByMethods : callees(node)).flatMap(nodeOf),
    );
    this.knownGroups = new Map(components.flatMap((group) => group.map((node) => [node, group])));
    return this.knownGroups;
  }
}

const methods = Symbol('methods');
type Node = Definition | typeof methods;

function callees({ rules, defaultRule }: Definition): readonly GlobalSymbol[] {
  return [...rules, ...(defaultRule ? [defaultRule] : [])].flatMap(({ item }) => item.uses);
}
