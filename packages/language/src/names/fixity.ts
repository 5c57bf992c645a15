import { type ProblemFix, quoted } from '../diagnostics/index.js';
import type { LeftSection, Name, Negation, OperatorChain, PatternChain, RightSection, Span } from '../syntax/index.js';
import type { ItemContext } from './item-context.js';
import type { ExpressionTree, PatternTree } from './resolved.js';
import { spell } from './spelling.js';
import { defaultFixity, type Fixity } from './symbols.js';

/** Groups a chain whose operators have been resolved. */
export function groupExpression(context: ItemContext, chain: OperatorChain): void {
  context.expressionTrees.set(chain, group(context, chain) as ExpressionTree);
}

export function groupPattern(context: ItemContext, chain: PatternChain): void {
  context.patternTrees.set(chain, group(context, chain) as PatternTree);
}

/** In `(a + b *)`, the operand would not stay together if the section were applied. */
export function checkSection(context: ItemContext, section: LeftSection | RightSection): void {
  const tree = section.operand.kind === 'operator-chain' && context.expressionTrees.get(section.operand);
  if (!tree || (tree.kind !== 'operation' && tree.kind !== 'unary-minus')) return;
  const inner = tree.kind === 'operation' ? tree.operator : undefined;
  const innerFixity = inner ? context.fixityOf(inner) : minusFixity;
  const outerFixity = context.fixityOf(section.operator);
  if (!innerFixity || !outerFixity) return;
  const holds = section.kind === 'left-section'
    ? firstToApply(innerFixity, outerFixity) === 'left'
    : firstToApply(outerFixity, innerFixity) === 'right';
  if (holds) return;
  const message = `The operand of this section needs brackets: ${describe(inner, innerFixity)} does not bind more `
    + `tightly than ${describe(section.operator, outerFixity)}.`;
  context.report('fixity-conflict', section.operand, message, { fixes: [bracketing(context, section.operand)] });
}

const minusFixity: Fixity = { associativity: 'left', precedence: 6 };

type Tree = Span & { readonly kind: string };

/** An operator that waits for its right operand. Without a fixity it is unknown, and conflicts with nothing. */
type Waiting = { fixity: Fixity | undefined } & ({ operator: Name; left: Tree } | { operator?: never; start: number });

/** Operator-precedence parsing with a stack of its own, so that a chain may be of any length. */
function group(context: ItemContext, { operands, operators }: OperatorChain | PatternChain): Tree {
  const waiting: Waiting[] = [];
  let tree: Tree = operands[0];
  for (const [index, operand] of operands.entries()) {
    if (operand.kind === 'negation') {
      checkNegation(context, operand, waiting.at(-1));
      waiting.push({ fixity: minusFixity, start: operand.start });
    }
    tree = operand.kind === 'negation' ? operand.operand : operand;
    const operator: Name | undefined = operators[index];
    const fixity = operator && context.fixityOf(operator);
    for (let top = waiting.at(-1); top; top = waiting.at(-1)) {
      const first = operator ? firstToApply(top.fixity ?? defaultFixity, fixity ?? defaultFixity) : 'left';
      if (first === 'right') break;
      if (first === 'neither' && top.fixity && fixity) {
        const message = `${describe(top.operator, top.fixity)} and ${describe(operator, fixity)} cannot follow each `
          + 'other. Add brackets to say which applies first.';
        context.report('fixity-conflict', operator, message);
      }
      tree = complete(top, tree);
      waiting.pop();
    }
    if (operator) waiting.push({ fixity, operator, left: tree });
  }
  return tree;
}

function complete(waiting: Waiting, right: Tree): Tree {
  const { end } = right;
  const tree = waiting.operator
    ? { kind: 'operation', start: waiting.left.start, end, operator: waiting.operator, left: waiting.left, right }
    : { kind: 'unary-minus', start: waiting.start, end, operand: right };
  return tree;
}

function firstToApply(left: Fixity, right: Fixity): 'left' | 'right' | 'neither' {
  if (left.precedence !== right.precedence) return left.precedence > right.precedence ? 'left' : 'right';
  return left.associativity === right.associativity && left.associativity !== 'none' ? left.associativity : 'neither';
}

function checkNegation(context: ItemContext, negation: Negation, before: Waiting | undefined): void {
  if (!before?.fixity || before.fixity.precedence < minusFixity.precedence) return;
  const message = `A negation after ${describe(before.operator, before.fixity)} needs brackets.`;
  context.report('fixity-conflict', negation, message, { fixes: [bracketing(context, negation)] });
}

function bracketing({ item }: ItemContext, { start, end }: Span): ProblemFix {
  const edits = [{ item, span: { start, end: start }, text: '(' }, { item, span: { start: end, end }, text: ')' }];
  return { title: 'Add brackets', edits };
}

function describe(operator: Name | undefined, { associativity, precedence }: Fixity): string {
  const keyword = { left: 'infixl', right: 'infixr', none: 'infix' }[associativity];
  return `${operator ? quoted(spell(operator)) : 'unary `-`'} (${keyword} ${precedence})`;
}
