import type {
  ConstructorDeclaration,
  Entity,
  FieldDeclaration,
  GuardedBody,
  LocalDeclaration,
  ModuleExport,
  RightSide,
  TopDeclaration,
} from './declarations.js';
import type { Branch, CycleBinding, Expression, Negation, Statement } from './expressions.js';
import type { Field } from './names.js';
import type { Pattern } from './patterns.js';
import type { Constraint, QualifiedType, TypeExpression } from './types.js';

/** Any node of the syntax tree. Nodes are immutable plain data, and `kind` tells them apart. */
export type SyntaxNode =
  | TopDeclaration
  | LocalDeclaration
  | Entity
  | ModuleExport
  | ConstructorDeclaration
  | FieldDeclaration
  | RightSide
  | GuardedBody
  | Expression
  | Negation
  | Branch
  | Statement
  | CycleBinding
  | Field<Expression | Pattern>
  | Pattern
  | TypeExpression
  | Constraint
  | QualifiedType;

/** The nodes directly below `node`, in source order. */
export function childrenOf(node: SyntaxNode): SyntaxNode[] {
  if (node.kind === 'name' || node.kind === 'literal') return [];
  if (node.kind === 'broken') return sorted([...node.values, ...node.types, ...(node.module ? [node.module] : [])]);
  const children: SyntaxNode[] = [];
  for (const value of Object.values(node) as unknown[]) {
    if (Array.isArray(value)) for (const element of value) children.push(element as SyntaxNode);
    else if (typeof value === 'object' && value !== null && 'kind' in value) children.push(value as SyntaxNode);
  }
  return sorted(children);
}

/** Visits `root` and all below it in source order, parents first. Where `visit` returns false, it goes no deeper. */
export function walk(root: SyntaxNode, visit: (node: SyntaxNode) => boolean | void): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node) === false) continue;
    for (const child of childrenOf(node).reverse()) pending.push(child);
  }
}

/** The nodes that hold or end at the item-relative `offset`, from `root` inwards. Empty if `root` does not. */
export function pathTo(root: SyntaxNode, offset: number): SyntaxNode[] {
  const path: SyntaxNode[] = [];
  for (let node = nodeAt([root], offset); node; node = nodeAt(childrenOf(node), offset)) path.push(node);
  return path;
}

function nodeAt(nodes: SyntaxNode[], offset: number): SyntaxNode | undefined {
  return nodes.findLast((node) => node.start <= offset && offset <= node.end);
}

function sorted(nodes: SyntaxNode[]): SyntaxNode[] {
  return nodes.sort((first, second) => first.start - second.start);
}
