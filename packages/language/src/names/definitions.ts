import { type Problem, quoted } from '../diagnostics/index.js';
import type { Name } from '../syntax/index.js';
import type { Definition, ResolvedAssumption, ResolvedItem, Rule } from './resolved.js';
import { arityProblems, separationProblem, withFirstArity } from './rules.js';
import type { GlobalSymbol } from './symbols.js';

export interface Definitions {
  readonly definitions: ReadonlyMap<string, Definition>;
  readonly importedAssumptions: readonly ResolvedAssumption[];
  readonly problems: readonly Problem[];
}

/** Groups the items by the function that they are about. A function whose items are the same keeps its `Definition`. */
export function groupDefinitions(
  module: string,
  items: readonly ResolvedItem[],
  previous?: ReadonlyMap<string, Definition>,
): Definitions {
  const itemsByFunction = new Map<GlobalSymbol, ResolvedItem[]>();
  const importedAssumptions: ResolvedAssumption[] = [];
  for (const item of items) {
    for (const name of subjectsOf(item)) {
      const symbol = item.symbols.get(name);
      if (symbol?.kind !== 'function') continue;
      if (symbol.module !== module) {
        importedAssumptions.push(...assumptionIn(item, symbol));
        continue;
      }
      const others = itemsByFunction.get(symbol);
      if (!others) itemsByFunction.set(symbol, [item]);
      else if (others.at(-1) !== item) others.push(item);
    }
  }
  const definitions = new Map<string, Definition>();
  const problems = separationProblems(items);
  for (const [symbol, own] of itemsByFunction) {
    const earlier = previous?.get(symbol.id);
    const definition = earlier?.symbol === symbol && sameElements(earlier.items, own) ? earlier : define(symbol, own);
    definitions.set(symbol.id, definition);
    for (const problem of problemsByDefinition.get(definition) ?? []) problems.push(problem);
  }
  return { definitions, importedAssumptions, problems };
}

export function sameElements<Element>(first: readonly Element[], second: readonly Element[]): boolean {
  return first.length === second.length && first.every((element, index) => element === second[index]);
}

const problemsByDefinition = new WeakMap<Definition, Problem[]>();

/** The names of the functions that an item helps to declare. */
function subjectsOf({ head, syntax: { declaration } }: ResolvedItem): readonly Name[] {
  if (head) return [head.name];
  if (declaration.kind === 'signature' || declaration.kind === 'external') return declaration.names;
  return declaration.kind === 'broken' ? declaration.values : [];
}

function assumptionIn(item: ResolvedItem, symbol: GlobalSymbol): ResolvedAssumption[] {
  const { head, syntax: { declaration } } = item;
  if (declaration.kind !== 'assumption' || !head || head.parameters.length !== symbol.arity) return [];
  return [{ item, declaration, function: symbol, head }];
}

function ruleIn(item: ResolvedItem): Rule | undefined {
  const { head, syntax: { declaration } } = item;
  return head && declaration.kind === 'equation' ? { item, equation: declaration, head } : undefined;
}

function define(symbol: GlobalSymbol, items: readonly ResolvedItem[]): Definition {
  const allRules = items.flatMap((item) => ruleIn(item) ?? []);
  const rules = allRules.filter(({ head }) => head.name.text === symbol.name);
  const defaultRules = allRules.filter(({ head }) => head.name.text !== symbol.name);
  const signatures = items.flatMap((item) => {
    const { declaration } = item.syntax;
    if (declaration.kind !== 'signature') return [];
    return declaration.names.filter(({ text }) => text === symbol.name).map((name) => ({ item, declaration, name }));
  });
  const external = items.some(({ syntax }) => syntax.declaration.kind === 'external');
  const hasBrokenPart = items.some(({ syntax: { declaration } }) =>
    declaration.kind === 'broken' && declaration.resembles !== 'assumption');
  const definition: Definition = {
    symbol,
    rules: withFirstArity(rules),
    defaultRule: defaultRules.find(({ head }) => head.parameters.length === symbol.arity),
    signature: signatures[0],
    external,
    assumptions: items.flatMap((item) => assumptionIn(item, symbol)),
    items,
    broken: hasBrokenPart || (external ? signatures.length === 0 : rules.length === 0),
    uses: items.length === 1 ? items[0].uses : [...new Set(items.flatMap(({ uses }) => uses))],
  };
  const problems = [
    ...arityProblems([...rules, ...defaultRules]),
    ...repetitions(signatures, `${quoted(symbol.name)} already has a signature. Remove one of the two.`),
    ...repetitions(
      defaultRules.map(({ item, head }) => ({ item, name: head.name })),
      `${quoted(symbol.name)} already has a default rule, and can have only one.`,
    ),
  ];
  if (definition.broken && !hasBrokenPart) problems.push(incompleteness(definition));
  if (problems.length > 0) problemsByDefinition.set(definition, problems);
  return definition;
}

function repetitions([first, ...later]: readonly { item: ResolvedItem; name: Name }[], message: string): Problem[] {
  return later.map(({ item, name }) => ({
    code: 'duplicate-definition',
    item: item.syntax,
    span: name,
    message,
    related: [{ item: first.item.syntax, span: first.name, message: 'The first one.' }],
  }));
}

function incompleteness({ symbol, items, external }: Definition): Problem {
  const item = items.find(({ syntax }) => syntax.declaration.kind !== 'assumption') ?? items[0];
  const name = subjectsOf(item).find((subject) => item.symbols.get(subject) === symbol)!;
  const message = external
    ? `The external function ${quoted(symbol.name)} needs a signature.`
    : `${quoted(symbol.name)} has a signature but no rule. Define it, or check how its rules spell the name.`;
  return { code: 'missing-definition', item: item.syntax, span: name, message };
}

/** A function's own signature, assumptions and default rule may stand between its rules, and so may a broken item. */
function separationProblems(items: readonly ResolvedItem[]): Problem[] {
  const problems: Problem[] = [];
  const latestRules = new Map<string, ResolvedItem>();
  let current: string | undefined;
  for (const item of items) {
    const { kind } = item.syntax.declaration;
    if (kind === 'equation' && item.head) {
      const { text } = item.head.name;
      if (text !== item.symbols.get(item.head.name)?.name) continue;
      const before = latestRules.get(text);
      if (before && current !== text) problems.push(separationProblem(ruleIn(item)!, ruleIn(before)!));
      latestRules.set(text, item);
      current = text;
    } else if (kind !== 'broken' && !subjectsOf(item).some(({ text }) => text === current)) current = undefined;
  }
  return problems;
}
