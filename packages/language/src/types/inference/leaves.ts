import { quoted } from '../../diagnostics/index.js';
import { isGlobal } from '../../names/index.js';
import type { Literal, Name, Span } from '../../syntax/index.js';
import { numberSubject } from '../messages/constraints.js';
import { describeExtraArguments } from '../messages/mismatches.js';
import { classes } from '../prelude.js';
import { charType, floatType, intType, isConstructed, resolve, stringType, type Type, unknownType } from '../type.js';
import type { Inference } from './inference.js';

/** The type of one use of a variable, function or constructor. */
export function typeOfName(inference: Inference, name: Name): Type {
  const symbol = inference.item.symbols.get(name);
  if (!symbol) return unknownType;
  const typing = inference.typings.get(isGlobal(symbol) ? symbol.id : symbol);
  if (typing?.sharing && typing.sharing.uses++ > 0) {
    const reason = `${quoted(name.text)} is a local variable, so all its uses share one type.`;
    inference.notes.set(name, `${reason} Give it an argument, or move it to the top level.`);
  }
  if (typing?.recursion) inference.evidence.set(name, typing.recursion);
  const scheme = typing?.scheme ?? (isGlobal(symbol) ? inference.environment.value(symbol.id) : undefined);
  return scheme ? inference.instantiate(scheme, name) : unknownType;
}

/** A number that is known to be an `Int` gets no evidence. That of a pattern is for its class, and then for `Eq`. */
export function checkLiteral(inference: Inference, literal: Literal, expected: Type, place: 'pattern' | 'value'): void {
  const { kind } = literal.value;
  if (kind === 'character') return inference.expect(literal, expected, charType, place);
  if (kind === 'string') return inference.expect(literal, expected, stringType, place);
  if (isConstructed(expected, kind === 'integer' ? intType.name : floatType.name)) return;
  const needed = [kind === 'integer' ? classes.num : classes.fractional, ...(place === 'pattern' ? [classes.eq] : [])];
  const type = resolve(expected).kind === 'variable' ? expected : inference.fresh();
  inference.evidence.set(literal, needed.map((className) => inference.need(className, type, literal, numberSubject)));
  if (type !== expected) inference.expect(literal, expected, type, place);
}

/** The types of the first `count` parameters of what `name` stands for, and of the rest. */
export function splitType(
  inference: Inference,
  whole: Span,
  name: Name,
  count: number,
): { parameters: Type[]; result: Type } {
  return splitFunction(inference, typeOfName(inference, name), count, (type) => {
    const message = describeExtraArguments(inference.item, name, type, count);
    inference.report({ code: 'type-mismatch', span: whole, message });
  });
}

/** Where the type has fewer parameters, it calls `onExcess` with how many it has, and the rest are unknown. */
export function splitFunction(
  inference: Inference,
  type: Type,
  count: number,
  onExcess: (type: Type, arity: number) => void,
): { parameters: Type[]; result: Type } {
  const parameters: Type[] = [];
  let result = type;
  while (parameters.length < count) {
    const parts = inference.asFunction(result);
    if (!parts) onExcess(type, parameters.length);
    parameters.push(parts?.[0] ?? unknownType);
    result = parts?.[1] ?? unknownType;
  }
  return { parameters, result };
}
