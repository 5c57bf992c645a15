import type { ExpressionTree } from '../../names/index.js';
import type { CyclicTerm, Lambda, Span, Typed } from '../../syntax/index.js';
import { classes } from '../prelude.js';
import { localOf } from '../source.js';
import { boolType, functionType, listType, monomorphic, tupleType, type Type } from '../type.js';
import { checkBlock, checkRightSide, readSignature } from './bindings.js';
import { checkAgainst } from './generalisation.js';
import type { Inference } from './inference.js';
import { checkLiteral, splitFunction, splitType, typeOfName } from './leaves.js';
import { describeExtraArguments } from '../messages/mismatches.js';
import { checkPattern } from './patterns.js';
import { checkRecord } from './records.js';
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

function checkCall(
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

function checkElements(
  inference: Inference,
  whole: Span,
  elements: readonly ExpressionTree[],
  type: Type,
  expected: Type,
): Task | void {
  return checkParts(inference, whole, expected, listType(type), elements.map((element) => [element, type]));
}

function checkLambda(inference: Inference, lambda: Lambda, expected: Type): Task | void {
  const parameters = lambda.patterns.map(() => inference.fresh());
  const result = inference.fresh();
  const actual = functionType(parameters, result);
  inference.fits(expected, actual);
  lambda.patterns.forEach((pattern, index) => checkPattern(inference, pattern, parameters[index]));
  return checkParts(inference, lambda, expected, actual, [[lambda.body, result]]);
}

function checkTyped(inference: Inference, typed: Typed, expected: Type): void {
  const promised = readSignature(inference, typed.type, 'the annotation');
  const { dictionaries } = checkAgainst(inference, promised, (type) => checkExpression(inference, typed.expression, type));
  inference.dictionaryParameters.set(typed, dictionaries);
  inference.expect(typed, expected, inference.instantiate(promised.scheme, typed));
}

function checkCyclicTerm(inference: Inference, term: CyclicTerm, expected: Type): void {
  const types = term.bindings.map(({ label }) => {
    const [symbol, type] = [localOf(inference.item, label), inference.fresh()];
    if (symbol?.declaration === label) inference.typings.set(symbol, { scheme: monomorphic(type) });
    return type;
  });
  checkExpression(inference, term.body, expected);
  term.bindings.forEach(({ value }, index) => checkExpression(inference, value, types[index]));
}
