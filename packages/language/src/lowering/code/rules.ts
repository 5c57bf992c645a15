import type * as core from '@cocurry/core';
import type { LocalBinding, Rule } from '../../names/index.js';
import type { Expression, LocalDeclaration, RightSide } from '../../syntax/index.js';
import { globalOf } from '../../types/source.js';
import { letIn } from '../build.js';
import type { Lowering } from '../lowering.js';
import { lowerExpression } from './expressions.js';
import { Matching } from './patterns.js';

/** With `result`, the rule gives that in place of its right-hand sides, and so only tells whether it applies. */
export function lowerRule(lowering: Lowering, { item, head, equation }: Rule, result?: core.Expression): core.Rule {
  lowering.item = item;
  const matching = new Matching(lowering, head.parameters);
  const body = matching.around(lowerRightSide(lowering, equation.right, 'fail', result));
  return { patterns: matching.patterns, body, ...lowering.originAt(equation.start) };
}

/** `lastResort` is what happens when no guard holds. The guards of a rigid `case` are rigid too. */
export function lowerRightSide(
  lowering: Lowering,
  { locals, bodies }: RightSide,
  lastResort: 'fail' | 'next-branch',
  result?: core.Expression,
): core.Expression {
  const flexible = lastResort === 'fail';
  let rest: core.Expression | undefined = flexible ? undefined : { kind: 'next-branch' };
  for (const { guard, body } of bodies.toReversed()) {
    const then = result ?? lowerExpression(lowering, body);
    if (!guard || alwaysHolds(lowering, guard)) rest = then;
    else
      rest = {
        kind: 'if',
        flexible,
        condition: lowerExpression(lowering, guard),
        then,
        ...(rest && { otherwise: rest }),
      };
  }
  return letIn(lowerBlock(lowering, locals), rest!);
}

export function lowerBlock(lowering: Lowering, declarations: readonly LocalDeclaration[]): core.Binding[] {
  return lowering.item.blocks.get(declarations)?.flat().flatMap((binding) => lowerBinding(lowering, binding)) ?? [];
}

function lowerBinding(lowering: Lowering, binding: LocalBinding): core.Binding[] {
  if (binding.kind === 'pattern') {
    const { left, right } = binding.equation;
    return new Matching(lowering, [left]).bindTo(lowerRightSide(lowering, right, 'fail'));
  }
  const { name } = binding.symbol;
  if (binding.kind === 'free') return [{ kind: 'free', name }];
  const [{ head, equation }] = binding.rules;
  if (head.parameters.length === 0)
    return [{ kind: 'value', name, value: lowerRightSide(lowering, equation.right, 'fail') }];
  const rules = binding.rules.map((rule) => lowerRule(lowering, rule));
  return [{ kind: 'function', name, dictionaries: lowering.parametersOf(binding.symbol), rules }];
}

function alwaysHolds({ item }: Lowering, guard: Expression): boolean {
  const id = guard.kind === 'name' ? globalOf(item, guard)?.id : undefined;
  return id === 'Prelude.otherwise' || id === 'Prelude.True';
}
