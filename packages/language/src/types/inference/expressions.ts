import type { ExpressionTree } from '../../names/index.js';
import type { Span } from '../../syntax/index.js';
import { classes } from '../prelude.js';
import { boolType, functionType, tupleType, type Type } from '../type.js';
import { checkBlock } from './bindings.js';
import { checkCall, checkCyclicTerm, checkElements, checkLambda, checkTyped } from './compounds.js';
import type { Inference } from './inference.js';
import { checkLiteral, splitType, typeOfName } from './leaves.js';
import { checkPattern } from './patterns.js';
import { checkRecord } from './records.js';
import { checkRightSide } from './rules.js';
import { checkComprehension, checkDo } from './statements.js';

/** An expression and the type that it must have. */
export type Task = readonly [expression: ExpressionTree, expected: Type];

/**
 * The expected type is pushed inwards, so that an error is found at the smallest part that has the wrong type. The
 * last part of an expression is checked in a loop, so a long chain to the right needs no stack.
 */
export function checkExpression(inference: Inference, expression: ExpressionTree, expected: Type): void {
  const mark = inference.depth.enter(0);
  for (let task: Task | void = [expression, expected]; task; ) {
    inference.depth.enter(levelsOf(task[0]));
    task = checkAllButLast(inference, task[0], task[1]);
  }
  inference.depth.leave(mark);
}

export function inferExpression(inference: Inference, expression: ExpressionTree): Type {
  const type = inference.fresh();
  checkExpression(inference, expression, type);
  return type;
}

/**
 * Checks an expression that has the type `actual` if its parts have their types. Where that is not the expected type,
 * the parts still come first: they may have the real error, and they tell more of `actual`.
 */
export function checkParts(
  inference: Inference,
  whole: Span,
  expected: Type,
  actual: Type,
  parts: readonly Task[],
): Task | void {
  const fits = inference.fits(expected, actual);
  for (let index = 0; index < parts.length; index++) {
    if (fits && index === parts.length - 1) return parts[index];
    checkExpression(inference, parts[index][0], parts[index][1]);
  }
  if (!fits) inference.expect(whole, expected, actual);
}

function levelsOf(expression: ExpressionTree): number {
  if (expression.kind === 'do' || expression.kind === 'comprehension') return expression.statements.length;
  if (expression.kind === 'operation') return expression.operator.text === ':' ? 0 : 1;
  return expression.kind === 'operator-chain' || expression.kind === 'parenthesized' ? 0 : 1;
}

function checkAllButLast(inference: Inference, expression: ExpressionTree, expected: Type): Task | void {
  switch (expression.kind) {
    case 'name':
      return inference.expect(expression, expected, typeOfName(inference, expression));
    case 'literal':
      return checkLiteral(inference, expression, expected, 'value');
    case 'wildcard':
      if (!inference.inGuess) inference.need(classes.data, expected, expression, 'the free variable');
      return;
    case 'parenthesized':
      return [expression.expression, expected];
    case 'operator-chain':
      return [inference.item.expressionTrees.get(expression)!, expected];
    case 'application':
      return checkCall(inference, expression, expression.callee, expression.args, expected);
    case 'operation':
      return checkCall(inference, expression, expression.operator, [expression.left, expression.right], expected);
    case 'left-section':
      return checkCall(inference, expression, expression.operator, [expression.operand], expected);
    case 'right-section': {
      const { parameters: [left, right], result } = splitType(inference, expression, expression.operator, 2);
      return checkParts(inference, expression, expected, functionType([left], result), [[expression.operand, right]]);
    }
    case 'unary-minus': {
      const type = inference.fresh();
      inference.evidence.set(expression, [inference.need(classes.num, type, expression)]);
      return checkParts(inference, expression, expected, type, [[expression.operand, type]]);
    }
    case 'tuple': {
      const parts = expression.elements.map((element): Task => [element, inference.fresh()]);
      return checkParts(inference, expression, expected, tupleType(parts.map(([, type]) => type)), parts);
    }
    case 'list':
      return checkElements(inference, expression, expression.elements, inference.fresh(), expected);
    case 'enumeration': {
      const type = inference.fresh();
      inference.evidence.set(expression, [inference.need(classes.enum, type, expression, 'the range')]);
      const bounds = [expression.from, expression.next, expression.to].filter((bound) => bound !== undefined);
      return checkElements(inference, expression, bounds, type, expected);
    }
    case 'comprehension':
      return checkComprehension(inference, expression, expected);
    case 'do':
      return checkDo(inference, expression, expected);
    case 'lambda':
      return checkLambda(inference, expression, expected);
    case 'let':
      checkBlock(inference, expression.declarations);
      return [expression.body, expected];
    case 'if':
      checkExpression(inference, expression.condition, boolType);
      checkExpression(inference, expression.then, expected);
      return [expression.otherwise, expected];
    case 'case': {
      const subject = inferExpression(inference, expression.subject);
      for (const { pattern, right } of expression.branches) {
        checkPattern(inference, pattern, subject);
        checkRightSide(inference, right, expected);
      }
      return;
    }
    case 'typed':
      return checkTyped(inference, expression, expected);
    case 'record':
      return checkRecord(inference, expression, expected);
    case 'cyclic-term':
      return checkCyclicTerm(inference, expression, expected);
  }
}
