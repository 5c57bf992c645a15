import { type Problem, quoted } from '../diagnostics/index.js';
import type { Definition, ResolvedItem } from '../names/index.js';
import type { Resolution } from '../names/resolve-module.js';
import type { Name } from '../syntax/index.js';
import type { FunctionShape } from './assumptions.js';
import type { CallGraph } from './call-graph.js';
import { RowReader } from './pattern-rows.js';

export function shapeOf(definition: Definition, graph: CallGraph): FunctionShape | undefined {
  if (!isWhole(definition)) return undefined;
  const rows = new RowReader().readRules(definition.rules);
  return { canRecur: graph.canRecur(definition), rows, hasDefaultRule: definition.defaultRule !== undefined };
}

/** Also a faulty one, so that mending it changes nothing else. */
export function hasAssumption({ items }: Definition): boolean {
  return items.some(({ syntax: { declaration } }) =>
    declaration.kind === 'assumption' || declaration.kind === 'broken');
}

/** A function on streams has no base case, whether its rules match or a `case` in them does. */
export function forStreams(
  problems: readonly Problem[],
  item: ResolvedItem,
  { definitions }: Resolution,
): readonly Problem[] {
  const symbol = item.head && item.symbols.get(item.head.name);
  const definition = symbol?.kind === 'function' ? definitions.get(symbol.id) : undefined;
  if (!definition || !hasAssumption(definition)) return problems;
  const cases = new Set(item.landmarks.map(({ start }) => start));
  return problems.map((problem) =>
    (problem.code === 'missing-patterns' && cases.has(problem.span.start)
      ? { ...problem, severity: 'hint' }
      : problem));
}

/** Whether it has rules, and none was lost to an error. */
export function isWhole({ broken, rules, defaultRule, items }: Definition): boolean {
  const written = items.filter(({ syntax }) => syntax.declaration.kind === 'equation').length;
  return !broken && rules.length > 0 && written === rules.length + (defaultRule ? 1 : 0);
}

export function checkFunctionalPatterns({ items, definitions }: Resolution, graph: CallGraph): Problem[] {
  return items.filter(({ patternFunctions }) => patternFunctions.length > 0).flatMap((item) => {
    const definitionOf = (name: Name | undefined): Definition | undefined => {
      const symbol = name && item.symbols.get(name);
      return symbol?.kind === 'function' ? definitions.get(symbol.id) : undefined;
    };
    const owner = definitionOf(item.head?.name);
    return item.patternFunctions.flatMap((name): Problem[] => {
      const called = definitionOf(name);
      if (!owner || !called || !graph.names(called, owner)) return [];
      const message = `${quoted(name.text)} cannot stand in a pattern of ${quoted(owner.symbol.name)}, because it `
        + `${called === owner ? 'is' : 'calls'} that function. Use a guard with \`=:=\` instead.`;
      return [{ code: 'invalid-pattern', item: item.syntax, span: name, message }];
    });
  });
}

export function checkSignatures({ definitions }: Resolution): Problem[] {
  return [...definitions.values()].flatMap(({ signature, broken, rules: [first] }): Problem[] => {
    if (signature || broken || !first) return [];
    const message = `${quoted(first.head.name.text)} has no signature. Add one above this rule.`;
    return [{ code: 'missing-signature', item: first.item.syntax, span: first.head.name, message }];
  });
}
