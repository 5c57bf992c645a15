import type { Expression } from '@cocurry/core';
import { isGlobal } from '../../names/index.js';
import type { Name } from '../../syntax/index.js';
import { construct, functionNamed, letIn, variable } from '../build.js';
import type { Lowering } from '../lowering.js';

export function lowerName(lowering: Lowering, name: Name): Expression {
  const symbol = lowering.item.symbols.get(name)!;
  const dictionaries = lowering.evidenceOf(name);
  if (!isGlobal(symbol)) {
    return dictionaries.length > 0 ? { kind: 'variable', name: symbol.name, dictionaries } : variable(symbol.name);
  }
  if (symbol.kind === 'constructor') return construct(symbol.id);
  if (symbol.kind === 'method') return { kind: 'method', name: symbol.id, dictionaries };
  return functionNamed(symbol.id, dictionaries);
}

export function anonymousVariable(lowering: Lowering): Expression {
  const name = lowering.freshName();
  return letIn([{ kind: 'free', name }], variable(name));
}
