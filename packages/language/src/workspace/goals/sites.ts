import type { Definition, ResolvedItem } from '../../names/index.js';
import { isSymbolic } from '../../names/spelling.js';
import { ioTypeName } from '../../types/prelude.js';
import { isConstructed } from '../../types/type.js';
import type { GoalSite } from '../api.js';
import type { SourceModule } from '../modules/source-module.js';

export function goalSitesOf(module: SourceModule): GoalSite[] {
  const { name, resolved: { items, definitions }, locator } = module;
  const site = (item: ResolvedItem, kind: GoalSite['kind'], text: string): GoalSite =>
    ({ ...locator.place({ item: item.syntax, span: { start: 0, end: item.syntax.text.length } }), kind, text, item });
  const main = definitions.get(`${name}.main`)?.items.find((item) => resembles(item, 'equation'));
  const candidates = module.moduleNamed('Test.Prop') ? [...definitions.values()] : [];
  const properties = candidates.filter((definition) =>
    definition.symbol.name !== 'main' && isProperty(module, definition));
  return [
    ...items.filter((item) => resembles(item, 'goal'))
      .map((item) => site(item, 'goal', item.syntax.text.replace(/^\?-\s*/, ''))),
    ...(main ? [site(main, 'main', 'main')] : []),
    ...properties.map(({ rules, symbol: { name } }) =>
      site(rules[0].item, 'property', isSymbolic(name) ? `(${name})` : name)),
  ].sort((first, second) => first.start - second.start);
}

function resembles({ syntax: { declaration } }: ResolvedItem, kind: 'equation' | 'goal'): boolean {
  return (declaration.kind === 'broken' ? declaration.resembles : declaration.kind) === kind;
}

function isProperty({ typed }: SourceModule, { symbol, rules }: Definition): boolean {
  if (symbol.arity !== 0 || rules.length === 0) return false;
  const { type } = typed.environment.value(symbol.id);
  const isAction = type.kind === 'constructor' && type.name === ioTypeName;
  return isConstructed(isAction ? type.args[0] : type, 'Test.Prop.Prop');
}
