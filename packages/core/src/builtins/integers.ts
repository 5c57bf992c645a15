/** Unbounded integers: numbers while they are safe, and bigints beyond. */
import { makeString, truth } from '../runtime/basic-data.js';
import type { Machine } from '../runtime/machine.js';
import { ErrorKind } from '../runtime/supervisor.js';
import { Float, type Result } from '../runtime/values.js';
import { isSpeculative } from '../search/speculation.js';
import type { Binary, Operator } from './operator.js';

export type Int = number | bigint;

const MAX = Number.MAX_SAFE_INTEGER;
/** An operation on a larger number may take long, so the limits are checked after it, and no speculation does it. */
const HUGE = 1n << 20_000n;

export function toInt(big: bigint): Int {
  return big >= -MAX && big <= MAX ? Number(big) : big;
}

const add: Binary<Int> = (a, b, machine) => {
  if (typeof a === 'number' && typeof b === 'number' && Math.abs(a + b) <= MAX) return a + b;
  return big(machine, a, b, (x, y) => x + y);
};

const subtract: Binary<Int> = (a, b, machine) => {
  if (typeof a === 'number' && typeof b === 'number' && Math.abs(a - b) <= MAX) return a - b;
  return big(machine, a, b, (x, y) => x - y);
};

const multiply: Binary<Int> = (a, b, machine) => {
  if (typeof a === 'number' && typeof b === 'number' && Math.abs(a * b) <= MAX) return a * b + 0;
  return big(machine, a, b, (x, y) => x * y);
};

const div: Binary<Int> = (a, b, machine) => {
  if (typeof a === 'number' && typeof b === 'number' && a >= 0 && b > 0) return (a - a % b) / b;
  return divide(machine, a, b, (x, y) => x / y - (roundsUp(x, y) ? 1n : 0n));
};

const mod: Binary<Int> = (a, b, machine) => {
  if (typeof a === 'number' && typeof b === 'number' && b > 0) return a >= 0 ? a % b : b - 1 - (-a - 1) % b;
  return divide(machine, a, b, (x, y) => x % y + (roundsUp(x, y) ? y : 0n));
};

const quot: Binary<Int> = (a, b, machine) => {
  if (typeof a === 'number' && typeof b === 'number' && b !== 0) return (a - a % b) / b + 0;
  return divide(machine, a, b, (x, y) => x / y);
};

const rem: Binary<Int> = (a, b, machine) => {
  if (typeof a === 'number' && typeof b === 'number' && b !== 0) return a % b + 0;
  return divide(machine, a, b, (x, y) => x % y);
};

export const integerOperators = {
  primIntAdd: { label: '+', apply: add, eagerness: 'always' },
  primIntSubtract: { label: '-', apply: subtract, eagerness: 'always' },
  primIntMultiply: { label: '*', apply: multiply, eagerness: 'always' },
  primIntDiv: { label: 'div', apply: div, eagerness: 'division' },
  primIntMod: { label: 'mod', apply: mod, eagerness: 'division' },
  primIntQuot: { label: 'quot', apply: quot, eagerness: 'division' },
  primIntRem: { label: 'rem', apply: rem, eagerness: 'division' },
  primIntEqual: { label: '==', apply: (a: Int, b: Int) => truth(a === b), comparison: '===', eagerness: 'always' },
  primIntLess: { label: 'a comparison', apply: (a: Int, b: Int) => truth(a < b), comparison: '<', eagerness: 'always' },
  primIntLessEqual: {
    label: 'a comparison', apply: (a: Int, b: Int) => truth(a <= b), comparison: '<=', eagerness: 'always',
  },
  primIntToFloat: { label: 'fromInt', apply: (a: Int) => new Float(Number(a)) },
  primShowInt: { label: 'show', apply: (a: Int) => makeString(String(a)) },
  primOrd: { label: 'ord', apply: (character: string) => character.codePointAt(0)! },
  primChr: { label: 'chr', apply: (code: number) => String.fromCodePoint(code) },
  primCharEqual: { label: '==', apply: (a: string, b: string) => truth(a === b), comparison: '===' },
  primCharLessEqual: { label: 'a comparison', apply: (a: string, b: string) => truth(a.codePointAt(0)! <= b.codePointAt(0)!) },
} satisfies Record<string, Operator>;

function roundsUp(dividend: bigint, divisor: bigint): boolean {
  return dividend < 0n !== divisor < 0n && dividend % divisor !== 0n;
}

function divide(machine: Machine, a: Int, b: Int, operation: (x: bigint, y: bigint) => bigint): Result {
  return b === 0 ? machine.supervisor.raise(ErrorKind.user, 'Division by zero') : big(machine, a, b, operation);
}

function big(machine: Machine, a: Int, b: Int, operation: (x: bigint, y: bigint) => bigint): Result {
  const [x, y] = [BigInt(a), BigInt(b)];
  if (isHuge(x) || isHuge(y)) {
    if (isSpeculative(machine)) return machine.supervisor.endSpeculation();
    machine.interrupt();
  }
  return toInt(operation(x, y));
}

const NEGATIVE_HUGE = -HUGE;

function isHuge(number: bigint): boolean {
  return number > HUGE || number < NEGATIVE_HUGE;
}
