/** The constructors that the evaluator itself builds and inspects. */
import type { Type } from '../program/program.js';
import { Constructor, Data, type Value } from './values.js';

const element: Type = { kind: 'parameter', index: 0 };

export const NIL = new Constructor('[]', [], []).constant;
export const CONS = new Constructor(':', [element, { kind: 'type', name: '[]', args: [element] }], NIL.info.siblings);
export const UNIT = new Constructor('()', [], []).constant;
export const FALSE = new Constructor('False', [], []).constant;
export const TRUE = new Constructor('True', [], FALSE.info.siblings).constant;

export function truth(condition: boolean): Data {
  return condition ? TRUE : FALSE;
}

export function makeList(elements: readonly Value[], tail: Value = NIL): Value {
  let list = tail;
  for (let index = elements.length - 1; index >= 0; index--) list = new Data(CONS, elements[index], list, undefined);
  return list;
}

export function makeString(text: string): Value {
  return makeList([...text]);
}
