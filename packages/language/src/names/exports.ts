import { quoted } from '../diagnostics/index.js';
import type { Entity, Item, ModuleExport, ModuleHeader, Name } from '../syntax/index.js';
import { ItemContext } from './item-context.js';
import type { ModuleScope } from './module-scope.js';
import type { ResolvedItem } from './resolved.js';
import { spell } from './spelling.js';
import { type GlobalSymbol, kindNames, namespaceOf } from './symbols.js';

/** All that the module declares, which is what it exports without an export list. */
export function ownSymbols({ own }: ModuleScope): GlobalSymbol[] {
  return [...own.type.values(), ...own.value.values()].map(({ symbol }) => symbol);
}

export function resolveHeader(
  item: Item,
  header: ModuleHeader,
  scope: ModuleScope,
): { resolved: ResolvedItem; exports: GlobalSymbol[] } {
  const context = new ItemContext(item, scope);
  if (!header.exports) return { resolved: context.finish(), exports: ownSymbols(scope) };
  const exports = new Map<string, GlobalSymbol>();
  for (const entry of header.exports) {
    for (const symbol of entry.kind === 'entity' ? exportEntity(context, entry) : exportModule(context, entry)) {
      const key = `${namespaceOf(symbol)} ${symbol.name}`;
      const other = exports.get(key) ?? symbol;
      exports.set(key, other);
      if (other.id === symbol.id) continue;
      const message = `${quoted(other.id)} and ${quoted(symbol.id)} cannot both be exported as ${quoted(symbol.name)}.`;
      context.report('invalid-export', entry, message);
    }
  }
  return { resolved: context.finish(), exports: [...exports.values()] };
}

function exportModule(context: ItemContext, { name }: ModuleExport): GlobalSymbol[] {
  const { scope } = context;
  const isOwn = name.text === scope.module;
  if (!isOwn && !scope.imports.qualifiers().includes(name.text)) {
    context.report('invalid-export', name, `${quoted(name.text)} is not imported, so it cannot be exported.`);
  }
  const imported = scope.imports.symbols(name.text).filter((symbol) =>
    scope.lookUp({ text: symbol.name }, namespaceOf(symbol)).some(({ id }) => id === symbol.id));
  return isOwn ? [...ownSymbols(scope), ...imported] : imported;
}

function exportEntity(context: ItemContext, { name, members }: Entity): GlobalSymbol[] {
  const [type] = context.scope.lookUp(name, 'type');
  const parent = type || members ? context.useGlobal(name, type?.kind === 'class' ? 'class' : 'type') : undefined;
  if (members) return parent ? [parent, ...exportMembers(context, name, parent, members)] : [];
  if (!type) return exportValue(context, name);
  const functions = context.scope.lookUp(name, 'value').filter(({ kind }) => kind === 'function');
  return parent ? [parent, ...functions.slice(0, 1)] : [];
}

function exportValue(context: ItemContext, name: Name): GlobalSymbol[] {
  const symbol = context.useGlobal(name, 'value');
  if (!symbol) return [];
  if ((symbol.kind === 'constructor' || symbol.kind === 'field') && symbol.parent) {
    const text = `${symbol.parent.replace(`${symbol.module}.`, '')}(${name.text})`;
    const message = `The ${kindNames[symbol.kind]} ${quoted(spell(name))} is exported with its type: ${quoted(text)}.`;
    context.report('invalid-export', name, message);
  }
  return [symbol];
}

function exportMembers(
  context: ItemContext,
  name: Name,
  parent: GlobalSymbol,
  members: 'all' | readonly Name[],
): GlobalSymbol[] {
  const { scope } = context;
  if (parent.kind === 'synonym') {
    context.report('invalid-export', name, `${quoted(spell(name))} is a type synonym. Export it without brackets.`);
    return [];
  }
  if (parent.broken) return [...ownSymbols(scope), ...scope.imports.values()].filter((one) => one.parent === parent.id);
  if (members === 'all') return (parent.members ?? []).flatMap((member) => scope.memberOf(parent, member) ?? []);
  return members.flatMap((member) => {
    const symbol = scope.memberOf(parent, member.text);
    if (symbol) context.symbols.set(member, symbol);
    else {
      const what = parent.kind === 'class' ? 'method' : 'constructor or field';
      context.report('invalid-export', member, `${quoted(member.text)} is not a ${what} of ${quoted(spell(name))}.`);
    }
    return symbol ?? [];
  });
}
