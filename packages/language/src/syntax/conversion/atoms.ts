import type * as ast from '../../generated/ast.js';
import type { Branch, Expression, Statement } from '../tree/index.js';
import { toLocals, toRightSide } from './definitions.js';
import { isHead, toExpression, toRow } from './expressions.js';
import { reject, spanOf } from './fault.js';
import { toLiteral } from './literals.js';
import { isOperatorPart, nameIn, toName } from './names.js';
import { toPattern } from './patterns.js';
import { isMinus, keywordIn } from './rows.js';

/** Reads a part that is an expression by itself. */
export function toAtom(part: ast.Part): Expression {
  switch (part.$type) {
    case 'Word':
      return toName(part);
    case 'Constant':
      return toLiteral(part);
    case 'Round':
      return nameIn(part) ?? toRound(part);
    case 'Square':
      return toSquare(part);
    case 'CaseBlock':
      return toCase(part);
    case 'DoBlock':
      return toDo(part);
    case 'Mark':
      if (part.text === '_') return { kind: 'wildcard', ...spanOf(part) };
      return reject(part, `\`${part.text}\` can stand only in a pattern.`);
    default:
      return reject(part, 'Expected an expression before `{`.');
  }
}

function toRound(round: ast.Round): Expression {
  const span = spanOf(round);
  if (round.elements.length !== 1) return { kind: 'tuple', elements: round.elements.map(toExpression), ...span };
  const { parts, type } = round.elements[0];
  const first = parts[0];
  const last = parts[parts.length - 1];
  if (parts.length > 1 && isOperatorPart(first) && !isMinus(first)) {
    return { kind: 'right-section', operator: toName(first), operand: toRow(parts.slice(1), type), ...span };
  }
  if (parts.length > 1 && isOperatorPart(last) && !type && !parts.some(isHead)) {
    return { kind: 'left-section', operand: toRow(parts.slice(0, -1)), operator: toName(last), ...span };
  }
  return { kind: 'parenthesized', expression: toRow(parts, type), ...span };
}

function toSquare(square: ast.Square): Expression {
  const span = spanOf(square);
  const elements = square.elements.map(toExpression);
  if (square.range) {
    if (elements.length > 2) reject(square, 'A range has at most two elements before `..`, as in `[1, 3 .. 9]`.');
    const to = square.to && toExpression(square.to);
    return { kind: 'enumeration', from: elements[0], next: elements.at(1), to, ...span };
  }
  if (square.statements.length === 0) return { kind: 'list', elements, ...span };
  if (elements.length > 1) reject(square.elements[1], 'A comprehension has one expression before `|`.');
  return { kind: 'comprehension', element: elements[0], statements: square.statements.map(toStatement), ...span };
}

function toCase(block: ast.CaseBlock): Expression {
  if (block.branches.length === 0) {
    const message = `This \`${block.keyword}\` has no branch. Branches go after \`of\`, indented further than the rule.`;
    reject(keywordIn(block), message);
  }
  const subject = toExpression(block.subject);
  const branches = block.branches.map(toBranch);
  return { kind: 'case', flexible: block.keyword === 'fcase', subject, branches, ...spanOf(block) };
}

function toBranch(branch: ast.Branch): Branch {
  const pattern = toPattern(branch.pattern);
  return { kind: 'branch', pattern, right: toRightSide(branch.right, '->'), ...spanOf(branch) };
}

function toDo(block: ast.DoBlock): Expression {
  const statements = block.statements.map(toStatement);
  const last = statements.pop() ?? reject(keywordIn(block), 'This `do` has no statement. Is it indented enough?');
  if (last.kind !== 'expression-statement') {
    return reject(last, 'The last statement of a `do` must be an expression, such as `return x`.');
  }
  return { kind: 'do', statements, result: last.expression, ...spanOf(block) };
}

function toStatement(statement: ast.Statement): Statement {
  const { left, source } = statement;
  const span = spanOf(statement);
  if (source) return { kind: 'bind-statement', pattern: toPattern(left), expression: toExpression(source), ...span };
  const [first] = left.parts;
  if (first.$type === 'LetHead' && !first.hasBody && left.parts.length === 1 && !left.type) {
    return { kind: 'let-statement', declarations: toLocals(first.declarations), ...span };
  }
  return { kind: 'expression-statement', expression: toExpression(left), ...span };
}
