import type { Goal } from '@cocurry/core';
import type { GoalDeclaration } from '../../syntax/index.js';
import { letIn } from '../build.js';
import { coreType } from '../data-types.js';
import type { Lowering } from '../lowering.js';
import { lowerExpression } from './expressions.js';
import { lowerBlock } from './rules.js';

export function lowerGoal(lowering: Lowering, goal: GoalDeclaration): Goal {
  const { typings } = lowering.inference;
  const bindings = lowerBlock(lowering, goal.locals).filter(({ kind }) => kind !== 'free');
  return {
    expression: letIn(bindings, lowerExpression(lowering, goal.expression)),
    variables: lowering.item.goalVariables.map((symbol) => (
      { name: symbol.name, type: coreType(typings.get(symbol)!.scheme.type) }
    )),
    type: coreType(lowering.inference.goal!.type),
  };
}
