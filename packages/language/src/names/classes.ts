import { quoted } from '../diagnostics/index.js';
import {
  type ClassDeclaration,
  type Equation,
  type InstanceDeclaration,
  type Name,
  splitLeftSide,
} from '../syntax/index.js';
import type { ItemContext } from './item-context.js';
import type { Method, Rule } from './resolved.js';
import { arityProblems, leftSideOf, resolveRule, resolveStrayEquation, withFirstArity } from './rules.js';
import { respellings, similarNames } from './spelling.js';
import type { GlobalSymbol } from './symbols.js';
import { TypeScope } from './type-names.js';

/** Resolves the context, the signatures and the default methods of a class whose own names are declared. */
export function resolveClass(context: ItemContext, declaration: ClassDeclaration): void {
  const types = new TypeScope(context, declaration);
  types.bind(declaration.parameter);
  types.resolveConstraints(declaration.context);
  for (const member of declaration.members) {
    if (member.kind === 'signature') new TypeScope(context, member, types).resolveQualified(member.type);
  }
  const equations = declaration.members.filter((member) => member.kind === 'equation');
  resolveMethods(context, equations, context.symbols.get(declaration.name) as GlobalSymbol | undefined);
}

export function resolveInstance(context: ItemContext, declaration: InstanceDeclaration): void {
  const types = new TypeScope(context, declaration);
  types.resolve(declaration.type);
  types.resolveConstraints(declaration.context);
  resolveMethods(context, declaration.members, context.useGlobal(declaration.class, 'class'));
}

function resolveMethods(context: ItemContext, equations: readonly Equation[], owner: GlobalSymbol | undefined): void {
  const rulesByMethod = new Map<GlobalSymbol, Rule[]>();
  for (const equation of equations) {
    const head = splitLeftSide(equation, (name) => context.isConstructor(name));
    if (!head) {
      const message = 'Only methods can be defined here, but this is a pattern.';
      context.report('invalid-pattern', leftSideOf(equation), message);
      resolveStrayEquation(context, equation);
      continue;
    }
    const rule = resolveRule(context, equation, head);
    const method = owner && !owner.broken ? findMethod(context, head.name, owner) : undefined;
    if (!method) continue;
    context.symbols.set(head.name, method);
    if (!rulesByMethod.get(method)?.push(rule)) rulesByMethod.set(method, [rule]);
  }
  const methods: Method[] = [];
  for (const [symbol, rules] of rulesByMethod) {
    for (const problem of arityProblems(rules)) context.add(problem);
    methods.push({ symbol, rules: withFirstArity(rules) });
  }
  context.result.methods = methods;
}

function findMethod(context: ItemContext, name: Name, owner: GlobalSymbol): GlobalSymbol | undefined {
  const method = context.scope.memberOf(owner, name.text);
  if (method) return method;
  const members = owner.members ?? [];
  const isMember = members.includes(name.text);
  // A method of this module that is not in scope is a duplicate, and reported as that.
  if (isMember && owner.module === context.scope.module) return undefined;
  const complaint = isMember
    ? `The method ${quoted(name.text)} of ${quoted(owner.name)} is not imported, so it cannot be defined here.`
    : `${quoted(name.text)} is not a method of the class ${quoted(owner.name)}.`;
  const place = { item: context.item, span: name };
  const suggestions = isMember ? [] : similarNames(name.text, members);
  context.add({ code: 'unknown-method', ...place, ...respellings(complaint, place, suggestions) });
  return undefined;
}
