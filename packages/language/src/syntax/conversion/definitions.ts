import type * as ast from '../../generated/ast.js';
import type { Assumption, FixityDeclaration, GuardedBody, LocalDeclaration, Name, RightSide } from '../tree/index.js';
import { toExpression } from './expressions.js';
import { reject, spanOf } from './fault.js';
import { toLeftSide } from './left-sides.js';
import { toLiteral } from './literals.js';
import { nameIn, toBinder, unqualified } from './names.js';
import { expectSign } from './rows.js';
import { toQualifiedType } from './types.js';

const ASSOCIATIVITIES = { infixl: 'left', infixr: 'right', infix: 'none' } as const;

export function toDefinition(node: ast.Definition | ast.Fixity): LocalDeclaration | Assumption {
  if (node.$type === 'Fixity') return toFixity(node);
  const span = spanOf(node);
  if (node.type) return { kind: 'signature', names: node.heads.map(toHead), type: toQualifiedType(node.type), ...span };
  if (node.keyword) return { kind: node.keyword, names: node.heads.map(toHead), ...span };
  if (node.heads.length > 1) reject(node.heads[1], 'Parameters are separated by spaces, not by commas.');
  const leftSide = toLeftSide(node.heads[0]);
  if (node.right) return { kind: 'equation', ...leftSide, right: toRightSide(node.right, '='), ...span };
  const guesses = node.guesses as ast.Guesses;
  return { kind: 'assumption', ...leftSide, guesses: guesses.elements.map(toExpression), braces: spanOf(guesses), ...span };
}

export function toLocals(nodes: readonly (ast.Definition | ast.Fixity)[]): LocalDeclaration[] {
  return nodes.map((node) => {
    const declaration = toDefinition(node);
    if (declaration.kind !== 'assumption') return declaration;
    return reject(node, 'An assumption can stand only at the top level. Move it there, and its function too.');
  });
}

export function toRightSide(node: ast.RightSide, sign: '=' | '->'): RightSide {
  const bodies = node.bodies.map((body): GuardedBody => {
    expectSign(body.sign, sign, sign === '=' ? 'A rule' : 'A `case` branch');
    const guard = body.guard && toExpression(body.guard);
    return { kind: 'guarded-body', guard, body: toExpression(body.expression), ...spanOf(body) };
  });
  return { kind: 'right-side', bodies, locals: toLocals(node.declarations), ...spanOf(node) };
}

function toFixity(node: ast.Fixity): FixityDeclaration {
  const precedence = Number(node.precedence?.text ?? 9);
  if (node.precedence && (toLiteral(node.precedence).value.kind !== 'integer' || precedence > 9)) {
    reject(node.precedence, 'A precedence is a whole number from 0 to 9.');
  }
  return {
    kind: 'fixity',
    associativity: ASSOCIATIVITIES[node.keyword],
    precedence,
    operators: node.operators.map(toBinder),
    ...spanOf(node),
  };
}

/** One of the names before `::`, `free` or `external`. */
function toHead(row: ast.Expression): Name {
  const name = row.parts.length === 1 ? nameIn(row.parts[0]) : undefined;
  if (name && !name.text.startsWith('(')) return unqualified(name);
  return reject(row, 'Expected just a name here. Several names take commas, and an operator takes brackets.');
}
