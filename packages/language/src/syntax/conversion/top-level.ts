import type * as ast from '../../generated/ast.js';
import type {
  ClassDeclaration,
  Entity,
  GoalDeclaration,
  Import,
  InstanceDeclaration,
  ModuleExport,
  TopDeclaration,
} from '../tree/index.js';
import { toData, toSynonym } from './data-types.js';
import { toDefinition, toLocals } from './definitions.js';
import { toExpression } from './expressions.js';
import { reject, spanOf } from './fault.js';
import { toModuleName, toName, unqualified } from './names.js';
import { rejectBareCons } from './left-sides.js';
import { toConstraint, toQualifiedType, toType } from './types.js';

/** Turns what the Langium parser made of an item into the syntax tree, or throws a `SyntaxFault`. */
export function toTopDeclaration({ declaration: node }: ast.Item): TopDeclaration {
  switch (node.$type) {
    case 'Header': {
      const exports = node.exports?.entities.map(toExport);
      return { kind: 'module-header', name: toModuleName(node.name), exports, ...spanOf(node) };
    }
    case 'Import':
      return toImport(node);
    case 'Data':
    case 'External':
      return toData(node);
    case 'Synonym':
      return toSynonym(node);
    case 'Class':
      return node.keyword === 'class' ? toClass(node) : toInstance(node);
    case 'Default':
      return { kind: 'default', types: node.types.map(toType), ...spanOf(node) };
    case 'Goal':
      return toGoal(node);
    default: {
      const declaration = toDefinition(node);
      if (declaration.kind === 'equation') rejectBareCons(declaration.left);
      if (declaration.kind !== 'free') return declaration;
      return reject(node, 'Free variables are declared in a `where` or a `let`, not at the top level.');
    }
  }
}

function toGoal(node: ast.Goal): GoalDeclaration {
  const expression = toExpression(node.expression);
  return { kind: 'goal', expression, locals: toLocals(node.declarations), ...spanOf(node) };
}

function toImport(node: ast.Import): Import {
  return {
    kind: 'import',
    module: toModuleName(node.name),
    qualified: node.qualified,
    alias: node.alias && toModuleName(node.alias),
    hiding: node.hiding,
    entities: node.list?.entities.map(toImported),
    ...spanOf(node),
  };
}

function toImported(node: ast.Entity): Entity {
  const entity = toExport(node);
  if (entity.kind === 'entity' && entity.name.qualifier === undefined) return entity;
  return reject(node, 'An import lists plain names, with no module.');
}

function toExport(node: ast.Entity): Entity | ModuleExport {
  if (!node.variable) return { kind: 'module-export', name: toModuleName(node.module as ast.Word), ...spanOf(node) };
  const listed = node.hasMembers ? node.members.map((member) => toName(member.name)) : undefined;
  return { kind: 'entity', name: toName(node.variable.name), members: node.all ? 'all' : listed, ...spanOf(node) };
}

function toClass(node: ast.Class): ClassDeclaration {
  const { context, type } = toQualifiedType(node.head);
  if (type.kind === 'type-application' && type.args.length > 1) {
    reject(type, 'A class has one type variable. Classes with several are not supported.');
  }
  const head = toConstraint(type);
  if (head.type.kind !== 'name') return reject(head.type, 'Expected a type variable.');
  const members = toLocals(node.declarations).map((member) => {
    if (member.kind !== 'free' && member.kind !== 'external') return member;
    return reject(member, 'A class holds only signatures and rules.');
  });
  const name = unqualified(head.class);
  return { kind: 'class', context, name, parameter: unqualified(head.type), members, ...spanOf(node) };
}

function toInstance(node: ast.Class): InstanceDeclaration {
  const { context, type } = toQualifiedType(node.head);
  const head = toConstraint(type);
  const members = toLocals(node.declarations).map((member) => {
    if (member.kind === 'equation') return member;
    return reject(member, 'An instance holds only rules. Its methods get their types from the class.');
  });
  return { kind: 'instance', context, class: head.class, type: head.type, members, ...spanOf(node) };
}
