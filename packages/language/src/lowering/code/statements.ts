import type { Expression, Pattern } from '@cocurry/core';
import type { BindStatement, Comprehension, Do } from '../../syntax/index.js';
import {
  callMethod,
  callPrelude,
  ifThenElse,
  lambda,
  letIn,
  list,
  named,
  nil,
  rigidCase,
  text,
  variable,
  wildcard,
} from '../build.js';
import type { Lowering } from '../lowering.js';
import { lowerExpression } from './expressions.js';
import { Matching } from './patterns.js';
import { lowerBlock } from './rules.js';

export function lowerDo(lowering: Lowering, block: Do): Expression {
  const [monad] = lowering.evidenceOf(block);
  return block.statements.reduceRight((rest, statement) => {
    if (statement.kind === 'let-statement') return letIn(lowerBlock(lowering, statement.declarations), rest);
    const action = lowerExpression(lowering, statement.expression);
    if (statement.kind === 'expression-statement') return callMethod('>>', monad, action, rest);
    const [monadFail] = lowering.evidenceOf(statement);
    const onMismatch = monadFail && callMethod('fail', monadFail, text('Pattern match failed!'));
    const { parameter, body } = bindPattern(lowering, statement, rest, onMismatch);
    return callMethod('>>=', monad, action, lambda([parameter], body));
  }, lowerExpression(lowering, block.result));
}

/** Each generator folds over its list and passes on the results that follow, so no list is built to be appended. */
export function lowerComprehension(lowering: Lowering, { element, statements }: Comprehension): Expression {
  const [only] = statements;
  const result = lowerExpression(lowering, element);
  if (statements.length === 1 && only.kind === 'bind-statement') {
    const { parameter, body } = bindPattern(lowering, only, result);
    if (isIrrefutable(parameter))
      return callPrelude('map', lambda([parameter], body), lowerExpression(lowering, only.expression));
  }
  // What follows the results of each statement, and of the element.
  const tails = [nil];
  const tailNames = statements.map(({ kind }) => {
    const name = lowering.freshName();
    tails.push(kind === 'bind-statement' ? variable(name) : tails.at(-1)!);
    return name;
  });
  return statements.reduceRight((rest, statement, index) => {
    if (statement.kind === 'let-statement') return letIn(lowerBlock(lowering, statement.declarations), rest);
    const operand = lowerExpression(lowering, statement.expression);
    if (statement.kind === 'expression-statement') return ifThenElse(operand, rest, tails[index]);
    const { parameter, body } = bindPattern(lowering, statement, rest, tails[index + 1]);
    return callPrelude('foldr', lambda([parameter, named(tailNames[index])], body), tails[index], operand);
  }, list([result], tails.at(-1)));
}

/** The parameter and body of the function that goes on with `rest`. */
function bindPattern(
  lowering: Lowering,
  statement: BindStatement,
  rest: Expression,
  onMismatch?: Expression,
): { parameter: Pattern; body: Expression } {
  const matching = new Matching(lowering, [statement.pattern]);
  const [[pattern], body] = [matching.patterns, matching.around(rest)];
  if (!onMismatch || isIrrefutable(pattern)) return { parameter: pattern, body };
  const name = lowering.freshName();
  const branches = [{ pattern, body }, { pattern: wildcard, body: onMismatch }];
  return { parameter: named(name), body: rigidCase(variable(name), branches) };
}

function isIrrefutable(pattern: Pattern): boolean {
  if (pattern.kind === 'variable') return !pattern.pattern || isIrrefutable(pattern.pattern);
  if (pattern.kind === 'constructor') return pattern.name.startsWith('(') && pattern.args.every(isIrrefutable);
  return pattern.kind === 'wildcard';
}
