import { primitiveArities } from '@cocurry/core';
import { quoted } from '../diagnostics/index.js';
import type { FixityDeclaration, Name } from '../syntax/index.js';
import type { ItemContext } from './item-context.js';
import { type GlobalSymbol, kindNames, type Namespace } from './symbols.js';
import { ownerOfDefaultRule } from './top-level.js';

/** Links a declaring name with its symbol, unless it is a duplicate. */
export function declare(context: ItemContext, name: Name, namespace: Namespace): GlobalSymbol | undefined {
  const { own } = context.scope;
  if (own.duplicates.get(context.item)?.some(({ span }) => span === name)) return undefined;
  const isValue = namespace === 'value';
  const declared = own[namespace].get(name.text)
    ?? (isValue ? own.value.get(ownerOfDefaultRule(name.text) ?? '') : undefined);
  if (declared) context.symbols.set(name, declared.symbol);
  return declared?.symbol;
}

/** The members of a duplicate type or class declare nothing. */
export function declareMember(context: ItemContext, name: Name, parent: Name): void {
  if (context.symbols.has(parent)) declare(context, name, 'value');
}

export function mention(context: ItemContext, name: Name, namespace: Namespace): void {
  const found = context.scope.lookUp(name, namespace);
  if (found.length === 1) context.symbols.set(name, found[0]);
  else if (!name.qualifier) declare(context, name, namespace);
}

export function declareSignature(context: ItemContext, name: Name): void {
  const symbol = declare(context, name, 'value');
  if (!symbol || symbol.kind === 'function') return;
  context.symbols.delete(name);
  const message = `${quoted(name.text)} is a ${kindNames[symbol.kind]}, and has its type from its declaration.`;
  context.report('missing-definition', name, `${message} Remove this signature.`);
}

export function declareExternal(context: ItemContext, name: Name): void {
  if (!declare(context, name, 'value') || Object.hasOwn(primitiveArities, name.text)) return;
  const message = `CoCurry has no primitive ${quoted(name.text)}, and cannot link code of other languages.`;
  context.report('unknown-primitive', name, `${message} Define it by rules.`);
}

export function declareFixity(context: ItemContext, { operators }: FixityDeclaration): void {
  for (const name of operators) {
    if (context.scope.own.value.has(name.text)) declare(context, name, 'value');
    else if (name.text !== ':' || context.scope.module !== 'Prelude') {
      const message = `${quoted(name.text)} has a fixity here, but this module does not define it.`;
      context.report('missing-definition', name, message);
    }
  }
}
