import { quoted } from '../diagnostics/index.js';
import type { CyclicTerm, Expression, Name, OperatorChain, RightSide, Span, Statement } from '../syntax/index.js';
import { bindBlock } from './blocks.js';
import { checkSection, groupExpression } from './fixity.js';
import { goalVariable } from './goals.js';
import type { ItemContext, OpenSymbol } from './item-context.js';
import { bindPatterns } from './patterns.js';
import { resolveRecord } from './records.js';
import { TypeScope } from './type-names.js';

/** Loops on the last part of an expression, so that a chain of `else if` or `>>= \x ->` takes no stack. */
export function resolveExpression(context: ItemContext, expression: Expression): void {
  const mark = context.enter();
  for (let next: Expression | undefined = expression; next;) next = resolveAllButLast(context, next);
  context.leave(mark);
}

export function resolveRightSide(context: ItemContext, right: RightSide): void {
  const mark = context.enter();
  bindBlock(context, right.locals, right);
  for (const { guard, body } of right.bodies) {
    if (guard) resolveExpression(context, guard);
    resolveExpression(context, body);
  }
  context.leave(mark);
}

/** Gives the part that remains, and leaves what is bound for it in scope. */
function resolveAllButLast(context: ItemContext, node: Expression): Expression | undefined {
  switch (node.kind) {
    case 'name':
      resolveValue(context, node, 'value');
      return undefined;
    case 'literal':
    case 'wildcard':
      return undefined;
    case 'application':
      if (node.callee.kind === 'name') resolveValue(context, node.callee, 'function');
      else resolveExpression(context, node.callee);
      return resolveList(context, node.args);
    case 'operator-chain':
      return resolveChain(context, node);
    case 'left-section':
    case 'right-section':
      resolveValue(context, node.operator, 'function');
      resolveExpression(context, node.operand);
      checkSection(context, node);
      return undefined;
    case 'parenthesized':
      return node.expression;
    case 'tuple':
    case 'list':
      return resolveList(context, node.elements);
    case 'enumeration':
      return resolveList(context, [node.from, node.next, node.to].filter((part) => part !== undefined));
    case 'comprehension':
      bindStatements(context, node.statements, () => node);
      return node.element;
    case 'do':
      bindStatements(context, node.statements, (start) => ({ start, end: node.end }));
      return node.result;
    case 'lambda':
      bindPatterns(context, node.patterns, 'a lambda', node);
      return node.body;
    case 'let':
      bindBlock(context, node.declarations, node);
      return node.body;
    case 'if':
      return resolveList(context, [node.condition, node.then, node.otherwise]);
    case 'case':
      context.landmarks.push(node);
      resolveExpression(context, node.subject);
      for (const branch of node.branches) {
        const mark = context.enter();
        bindPatterns(context, [branch.pattern], 'a `case`', branch);
        resolveRightSide(context, branch.right);
        context.leave(mark);
      }
      return undefined;
    case 'typed':
      new TypeScope(context, node.type).resolveQualified(node.type);
      return node.expression;
    case 'record':
      resolveRecord(context, node);
      return undefined;
    case 'cyclic-term':
      bindLabels(context, node);
      return resolveList(context, [node.body, ...node.bindings.map(({ value }) => value)]);
  }
}

function resolveList(context: ItemContext, expressions: readonly Expression[]): Expression | undefined {
  for (let index = 0; index < expressions.length - 1; index++) resolveExpression(context, expressions[index]);
  return expressions.at(-1);
}

function resolveChain(context: ItemContext, chain: OperatorChain): Expression | undefined {
  for (const operator of chain.operators) resolveValue(context, operator, 'function');
  groupExpression(context, chain);
  return resolveList(
    context,
    chain.operands.map((operand) => (operand.kind === 'negation' ? operand.operand : operand)),
  );
}

function resolveValue(context: ItemContext, name: Name, role: 'value' | 'function'): void {
  const local = context.local(name) ?? goalVariable(context, name, role);
  if (local) context.useLocal(name, local);
  else context.useGlobal(name, role);
}

function bindStatements(
  context: ItemContext,
  statements: readonly Statement[],
  scopeFrom: (start: number) => Span,
): void {
  for (const statement of statements) {
    if (statement.kind === 'let-statement') {
      bindBlock(context, statement.declarations, scopeFrom(statement.start));
      continue;
    }
    resolveExpression(context, statement.expression);
    if (statement.kind === 'bind-statement') {
      bindPatterns(context, [statement.pattern], 'a `<-`', scopeFrom(statement.end + 1));
    }
  }
}

function bindLabels(context: ItemContext, term: CyclicTerm): void {
  context.landmarks.push(term);
  const labels = new Map<string, OpenSymbol>();
  for (const { label } of term.bindings) {
    const first = labels.get(label.text);
    if (!first) labels.set(label.text, context.bind('label', label, term));
    else {
      context.symbols.set(label, first);
      const message = `The label ${quoted(label.text)} is defined twice. Rename one.`;
      context.reportDuplicate(label, first.declaration, message);
    }
  }
}
