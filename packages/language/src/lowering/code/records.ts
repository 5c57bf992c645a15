import type { Binding, Expression } from '@cocurry/core';
import type { RecordExpression } from '../../syntax/index.js';
import { constructorOf, labelsOf, updatedConstructors } from '../../types/inference/records.js';
import { construct, constructorPattern, letIn, named, variable } from '../build.js';
import type { Lowering } from '../lowering.js';
import { lowerExpression } from './expressions.js';
import { anonymousVariable } from './names.js';

export function lowerRecord(lowering: Lowering, record: RecordExpression): Expression {
  const labels = labelsOf(lowering.item, record);
  const values = record.fields.map(({ value }) => lowerExpression(lowering, value));
  const constructor = constructorOf(lowering.item, record);
  if (!constructor) return lowerUpdate(lowering, record, labels, values);
  const { id, arity = 0, fields = [] } = constructor;
  const args = Array.from(
    { length: arity },
    (_, at) => values[labels.indexOf(fields[at])] ?? anonymousVariable(lowering),
  );
  return construct(id, args);
}

function lowerUpdate(lowering: Lowering, record: RecordExpression, labels: string[], values: Expression[]): Expression {
  const bindings = values.map((value): Binding => ({ kind: 'value', name: lowering.freshName(), value }));
  const { constructors } = updatedConstructors(lowering.inference.environment, lowering.item, record);
  const branches = constructors.map(({ id, labels: own = [] }) => {
    const before = own.map(() => lowering.freshName());
    const after = own.map((label, index) => bindings[labels.indexOf(label.id)]?.name ?? before[index]);
    return { pattern: constructorPattern(id, before.map(named)), body: construct(id, after.map(variable)) };
  });
  return letIn(bindings, {
    kind: 'case',
    flexible: true,
    subject: lowerExpression(lowering, record.subject),
    branches,
  });
}
