import type { Rule } from '../../names/index.js';
import type { FunctionHead, RightSide } from '../../syntax/index.js';
import { boolType, functionType, type Type } from '../type.js';
import { checkBlock } from './bindings.js';
import { checkExpression } from './expressions.js';
import type { Inference } from './inference.js';
import { splitFunction } from './leaves.js';
import { describeExtraParameters } from '../messages/mismatches.js';
import { checkPattern } from './patterns.js';

export function checkRule(inference: Inference, { head, equation }: Rule, type: Type): void {
  checkRightSide(inference, equation.right, checkHead(inference, head, type));
}

/** Checks the parameters of a rule or assumption against the function's type, and gives the type of the result. */
export function checkHead(inference: Inference, { name, parameters: patterns }: FunctionHead, type: Type): Type {
  const { parameters, result } = splitFunction(inference, type, patterns.length, (_, arity) => {
    const span = { start: patterns[arity].start, end: patterns.at(-1)!.end };
    inference.report({
      code: 'type-mismatch',
      span,
      message: describeExtraParameters(name.text, type, patterns.length),
    });
  });
  patterns.forEach((pattern, index) => checkPattern(inference, pattern, parameters[index]));
  return result;
}

export function checkRightSide(inference: Inference, { locals, bodies }: RightSide, expected: Type): void {
  const mark = inference.depth.enter(bodies.length - 1);
  checkBlock(inference, locals);
  for (const { guard, body } of bodies) {
    if (guard) checkExpression(inference, guard, boolType);
    checkExpression(inference, body, expected);
  }
  inference.depth.leave(mark);
}

/** The type of a function before its rules are seen. */
export function freshFunctionType(inference: Inference, rules: readonly Rule[]): Type {
  return functionType(rules[0]?.head.parameters.map(() => inference.fresh()) ?? [], inference.fresh());
}
