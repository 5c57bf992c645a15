import { counted, quoted } from '../../diagnostics/index.js';
import type { ResolvedItem } from '../../names/index.js';
import type { Span } from '../../syntax/index.js';
import { classes } from '../prelude.js';
import { TypePrinter } from '../printing.js';
import { capitalized, excerpt } from '../source.js';
import { variablesOf } from '../traversal.js';
import { arityOf, isNumber, type Type } from '../type.js';
import { adviceFor, type Mismatch } from './advice.js';

/** The gist is what the message has in common with that for the same mistake elsewhere in the function. */
export function describeMismatch(
  item: ResolvedItem,
  mismatch: Mismatch,
  note?: string,
): { message: string; gist: string } {
  const { span, expected, actual } = mismatch;
  const printer = new TypePrinter([expected, actual]);
  const wanted = isNumber(expected) ? 'a number' : printWithNumbers(printer, expected);
  const found = describeType(printer, actual);
  const advice = note ?? adviceFor(item, mismatch, printer);
  const message = `Expected ${wanted}, but ${excerpt(item, span, 'this')} ${found}.${advice ? ` ${advice}` : ''}`;
  return { message, gist: `${wanted} ${found}` };
}

export function describeExtraArguments(item: ResolvedItem, callee: Span, type: Type, given: number): string {
  const subject = capitalized(excerpt(item, callee, 'this'));
  const arity = arityOf(type);
  const advice = arity === 0 ? 'Is an operator or a comma missing?' : 'Are brackets missing around an argument?';
  return `${subject} ${describeType(new TypePrinter([type]), type)}, so it takes ${counted(arity, 'argument')}, `
    + `but it is given ${given}. ${advice}`;
}

export function describeExtraParameters(name: string, type: Type, count: number): string {
  return `${quoted(name)} ${describeType(new TypePrinter([type]), type)}, so it takes `
    + `${counted(arityOf(type), 'argument')}, but it has ${count} here.`;
}

function describeType(printer: TypePrinter, type: Type): string {
  return isNumber(type) ? 'is a number' : `has type ${printWithNumbers(printer, type)}`;
}

/** Such as `Num a => [a]`: without the context, the type would seem to fit. */
function printWithNumbers(printer: TypePrinter, type: Type): string {
  const numbers = [...variablesOf(type)].filter(({ numeric }) => numeric);
  return `\`${printer.printQualified(numbers.map((variable) => ({ class: classes.num, type: variable })), type)}\``;
}
