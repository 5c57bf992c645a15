import { listedBriefly, type Problem, quoted } from '../diagnostics/index.js';
import type { ResolvedItem } from '../names/index.js';

/** Warns of each record construction that leaves out a field. */
export function checkRecords(item: ResolvedItem): Problem[] {
  return item.faulty ? [] : item.landmarks.flatMap((node): Problem[] => {
    if (node.kind !== 'record' || node.subject.kind !== 'name') return [];
    const constructor = item.symbols.get(node.subject);
    if (constructor?.kind !== 'constructor') return [];
    const given = new Set(node.fields.map(({ name }) => name.text));
    const missing = (constructor.fields ?? []).map((id) => id.slice(constructor.module.length + 1))
      .filter((field) => !given.has(field));
    if (missing.length === 0) return [];
    const [these, are] = missing.length === 1
      ? ['field', 'it is a free variable']
      : ['fields', 'they are free variables'];
    const message = `This leaves out the ${these} ${listedBriefly(missing.map(quoted), 6)}, so ${are}. `
      + `Give a value, or write ${quoted(`${missing[0]} = _`)} if that is meant.`;
    return [{ code: 'missing-fields', item: item.syntax, span: node.subject, message }];
  });
}
