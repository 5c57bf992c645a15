import type { Binding, Dictionary, Expression, Rule } from '@cocurry/core';
import {
  apply,
  callMethod,
  callPrelude,
  construct,
  constructorPattern,
  ifThenElse,
  integer,
  letIn,
  named,
  rigidCase,
  variable,
  wildcard,
} from '../build.js';
import { type Methods, rule, takeApart, type Variant } from './variant.js';

const operands = [named('%x'), named('%y')];
const [x, y] = [variable('%x'), variable('%y')];
const [less, equal, greater] = ['Prelude.LT', 'Prelude.EQ', 'Prelude.GT'];

export function deriveOrd(variants: readonly Variant[], own: Dictionary): Methods {
  const isLess = rigidCase(callMethod('compare', own, x, y), [
    { pattern: constructorPattern(less), body: construct('Prelude.True') },
    { pattern: wildcard, body: construct('Prelude.False') },
  ]);
  const alike = variants.map(compareFields);
  return {
    'compare': variants.length === 1 ? alike : [compareConstructors(variants, alike)],
    '<': [rule(operands, isLess)],
  };
}

export function deriveEnum(variants: readonly Variant[], own: Dictionary): Methods {
  const values = variants.map(({ id }) => construct(id));
  const [first, last] = [values[0], values.at(-1)!];
  const step = (offset: number): Rule[] => {
    const rules = variants.flatMap(({ id }, at) =>
      values[at + offset] ? rule([constructorPattern(id)], values[at + offset]) : [],
    );
    return rules.length > 0 ? rules : [rule([wildcard], callPrelude('failed'))];
  };
  const ascends = callPrelude('primIntLessEqual', callMethod('fromEnum', own, x), callMethod('fromEnum', own, y));
  return {
    succ: step(1),
    pred: step(-1),
    toEnum: values.map((value, index) => rule([integer(index)], value)),
    fromEnum: positions(variants),
    enumFrom: [rule([named('%x')], callMethod('enumFromTo', own, x, last))],
    enumFromThen: [rule(operands, callMethod('enumFromThenTo', own, x, y, ifThenElse(ascends, last, first)))],
  };
}

export function deriveBounded(variants: readonly Variant[]): Methods {
  return {
    minBound: [rule([], filledWith('minBound', variants[0]))],
    maxBound: [rule([], filledWith('maxBound', variants.at(-1)!))],
  };
}

export function deriveData(variants: readonly Variant[]): Methods {
  const values =
    variants.length > 0 ? variants.map((variant) => filledWith('aValue', variant)) : [callPrelude('failed')];
  return { aValue: values.map((value) => rule([], value)) };
}

function filledWith(method: string, { id, dictionaries }: Variant): Expression {
  return construct(id, dictionaries.map((dictionary) => callMethod(method, dictionary)));
}

function positions(variants: readonly Variant[]): Rule[] {
  return variants.map((variant, index) => rule([takeApart(variant, 'x').pattern], integer(index)));
}

/** Compares the positions of the constructors, so that the code does not grow with the square of their number. */
function compareConstructors(variants: readonly Variant[], alike: Rule[]): Rule {
  const [i, j] = [variable('%i'), variable('%j')];
  const bindings: Binding[] = [
    { kind: 'function', name: '%position', dictionaries: [], rules: positions(variants) },
    { kind: 'function', name: '%alike', dictionaries: [], rules: alike },
    { kind: 'value', name: '%i', value: apply(variable('%position'), [x]) },
    { kind: 'value', name: '%j', value: apply(variable('%position'), [y]) },
  ];
  const unlike = ifThenElse(callPrelude('primIntLess', i, j), construct(less), construct(greater));
  return rule(
    operands,
    letIn(bindings, ifThenElse(callPrelude('primIntEqual', i, j), apply(variable('%alike'), [x, y]), unlike)),
  );
}

function compareFields(variant: Variant): Rule {
  const [left, right] = [takeApart(variant, 'x'), takeApart(variant, 'y')];
  const orders = variant.dictionaries.map((dictionary, at) =>
    callMethod('compare', dictionary, left.values[at], right.values[at]),
  );
  const last = orders.pop() ?? construct(equal);
  return rule([left.pattern, right.pattern], orders.reduceRight((rest, order) => rigidCase(order, [
    { pattern: constructorPattern(equal), body: rest },
    { pattern: named('%order'), body: variable('%order') },
  ]), last));
}
