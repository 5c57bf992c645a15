import { primitiveArities } from '@cocurry/core';
import { quoted } from '../diagnostics/index.js';
import {
  type DataDeclaration,
  type Equation,
  type FixityDeclaration,
  type GoalDeclaration,
  type Item,
  type Name,
  splitLeftSide,
  type TopDeclaration,
} from '../syntax/index.js';
import { resolveAssumption } from './assumptions.js';
import { bindBlock } from './blocks.js';
import { resolveClass, resolveInstance } from './classes.js';
import { resolveExpression } from './expressions.js';
import { ItemContext } from './item-context.js';
import type { ModuleScope } from './module-scope.js';
import type { ResolvedItem } from './resolved.js';
import { leftSideOf, resolveRule, resolveStrayEquation } from './rules.js';
import { type GlobalSymbol, isGlobal, kindNames, type LocalSymbol, type Namespace } from './symbols.js';
import { ownerOfDefaultRule } from './top-level.js';
import { TypeScope } from './type-names.js';

/** Resolves any item but a module header, which `resolveHeader` does. */
export function resolveItem(item: Item, scope: ModuleScope): ResolvedItem {
  const context = new ItemContext(item, scope);
  for (const problem of scope.own.duplicates.get(item) ?? []) context.add(problem);
  resolveDeclaration(context, item.declaration);
  return context.finish();
}

function resolveDeclaration(context: ItemContext, declaration: TopDeclaration): void {
  switch (declaration.kind) {
    case 'equation':
      return resolveEquation(context, declaration);
    case 'assumption':
      return resolveAssumption(context, declaration);
    case 'goal':
      return resolveGoal(context, declaration);
    case 'signature':
      for (const name of declaration.names) declareSignature(context, name);
      return new TypeScope(context, declaration).resolveQualified(declaration.type);
    case 'external':
      for (const name of declaration.names) declareExternal(context, name);
      return;
    case 'fixity':
      return declareFixity(context, declaration);
    case 'data':
      return resolveData(context, declaration);
    case 'type-synonym':
      declare(context, declaration.name, 'type');
      return bindParameters(context, declaration.parameters).resolve(declaration.type);
    case 'class':
      declare(context, declaration.name, 'type');
      for (const member of declaration.members) {
        if (member.kind === 'fixity') declareFixity(context, member);
        if (member.kind === 'signature') for (const name of member.names) declareMember(context, name, declaration.name);
      }
      return resolveClass(context, declaration);
    case 'instance':
      return resolveInstance(context, declaration);
    case 'default':
      for (const type of declaration.types) new TypeScope(context, type).resolve(type);
      return;
    case 'import':
      for (const { name, members } of declaration.entities ?? []) {
        for (const listed of [name, ...(Array.isArray(members) ? members : [])]) {
          const symbol = context.scope.imports.listed.get(listed);
          if (symbol) context.symbols.set(listed, symbol);
        }
      }
      return;
    case 'broken':
      for (const name of declaration.values) mention(context, name, 'value');
      for (const name of declaration.types) mention(context, name, 'type');
      return;
    case 'module-header':
      // One that is not the first item is a syntax error.
      return;
  }
}

/** Links a declaring name with its symbol, unless it is a duplicate. */
function declare(context: ItemContext, name: Name, namespace: Namespace): GlobalSymbol | undefined {
  const { own } = context.scope;
  if (own.duplicates.get(context.item)?.some(({ span }) => span === name)) return undefined;
  const isValue = namespace === 'value';
  const declared = own[namespace].get(name.text) ?? (isValue ? own.value.get(ownerOfDefaultRule(name.text) ?? '') : undefined);
  if (declared) context.symbols.set(name, declared.symbol);
  return declared?.symbol;
}

/** The members of a duplicate type or class declare nothing. */
function declareMember(context: ItemContext, name: Name, parent: Name): void {
  if (context.symbols.has(parent)) declare(context, name, 'value');
}

