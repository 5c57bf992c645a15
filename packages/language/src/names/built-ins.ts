import type { GlobalSymbol, Namespace } from './symbols.js';

/** The symbol for a name that is part of the syntax: `:`, `[]`, `()`, `(->)`, or that of a tuple. */
export function builtInSymbol(name: string, namespace: Namespace): GlobalSymbol | undefined {
  if (name !== ':' && name[0] !== '(' && name[0] !== '[') return undefined;
  const known = symbols[namespace];
  let symbol = known.get(name);
  if (!symbol) {
    symbol = namespace === 'type' ? { kind: 'data', id: name, module: '', name } : builtInConstructor(name);
    known.set(name, symbol);
  }
  return symbol;
}

const symbols = { value: new Map<string, GlobalSymbol>(), type: new Map<string, GlobalSymbol>() };

function builtInConstructor(name: string): GlobalSymbol {
  const common = { kind: 'constructor', id: name, module: '', name } as const;
  if (name === ':') return { ...common, parent: '[]', arity: 2, fixity: { associativity: 'right', precedence: 5 } };
  return { ...common, parent: name, arity: name.length === 2 ? 0 : name.length - 1 };
}
