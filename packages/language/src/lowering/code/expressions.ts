import type { Binding, Expression } from '@cocurry/core';
import type { ExpressionTree, Operation } from '../../names/index.js';
import type { Case, Enumeration, Typed } from '../../syntax/index.js';
import { globalOf } from '../../types/source.js';
import { apply, callMethod, callPrelude, ifThenElse, lambda, letIn, list, tuple } from '../build.js';
import type { Lowering } from '../lowering.js';
import { lowerLiteral, negated } from './literals.js';
import { anonymousVariable, lowerName } from './names.js';
import { Matching } from './patterns.js';
import { lowerRecord } from './records.js';
import { lowerBlock, lowerRightSide } from './rules.js';
import { lowerComprehension, lowerDo } from './statements.js';

export function lowerExpression(lowering: Lowering, given: ExpressionTree): Expression {
  const node = withoutBrackets(lowering, given);
  switch (node.kind) {
    case 'name':
      return lowerName(lowering, node);
    case 'literal':
      return lowerLiteral(lowering, node);
    case 'wildcard':
      return anonymousVariable(lowering);
    case 'application':
      return apply(lowerExpression(lowering, node.callee), lowerAll(lowering, node.args));
    case 'operation':
      return lowerOperation(lowering, node);
    case 'left-section':
      return apply(lowerName(lowering, node.operator), [lowerExpression(lowering, node.operand)]);
    case 'right-section':
      return callPrelude('flip', lowerName(lowering, node.operator), lowerExpression(lowering, node.operand));
    case 'unary-minus':
      return negated(lowerExpression(lowering, node.operand), lowering.evidenceOf(node)[0]);
    case 'tuple':
      return tuple(lowerAll(lowering, node.elements));
    case 'list':
      return list(lowerAll(lowering, node.elements));
    case 'enumeration':
      return lowerEnumeration(lowering, node);
    case 'comprehension':
      return lowerComprehension(lowering, node);
    case 'do':
      return lowerDo(lowering, node);
    case 'lambda': {
      const matching = new Matching(lowering, node.patterns);
      return lambda(matching.patterns, matching.around(lowerExpression(lowering, node.body)));
    }
    case 'let':
      return letIn(lowerBlock(lowering, node.declarations), lowerExpression(lowering, node.body));
    case 'if': {
      const [condition, then, otherwise] = lowerAll(lowering, [node.condition, node.then, node.otherwise]);
      return ifThenElse(condition, then, otherwise);
    }
    case 'case':
      return lowerCase(lowering, node);
    case 'typed':
      return lowerTyped(lowering, node);
    case 'record':
      return lowerRecord(lowering, node);
    case 'cyclic-term': {
      const bindings = node.bindings.map(({ label, value }): Binding => (
        { kind: 'value', name: label.text, value: lowerExpression(lowering, value) }
      ));
      return letIn(bindings, lowerExpression(lowering, node.body));
    }
  }
}

function lowerAll(lowering: Lowering, nodes: readonly ExpressionTree[]): Expression[] {
  const lowered: Expression[] = [];
  for (const node of nodes) lowered.push(lowerExpression(lowering, node));
  return lowered;
}

type Bare = Exclude<ExpressionTree, { kind: 'parenthesized' | 'operator-chain' }>;

function withoutBrackets({ item }: Lowering, given: ExpressionTree): Bare {
  let node = given;
  while (node.kind === 'parenthesized' || node.kind === 'operator-chain') {
    node = node.kind === 'parenthesized' ? node.expression : item.expressionTrees.get(node)!;
  }
  return node;
}

/** A chain of `:` becomes one list, and `f $ x` a direct application, which `findall` relies on. */
function lowerOperation(lowering: Lowering, operation: Operation<ExpressionTree>): Expression {
  const elements: Expression[] = [];
  let rest: Bare = operation;
  for (; rest.kind === 'operation' && rest.operator.text === ':'; rest = withoutBrackets(lowering, rest.right)) {
    elements.push(lowerExpression(lowering, rest.left));
  }
  if (elements.length > 0) return list(elements, lowerExpression(lowering, rest));
  const left = lowerExpression(lowering, operation.left);
  const right = lowerExpression(lowering, operation.right);
  if (globalOf(lowering.item, operation.operator)?.id === 'Prelude.$') return apply(left, [right]);
  return apply(lowerName(lowering, operation.operator), [left, right]);
}

function lowerEnumeration(lowering: Lowering, node: Enumeration): Expression {
  const bounds = lowerAll(lowering, [node.from, node.next, node.to].filter((bound) => bound !== undefined));
  return callMethod(
    `enumFrom${node.next ? 'Then' : ''}${node.to ? 'To' : ''}`,
    lowering.evidenceOf(node)[0],
    ...bounds,
  );
}

function lowerCase(lowering: Lowering, { flexible, subject, branches }: Case): Expression {
  return {
    kind: 'case',
    flexible,
    subject: lowerExpression(lowering, subject),
    branches: branches.map(({ pattern, right }) => {
      const matching = new Matching(lowering, [pattern]);
      const body = lowerRightSide(lowering, right, flexible ? 'fail' : 'next-branch');
      return { pattern: matching.patterns[0], body: matching.around(body) };
    }),
  };
}

/** An annotation with a context makes a local function of dictionaries, which is applied on the spot. */
function lowerTyped(lowering: Lowering, node: Typed): Expression {
  const body = lowerExpression(lowering, node.expression);
  const dictionaries = lowering.parametersOf(node);
  if (dictionaries.length === 0) return body;
  const name = lowering.freshName();
  return letIn(
    [{ kind: 'function', name, dictionaries, rules: [{ patterns: [], body }] }],
    { kind: 'variable', name, dictionaries: lowering.evidenceOf(node) },
  );
}