function mention(context: ItemContext, name: Name, namespace: Namespace): void {
  const found = context.scope.lookUp(name, namespace);
  if (found.length === 1) context.symbols.set(name, found[0]);
  else if (!name.qualifier) declare(context, name, namespace);
}

function resolveEquation(context: ItemContext, equation: Equation): void {
  const head = splitLeftSide(equation, (name) => context.scope.isConstructor(name));
  if (!head) {
    const { left } = equation;
    const message = left.kind === 'name-pattern'
      ? `${quoted(left.name.text)} is a constructor, so no rule can define it. Give the function another name.`
      : 'A pattern cannot be bound at top level. Define each of its variables by a rule of its own.';
    context.report('invalid-pattern', leftSideOf(equation), message);
    return resolveStrayEquation(context, equation);
  }
  if (head.name.qualifier) context.report('invalid-pattern', head.name, 'A definition cannot have a qualified name.');
  else if (declare(context, head.name, 'value')) context.result.head = head;
  resolveRule(context, equation, head);
}

function declareSignature(context: ItemContext, name: Name): void {
  const symbol = declare(context, name, 'value');
  if (!symbol || symbol.kind === 'function') return;
  context.symbols.delete(name);
  const message = `${quoted(name.text)} is a ${kindNames[symbol.kind]}, and has its type from its declaration.`;
  context.report('missing-definition', name, `${message} Remove this signature.`);
}

function declareExternal(context: ItemContext, name: Name): void {
  if (!declare(context, name, 'value') || Object.hasOwn(primitiveArities, name.text)) return;
  const message = `CoCurry has no primitive ${quoted(name.text)}, and cannot link code of other languages.`;
  context.report('unknown-primitive', name, `${message} Define it by rules.`);
}

function declareFixity(context: ItemContext, { operators }: FixityDeclaration): void {
  for (const name of operators) {
    if (context.scope.own.value.has(name.text)) declare(context, name, 'value');
    else if (name.text !== ':' || context.scope.module !== 'Prelude') {
      context.report('missing-definition', name, `${quoted(name.text)} has a fixity here, but this module does not define it.`);
    }
  }
}

function resolveData(context: ItemContext, declaration: DataDeclaration): void {
  declare(context, declaration.name, 'type');
  const types = bindParameters(context, declaration.parameters);
  for (const { name, fields } of declaration.constructors) {
    declareMember(context, name, declaration.name);
    for (const { labels, type } of fields) {
      for (const label of labels) declareMember(context, label, declaration.name);
      types.resolve(type);
    }
  }
  for (const name of declaration.deriving) context.useGlobal(name, 'class');
}

function bindParameters(context: ItemContext, parameters: readonly Name[]): TypeScope {
  const types = new TypeScope(context, context.item.declaration);
  for (const parameter of parameters) {
    const first = parameters.find(({ text }) => text === parameter.text)!;
    if (first !== parameter && first.text !== '_') context.reportDuplicate(parameter, first, `${quoted(first.text)} is a parameter twice. Rename one.`);
    types.bind(parameter);
  }
  return types;
}

function resolveGoal(context: ItemContext, goal: GoalDeclaration): void {
  context.goalVariables = new Map();
  bindBlock(context, goal.locals, goal);
  resolveExpression(context, goal.expression);
  const bindings = context.blocks.get(goal.locals)?.flat() ?? [];
  const declared = bindings.flatMap((binding) => (binding.kind === 'free' ? [binding.symbol] : []));
  const firstOffsets = new Map<LocalSymbol, number>([...context.goalVariables.values(), ...declared].map((symbol) => [symbol, Infinity]));
  for (const [name, symbol] of context.symbols) {
    const offset = isGlobal(symbol) ? undefined : firstOffsets.get(symbol);
    if (offset !== undefined && name.start < offset) firstOffsets.set(symbol as LocalSymbol, name.start);
  }
  context.result.goalVariables = [...firstOffsets].sort((first, second) => first[1] - second[1]).map(([symbol]) => symbol);
}
