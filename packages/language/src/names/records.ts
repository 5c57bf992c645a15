import { listed, quoted } from '../diagnostics/index.js';
import type { Field, Name } from '../syntax/index.js';
import type { ItemContext } from './item-context.js';
import type { GlobalSymbol } from './symbols.js';

/** Resolves the field names of a record construction or pattern or, without a constructor, of an update. */
export function resolveFields(
  context: ItemContext,
  fields: readonly Field<unknown>[],
  constructor: GlobalSymbol | undefined,
): void {
  const seen = new Map<GlobalSymbol, Name>();
  for (const { name } of fields) {
    const field = context.useGlobal(name, 'field');
    if (!field || field.broken) continue;
    const first = seen.get(field);
    const [other] = seen.keys();
    if (first) context.reportDuplicate(name, first, `The field ${quoted(name.text)} is given twice. Remove one.`);
    else if (constructor && !constructor.broken && !constructor.fields?.includes(field.id)) {
      const own = (constructor.fields ?? []).map((id) => quoted(id.slice(constructor.module.length + 1)));
      const advice = own.length > 0 ? `It has ${listed(own)}.` : 'It has no named fields.';
      context.report('invalid-field', name, `${quoted(constructor.name)} has no field ${quoted(name.text)}. ${advice}`);
    } else if (!constructor && other && other.parent !== field.parent) {
      context.report('invalid-field', name, `${quoted(other.name)} and ${quoted(name.text)} are fields of different types.`);
    } else seen.set(field, name);
  }
}
