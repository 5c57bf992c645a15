import { quoted } from '../../diagnostics/index.js';
import type { GlobalSymbol, ResolvedItem } from '../../names/index.js';
import type { Name, RecordExpression } from '../../syntax/index.js';
import type { Environment } from '../environment.js';
import type { ConstructorInfo, TypeInfo } from '../facts.js';
import { classes, shortName } from '../prelude.js';
import { globalOf } from '../source.js';
import { parametersOf, substitute } from '../traversal.js';
import { constructed, type Type, unknownType } from '../type.js';
import { checkParts, type Task } from './expressions.js';
import type { Inference } from './inference.js';
import { splitType } from './leaves.js';

export function checkRecord(inference: Inference, record: RecordExpression, expected: Type): Task | void {
  const { subject } = record;
  const constructor = constructorOf(inference.item, record);
  if (constructor && subject.kind === 'name')
    return checkConstruction(inference, record, subject, constructor, expected);
  return checkUpdate(inference, record, expected);
}

/** What the record is built with; nothing for an update. */
export function constructorOf(item: ResolvedItem, { subject }: RecordExpression): GlobalSymbol | undefined {
  const symbol = subject.kind === 'name' ? globalOf(item, subject) : undefined;
  return symbol?.kind === 'constructor' ? symbol : undefined;
}

/** The ids of the fields that are given, in their order. */
export function labelsOf(item: ResolvedItem, record: { readonly fields: readonly { name: Name }[] }): string[] {
  return record.fields.map(({ name }) => globalOf(item, name)?.id ?? '');
}

/** The type that an update is on, and those of its constructors that have all the fields. */
export function updatedConstructors(
  environment: Environment,
  item: ResolvedItem,
  record: RecordExpression,
): { type?: TypeInfo; constructors: ConstructorInfo[] } {
  const labels = labelsOf(item, record);
  const type = record.fields[0] && environment.type(globalOf(item, record.fields[0].name)?.parent ?? '');
  const hasAll = (constructor: ConstructorInfo): boolean =>
    labels.every((label) => constructor.labels?.some(({ id }) => id === label));
  return { type, constructors: type?.constructors.filter(hasAll) ?? [] };
}

/** A field that is left out is a free variable. */
function checkConstruction(
  inference: Inference,
  record: RecordExpression,
  name: Name,
  { arity = 0, fields = [] }: GlobalSymbol,
  expected: Type,
): Task | void {
  const { parameters, result } = splitType(inference, record, name, arity);
  const labels = labelsOf(inference.item, record);
  parameters.forEach((type, index) => {
    if (labels.includes(fields[index])) return;
    const field = fields[index] ? `field ${quoted(shortName(fields[index]))}` : 'a field';
    inference.need(classes.data, type, name, `leaving out ${field}, which makes it a free variable,`);
  });
  const parts = record.fields.map(({ value }, at): Task => [
    value,
    parameters[fields.indexOf(labels[at])] ?? unknownType,
  ]);
  return checkParts(inference, record, expected, result, parts);
}

/** An update may change those parameters of the type that only the given fields mention. */
function checkUpdate(inference: Inference, record: RecordExpression, expected: Type): Task | void {
  const { type, constructors } = updatedConstructors(inference.environment, inference.item, record);
  if (!type || constructors.length === 0) {
    const parts = [record.subject, ...record.fields.map(({ value }) => value)].map((part): Task => [part, unknownType]);
    return checkParts(inference, record, expected, unknownType, parts);
  }
  const labels = labelsOf(inference.item, record);
  const [changed, kept] = [new Set<number>(), new Set<number>()];
  for (const constructor of constructors) {
    constructor.fields.forEach((field, index) => {
      const target = labels.includes(constructor.labels![index].id) ? changed : kept;
      for (const parameter of parametersOf(field)) target.add(parameter);
    });
  }
  const before = type.parameters.map(() => inference.fresh());
  const after = before.map((same, index) => (changed.has(index) && !kept.has(index) ? inference.fresh() : same));
  const [first] = constructors;
  const values = record.fields.map(({ value }, at): Task => (
    [value, substitute(first.fields[first.labels!.findIndex(({ id }) => id === labels[at])], after)]
  ));
  const subject: Task = [record.subject, constructed(type.name, before)];
  return checkParts(inference, record, expected, constructed(type.name, after), [subject, ...values]);
}
