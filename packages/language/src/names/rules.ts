import { counted, type Problem, quoted } from '../diagnostics/index.js';
import type { Assumption, Equation, FunctionHead, Item, Name, Span } from '../syntax/index.js';
import { resolveRightSide } from './expressions.js';
import type { ItemContext } from './item-context.js';
import { bindPatterns } from './patterns.js';
import type { Rule } from './resolved.js';

export function resolveRule(context: ItemContext, equation: Equation, head: FunctionHead): Rule {
  const mark = context.enter();
  bindPatterns(context, head.parameters, 'rule', equation);
  resolveRightSide(context, equation.right);
  context.leave(mark);
  return { item: context.result, equation, head };
}

/** Resolves an equation that defines nothing, so that its names still lead somewhere. */
export function resolveStrayEquation(context: ItemContext, equation: Equation): void {
  resolveRule(context, equation, {
    name: nameless,
    parameters: [equation.left, ...equation.extraParameters],
    infix: false,
  });
}

const nameless: Name = { kind: 'name', text: '', start: 0, end: 0 };

/** The rules that have as many parameters as the first. */
export function withFirstArity(rules: readonly Rule[]): Rule[] {
  return rules.filter(({ head }) => head.parameters.length === rules[0].head.parameters.length);
}

/** For each rule that has not as many parameters as the first. */
export function arityProblems(rules: readonly Rule[]): Problem[] {
  const [first] = rules;
  return rules.filter(({ head }) => head.parameters.length !== first.head.parameters.length).map((rule) => ({
    code: 'rule-arity',
    item: rule.item.syntax,
    span: leftSideOf(rule.equation),
    message: `This rule gives ${quoted(first.head.name.text)} ${counted(rule.head.parameters.length, 'argument')}, but `
      + `the first gives it ${first.head.parameters.length || 'none'}. All rules of a function need the same number.`,
    related: [{ item: first.item.syntax, span: leftSideOf(first.equation), message: 'The first rule.' }],
  }));
}

/** For a rule that other declarations part from the rule before it. */
export function separationProblem(rule: Rule, before: Rule): Problem {
  const place = ({ item, head }: Rule): { item: Item; span: Name } => ({ item: item.syntax, span: head.name });
  return {
    code: 'separated-rules',
    ...place(rule),
    message: `This rule adds to ${quoted(before.head.name.text)}, whose other rules stand further up. `
      + 'Move it to them, or rename it if it is another function.',
    related: [{ ...place(before), message: 'The rule before it.' }],
  };
}

/** All that stands before the `=`, the first guard or the `~>`. */
export function leftSideOf({ start, left, extraParameters }: Equation | Assumption): Span {
  return { start, end: (extraParameters.at(-1) ?? left).end };
}
