import { quoted } from '../diagnostics/index.js';
import {
  type DataDeclaration,
  type Equation,
  type Item,
  type Name,
  splitLeftSide,
  type TopDeclaration,
} from '../syntax/index.js';
import { resolveAssumption } from './assumptions.js';
import { resolveClass, resolveInstance } from './classes.js';
import { declare, declareExternal, declareFixity, declareMember, declareSignature, mention } from './declaring.js';
import { resolveGoal } from './goals.js';
import { ItemContext } from './item-context.js';
import type { ModuleScope } from './module-scope.js';
import type { ResolvedItem } from './resolved.js';
import { leftSideOf, resolveRule, resolveStrayEquation } from './rules.js';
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
        if (member.kind !== 'signature') continue;
        for (const name of member.names) declareMember(context, name, declaration.name);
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
    if (first !== parameter && first.text !== '_') {
      context.reportDuplicate(parameter, first, `${quoted(first.text)} is a parameter twice. Rename one.`);
    }
    types.bind(parameter);
  }
  return types;
}
