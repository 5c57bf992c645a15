import type { GoalDeclaration } from '../../syntax/index.js';
import { printedParts, TypePrinter } from '../printing.js';
import { hasUnknownPart, variablesOf } from '../traversal.js';
import { headOf, type Type } from '../type.js';
import { checkBlock, declareFreeVariable } from './bindings.js';
import { applyDefaults, goalCandidates } from './defaulting.js';
import { inferExpression } from './expressions.js';
import { leastContext } from './generalisation.js';
import type { Inference } from './inference.js';
import type { Need } from './needs.js';
import { simplify } from './solving.js';

/** Infers the type of a goal, and then takes a default for every overloaded type in it. */
export function inferGoal(inference: Inference, goal: GoalDeclaration): void {
  const { goalVariables, blocks } = inference.item;
  const declared = new Set(blocks.get(goal.locals)?.flat().map((binding) => binding.kind === 'free' && binding.symbol));
  for (const symbol of goalVariables) if (!declared.has(symbol)) declareFreeVariable(inference, symbol);
  checkBlock(inference, goal.locals);
  const type = inferExpression(inference, goal.expression);
  let waiting = simplify(inference, inference.needs);
  const isKnown = !inference.scope.failed && !hasUnknownPart(type);
  inference.goal = { type, generalType: isKnown ? printGeneral(inference, waiting, type) : undefined };
  while (applyDefaults(inference, waiting, () => true, goalCandidates)) waiting = simplify(inference, waiting);
}

function printGeneral(inference: Inference, waiting: readonly Need[], type: Type): string {
  const needs = new Map<Type, Need[]>([...variablesOf(type)].map((variable) => [variable, []]));
  for (const need of waiting) needs.get(headOf(need.type))?.push(need);
  return new TypePrinter([type], printedParts.inEditor).printQualified(leastContext(inference, needs, type), type);
}
