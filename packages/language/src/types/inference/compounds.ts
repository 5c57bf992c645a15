import type { ExpressionTree } from '../../names/index.js';
import type { CyclicTerm, Lambda, Span, Typed } from '../../syntax/index.js';
import { localOf } from '../source.js';
import { functionType, listType, monomorphic, type Type } from '../type.js';
import { readSignature } from './bindings.js';
import { checkExpression, checkParts, inferExpression, type Task } from './expressions.js';
import { checkAgainst } from './generalisation.js';
import type { Inference } from './inference.js';
import { splitFunction, typeOfName } from './leaves.js';
import { describeExtraArguments } from '../messages/mismatches.js';
import { checkPattern } from './patterns.js';

export function checkCall(
  inference: Inference,
  whole: Span,
  callee: ExpressionTree,
  args: readonly ExpressionTree[],
  expected: Type,
): Task | void {
  const calleeType = callee.kind === 'name' ? typeOfName(inference, callee) : inferExpression(inference, callee);
  const note = inference.notes.get(callee);
  if (note) for (const span of [whole, ...args]) inference.notes.set(span, note);
  let arity = args.length;
  const { parameters, result } = splitFunction(inference, calleeType, args.length, (_, found) => (arity = found));
  const parts = args.map((arg, index): Task => [arg, parameters[index]]);
  if (arity === args.length) return checkParts(inference, whole, expected, result, parts);
  const message = describeExtraArguments(inference.item, callee, calleeType, args.length);
  inference.report({ code: 'type-mismatch', span: whole, message });
  return checkParts(inference, whole, inference.fresh(), result, parts);
}

export function checkElements(
  inference: Inference,
  whole: Span,
  elements: readonly ExpressionTree[],
  type: Type,
  expected: Type,
): Task | void {
  return checkParts(inference, whole, expected, listType(type), elements.map((element) => [element, type]));
}

export function checkLambda(inference: Inference, lambda: Lambda, expected: Type): Task | void {
  const parameters = lambda.patterns.map(() => inference.fresh());
  const result = inference.fresh();
  const actual = functionType(parameters, result);
  inference.fits(expected, actual);
  lambda.patterns.forEach((pattern, index) => checkPattern(inference, pattern, parameters[index]));
  return checkParts(inference, lambda, expected, actual, [[lambda.body, result]]);
}

export function checkTyped(inference: Inference, typed: Typed, expected: Type): void {
  const promised = readSignature(inference, typed.type, 'the annotation');
  const { dictionaries } = checkAgainst(inference, promised, (type) =>
    checkExpression(inference, typed.expression, type),
  );
  inference.dictionaryParameters.set(typed, dictionaries);
  inference.expect(typed, expected, inference.instantiate(promised.scheme, typed));
}

export function checkCyclicTerm(inference: Inference, term: CyclicTerm, expected: Type): void {
  const types = term.bindings.map(({ label }) => {
    const [symbol, type] = [localOf(inference.item, label), inference.fresh()];
    if (symbol?.declaration === label) inference.typings.set(symbol, { scheme: monomorphic(type) });
    return type;
  });
  checkExpression(inference, term.body, expected);
  term.bindings.forEach(({ value }, index) => checkExpression(inference, value, types[index]));
}
