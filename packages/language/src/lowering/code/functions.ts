import type * as core from '@cocurry/core';
import type { Definition, ResolvedAssumption, Rule } from '../../names/index.js';
import { apply, callPrelude, dictionaryParameter, functionNamed, provided, unit, variable } from '../build.js';
import type { Lowering } from '../lowering.js';
import { lowerExpression } from './expressions.js';
import { Matching } from './patterns.js';
import { lowerRule } from './rules.js';

export function lowerFunction(
  lowering: Lowering,
  name: string,
  owner: object,
  rules: readonly Rule[],
): core.CoreFunction {
  const lowered = rules.map((rule) => lowerRule(lowering, rule));
  const origin = lowered[0]?.origin;
  return { name, dictionaries: lowering.parametersOf(owner), rules: lowered, ...(origin && { origin }) };
}

/** A default rule becomes a last rule, which first asks a copy of the others, without right sides, if any applies. */
export function lowerDefinition(lowering: Lowering, { symbol, rules, defaultRule }: Definition): core.CoreFunction[] {
  const lowered = lowerFunction(lowering, symbol.id, symbol, rules);
  if (!defaultRule) return [lowered];
  const { dictionaries } = lowered;
  const applies = {
    name: `${symbol.id} applies`,
    dictionaries,
    rules: rules.map((rule) => lowerRule(lowering, rule, unit)),
  };
  const last = lowerRule(lowering, defaultRule);
  const patterns = last.patterns.map((pattern) => ({ kind: 'variable' as const, name: lowering.freshName(), pattern }));
  const callee = functionNamed(applies.name, dictionaries.map(dictionaryParameter));
  const call = apply(callee, patterns.map(({ name }) => variable(name)));
  lowered.rules.push({
    ...last,
    patterns,
    body: provided(callPrelude('not', callPrelude('primHasValue', call)), last.body),
  });
  return [lowered, applies];
}

/** `owner` has the names of the dictionaries. An assumption without a guess says nothing, and is left out. */
export function lowerAssumption(lowering: Lowering, assumption: ResolvedAssumption, owner: object): core.Assumption[] {
  const { item, head, declaration } = assumption;
  if (declaration.guesses.length === 0) return [];
  lowering.item = item;
  return [{
    function: assumption.function.id,
    dictionaries: lowering.parametersOf(owner),
    patterns: new Matching(lowering, head.parameters, true).patterns,
    guesses: declaration.guesses.map((guess) => lowerExpression(lowering, guess)),
    origin: lowering.originAt(declaration.start).origin!,
  }];
}
