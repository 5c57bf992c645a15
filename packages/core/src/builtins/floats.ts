import { makeString, truth } from '../runtime/basic-data.js';
import type { Machine } from '../runtime/machine.js';
import { ErrorKind } from '../runtime/supervisor.js';
import { Float } from '../runtime/values.js';
import { toInt } from './integers.js';
import type { Operator } from './operator.js';

export const floatOperators = {
  primFloatAdd: { label: '+', apply: (a: Float, b: Float) => new Float(a.value + b.value) },
  primFloatSubtract: { label: '-', apply: (a: Float, b: Float) => new Float(a.value - b.value) },
  primFloatMultiply: { label: '*', apply: (a: Float, b: Float) => new Float(a.value * b.value) },
  primFloatDivide: { label: '/', apply: (a: Float, b: Float) => new Float(a.value / b.value) },
  primFloatPower: { label: '**', apply: (a: Float, b: Float) => new Float(a.value ** b.value) },
  primFloatEqual: { label: '==', apply: (a: Float, b: Float) => truth(a.value === b.value) },
  primFloatLess: { label: 'a comparison', apply: (a: Float, b: Float) => truth(a.value < b.value) },
  primFloatLessEqual: { label: 'a comparison', apply: (a: Float, b: Float) => truth(a.value <= b.value) },
  primFloatNegate: unary('negate', x => -x),
  primFloatTruncate: rounding('truncate', Math.trunc),
  primFloatRound: rounding('round', x => Math.sign(x) * Math.round(Math.abs(x))),
  primShowFloat: { label: 'show', apply: (a: Float) => makeString(showFloat(a.value)) },
  primExp: unary('exp', Math.exp),
  primLog: unary('log', Math.log),
  primSqrt: unary('sqrt', Math.sqrt),
  primSin: unary('sin', Math.sin),
  primCos: unary('cos', Math.cos),
  primTan: unary('tan', Math.tan),
  primAsin: unary('asin', Math.asin),
  primAcos: unary('acos', Math.acos),
  primAtan: unary('atan', Math.atan),
  primSinh: unary('sinh', Math.sinh),
  primCosh: unary('cosh', Math.cosh),
  primTanh: unary('tanh', Math.tanh),
  primAsinh: unary('asinh', Math.asinh),
  primAcosh: unary('acosh', Math.acosh),
  primAtanh: unary('atanh', Math.atanh),
} satisfies Record<string, Operator>;

/** The shortest digits that read back the same, always with a point, as PAKCS prints them. */
export function showFloat(number: number): string {
  if (!Number.isFinite(number)) return String(number);
  const size = Math.abs(number);
  const text = size === 0 || size >= 1e-4 && size < 1e15 ? String(size) : size.toExponential();
  return (number < 0 || Object.is(number, -0) ? '-' : '') + text.replace(/^\d+(?=e|$)/, '$&.0');
}

function unary(label: string, operation: (x: number) => number): Operator {
  return { label, apply: (a: Float) => new Float(operation(a.value)) };
}

function rounding(label: string, operation: (x: number) => number): Operator {
  return {
    label,
    apply: ({ value }: Float, machine: Machine) => Number.isFinite(value)
      ? toInt(BigInt(operation(value)))
      : machine.supervisor.raise(ErrorKind.user, `Cannot ${label} ${value}`),
  };
}
