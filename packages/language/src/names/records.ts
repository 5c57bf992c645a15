import { listedBriefly, quoted } from '../diagnostics/index.js';
import type { Field, Name, RecordExpression } from '../syntax/index.js';
import { resolveExpression } from './expressions.js';
import type { ItemContext } from './item-context.js';
import type { GlobalSymbol } from './symbols.js';

export function resolveRecord(context: ItemContext, record: RecordExpression): void {
  const { subject, fields } = record;
  const isConstruction = subject.kind === 'name' && context.isConstructor(subject);
  if (isConstruction) context.landmarks.push(record);
  else resolveExpression(context, subject);
  if (!isConstruction && fields.length === 0 && (subject.kind !== 'name' || context.symbols.has(subject))) {
    context.report('invalid-field', record, 'A record update needs at least one field, as in `r { field = value }`.');
  }
  resolveFields(context, fields, isConstruction ? context.useGlobal(subject, 'constructor') : undefined);
  for (const { value } of fields) resolveExpression(context, value);
}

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
      const advice = own.length > 0 ? `It has ${listedBriefly(own, 6)}.` : 'It has no named fields.';
      context.report('invalid-field', name, `${quoted(constructor.name)} has no field ${quoted(name.text)}. ${advice}`);
    } else if (!constructor && other && other.parent !== field.parent) {
      const message = `${quoted(other.name)} and ${quoted(name.text)} are fields of different types.`;
      context.report('invalid-field', name, message);
    } else seen.set(field, name);
  }
}
