import type { GoalDeclaration, Name } from '../syntax/index.js';
import { bindBlock } from './blocks.js';
import { resolveExpression } from './expressions.js';
import type { ItemContext, OpenSymbol } from './item-context.js';
import { isSymbolic, startsUpperCase } from './spelling.js';
import { isGlobal, type LocalSymbol } from './symbols.js';

export function resolveGoal(context: ItemContext, goal: GoalDeclaration): void {
  context.goalVariables = new Map();
  bindBlock(context, goal.locals, goal);
  resolveExpression(context, goal.expression);
  const bindings = context.blocks.get(goal.locals)?.flat() ?? [];
  const declared = bindings.flatMap((binding) => (binding.kind === 'free' ? [binding.symbol] : []));
  const firstOffsets = new Map<LocalSymbol, number>([...context.goalVariables.values(), ...declared]
    .map((symbol) => [symbol, Infinity]));
  for (const [name, symbol] of context.symbols) {
    const offset = isGlobal(symbol) ? undefined : firstOffsets.get(symbol);
    if (offset !== undefined && name.start < offset) firstOffsets.set(symbol as LocalSymbol, name.start);
  }
  context.result.goalVariables = [...firstOffsets].sort((first, second) => first[1] - second[1])
    .map(([symbol]) => symbol);
}

/**
 * In a goal, an undeclared lower-case name is a free variable, unless it is applied to arguments, which no free
 * variable can be, or seems to belong to an import that failed.
 */
export function goalVariable(context: ItemContext, name: Name, role: 'value' | 'function'): OpenSymbol | undefined {
  const { goalVariables, scope } = context;
  if (!goalVariables || role === 'function' || name.qualifier) return undefined;
  if (isSymbolic(name.text) || startsUpperCase(name.text) || scope.lookUp(name, 'value').length > 0) return undefined;
  if (name.text.length > 2 && scope.imports.mayProvide(name.text)) return undefined;
  const symbol = goalVariables.get(name.text) ?? context.createLocal('free-variable', name, context.item.declaration);
  goalVariables.set(name.text, symbol);
  return symbol;
}
