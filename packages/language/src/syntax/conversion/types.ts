import type * as ast from '../../generated/ast.js';
import type { Constraint, QualifiedType, TypeExpression } from '../tree/index.js';
import { endOf, reject, spanOf, startOf } from './fault.js';
import { toName, tupleName } from './names.js';

export function toQualifiedType(node: ast.QualifiedType): QualifiedType {
  const context = node.second ? toContext(toType(node.first)) : [];
  return { kind: 'qualified-type', context, type: toType(node.second ?? node.first), ...spanOf(node) };
}

export function toType({ rows }: ast.Type): TypeExpression {
  const types = rows.map((row) => toTypeApplication(row.atoms));
  const end = endOf(rows[rows.length - 1]);
  return types.reduceRight((result, parameter, index) => {
    return { kind: 'function-type', parameter, result, start: startOf(rows[index]), end };
  });
}

export function toTypeApplication(atoms: readonly ast.TypeAtom[]): TypeExpression {
  const callee = toTypeAtom(atoms[0]);
  if (atoms.length === 1) return callee;
  const args = atoms.slice(1).map(toTypeAtom);
  return { kind: 'type-application', callee, args, start: startOf(atoms[0]), end: endOf(atoms[atoms.length - 1]) };
}

export function toTypeAtom(atom: ast.TypeAtom): TypeExpression {
  if (atom.$type === 'Word') return toName(atom);
  const span = spanOf(atom);
  if (atom.$type === 'Mark') return { kind: 'wildcard', ...span };
  if (atom.$type === 'SquareType') {
    if (!atom.element) return { kind: 'name', text: '[]', ...span };
    return { kind: 'list-type', element: toType(atom.element), ...span };
  }
  if (atom.symbol) reject(atom, 'An operator cannot be a type.');
  if (atom.arrow) return { kind: 'name', text: '(->)', ...span };
  if (atom.commas.length > 0) return tupleName(atom.commas, span);
  if (atom.elements.length === 1) return toType(atom.elements[0]);
  return { kind: 'tuple-type', elements: atom.elements.map(toType), ...span };
}

/** Reads `C t`, in a context or as the head of a class or an instance. */
export function toConstraint(type: TypeExpression): Constraint {
  if (type.kind !== 'type-application' || type.callee.kind !== 'name') {
    return reject(type, 'Expected a class and a type here, as in `Eq a`.');
  }
  if (type.args.length > 1) {
    reject(type, 'A class takes one type. Put a type of several words in brackets, as in `Eq (Tree a)`.');
  }
  return { kind: 'constraint', class: type.callee, type: type.args[0], start: type.start, end: type.end };
}

function toContext(type: TypeExpression): Constraint[] {
  return (type.kind === 'tuple-type' ? type.elements : [type]).map(toConstraint);
}
