import { type CurrySymbol, isGlobal, type ResolvedItem } from '../../names/index.js';
import type { LocalDeclaration, Name, TopDeclaration } from '../../syntax/index.js';
import type { Occurrence } from '../api.js';

/** The resolved names of an item that stands at `offset`, or those whose symbol is `wanted`, in source order. */
export function occurrencesIn(
  item: ResolvedItem,
  offset: number,
  wanted?: (symbol: CurrySymbol) => boolean,
): Occurrence[] {
  const occurrences: Occurrence[] = [];
  let roles: Roles | undefined;
  for (const [name, symbol] of item.symbols) {
    if (wanted && !wanted(symbol)) continue;
    roles ??= rolesIn(item);
    const isBracketed = isGlobal(symbol) && symbol.module === '' && symbol.name !== ':';
    const start = offset + (isBracketed ? name.start : name.end - name.text.length);
    // Of `f'default`, only `f` names the function.
    const end = isBracketed ? offset + name.end : start + symbol.name.length;
    occurrences.push({ start, end, symbol, role: roles.get(name) ?? 'use' });
  }
  return occurrences.sort((first, second) => first.start - second.start);
}

type Roles = Map<Name, Occurrence['role']>;

/** For the names that are not uses. */
function rolesIn({ syntax: { declaration }, head, methods, blocks, locals }: ResolvedItem): Roles {
  const roles: Roles = new Map();
  const members = declaration.kind === 'class' ? declaration.members : [];
  for (const part of [declaration, ...members, ...[...blocks.keys()].flat()]) {
    for (const name of mentionedBy(part)) roles.set(name, 'mention');
  }
  const functions = [...methods, ...[...blocks.values()].flat(2).filter((binding) => binding.kind === 'function')];
  const defined = [
    ...definedBy(declaration),
    ...(head && declaration.kind === 'equation' ? [head.name] : []),
    ...functions.flatMap(({ rules }) => rules.map((rule) => rule.head.name)),
    ...locals.map((local) => local.declaration),
  ];
  for (const name of defined) roles.set(name, 'definition');
  return roles;
}

function mentionedBy(declaration: TopDeclaration | LocalDeclaration): readonly Name[] {
  switch (declaration.kind) {
    case 'signature':
      return declaration.names;
    case 'fixity':
      return declaration.operators;
    case 'broken':
      return [...declaration.values, ...declaration.types];
    case 'import':
    case 'module-header':
      return ((declaration.kind === 'import' ? declaration.entities : declaration.exports) ?? []).flatMap((entry) =>
        [entry.name, ...(entry.kind === 'entity' && entry.members !== 'all' ? entry.members ?? [] : [])]);
    default:
      return [];
  }
}

function definedBy(declaration: TopDeclaration): readonly Name[] {
  switch (declaration.kind) {
    case 'data':
      return [
        declaration.name,
        ...declaration.constructors.flatMap(({ name, fields }) => [name, ...fields.flatMap(({ labels }) => labels)]),
      ];
    case 'type-synonym':
      return [declaration.name];
    case 'class':
      return [
        declaration.name,
        ...declaration.members.flatMap((member) => (member.kind === 'signature' ? member.names : [])),
      ];
    case 'external':
      return declaration.names;
    case 'broken':
      return ['equation', 'data', 'class', 'type-synonym'].includes(declaration.resembles)
        ? mentionedBy(declaration)
        : [];
    default:
      return [];
  }
}
