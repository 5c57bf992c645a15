import type { Item } from '../syntax/index.js';
import type { ModuleScope } from './module-scope.js';
import type { Resolution } from './resolve-module.js';
import type { ResolvedItem } from './resolved.js';
import type { TopLevel } from './symbol-table.js';
import { isGlobal } from './symbols.js';

/** The items of the previous version in which no name has changed its meaning. The imports must be the same. */
export function reusableItems(previous: Resolution, scope: ModuleScope): Map<Item, ResolvedItem> {
  const changed = changedNames(previous.scope.own, scope.own);
  const reusable = new Map<Item, ResolvedItem>();
  for (const item of previous.items) {
    const { syntax } = item;
    if (syntax.declaration.kind === 'module-header') continue;
    if (previous.scope.own.duplicates.has(syntax) || scope.own.duplicates.has(syntax)) continue;
    if (changed.size === 0 || !isAffected(item, changed, scope)) reusable.set(syntax, item);
  }
  return reusable;
}

function changedNames(before: TopLevel, after: TopLevel): Set<string> {
  const changed = new Set<string>();
  for (const namespace of ['value', 'type'] as const) {
    for (const [name, { symbol }] of after[namespace]) {
      if (before[namespace].get(name)?.symbol !== symbol) changed.add(name);
    }
    for (const name of before[namespace].keys()) if (!after[namespace].has(name)) changed.add(name);
  }
  return changed;
}

function isAffected(item: ResolvedItem, changed: ReadonlySet<string>, scope: ModuleScope): boolean {
  // These may hold names that are in no table.
  if (item.faulty || item.syntax.declaration.kind === 'broken' || item.syntax.declaration.kind === 'class') {
    return [...changed].some((name) => item.syntax.text.includes(name));
  }
  for (const [name, symbol] of item.symbols) {
    if (!changed.has(name.text) && !changed.has(symbol.name)) continue;
    const yieldsToGlobal = symbol.kind === 'type-variable' || symbol.kind === 'free-variable';
    if (isGlobal(symbol) || yieldsToGlobal || scope.isConstructor(name) || scope.imports.incomplete) return true;
  }
  return false;
}
