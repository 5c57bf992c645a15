import { type Problem, quoted } from '../diagnostics/index.js';
import { assumptionsOf, type Definition, type GlobalSymbol, type LocalSymbol, type ResolvedItem } from '../names/index.js';
import type { ModuleScope } from '../names/module-scope.js';
import type { Resolution } from '../names/resolve-module.js';
import type { Name } from '../syntax/index.js';
import { checkAlphabet, findSuspects, type Suspects } from './alphabet.js';
import { checkAssumptions, type FunctionShape } from './assumptions.js';
import type { CallGraph } from './call-graph.js';
import { checkCaseMode } from './case-mode.js';
import { checkCyclicTerms } from './cyclic-terms.js';
import { checkGoalVariables } from './goal-variables.js';
import type { Spell } from './missing-patterns.js';
import type { ModuleOptions } from './options.js';
import { RowReader } from './pattern-rows.js';
import { checkRecords } from './records.js';
import { checkCase, checkRules } from './matching.js';
import { checkStraySymbols } from './stray-symbols.js';
import { capitalisedVariables, checkCapitalisedVariables, checkLetAnd } from './slips.js';

/** Runs every check that needs no types. What concerns one item or function alone is kept while that is unchanged. */
export function runChecks(
  module: Resolution,
  graph: CallGraph,
  options: ModuleOptions,
  importedShape: (symbol: GlobalSymbol) => FunctionShape | undefined,
): Problem[] {
  const { scope, items, definitions } = module;
  const ofItems = items.map((item) => findings(item, scope, checkItem));
  const ofFunctions = [...definitions.values()].map((definition) => findings(definition, scope, checkDefinition));
  const goals = items.filter(({ goalVariables }) => goalVariables.length > 0);
  const shapeFor = (symbol: GlobalSymbol): FunctionShape | undefined => {
    const own = definitions.get(symbol.id);
    const shape = own ? shapeOf(own, graph) : importedShape(symbol);
    // An imported function may come back to itself through a method that this module defines.
    return shape && !own && !shape.canRecur && graph.definesMethods ? { ...shape, canRecur: true } : shape;
  };
  return [
    ...ofItems.flatMap(({ problems }, index) => (problems.length > 0 ? forStreams(problems, items[index], module) : problems)),
    ...ofFunctions.flatMap(({ problems }) => problems),
    ...checkAssumptions(assumptionsOf(module), shapeFor),
    ...checkFunctionalPatterns(module, graph),
    ...checkAlphabet(ofFunctions.flatMap(({ suspects }) => suspects ?? []), goals, scope),
    ...checkCapitalisedVariables(ofItems.flatMap(({ capitalised }) => capitalised ?? []), scope),
    ...checkGoalVariables(goals, scope),
    ...checkCaseMode(module, options.caseMode),
    ...(options.warnsOf('missing-signature') ? checkSignatures(module) : []),
  ];
}

/** The checks for a goal that is not in the file. */
export function checkLoneGoal(goal: ResolvedItem, scope: ModuleScope): Problem[] {
  return [...findings(goal, scope, checkItem).problems, ...checkGoalVariables([goal], scope)];
}

export function shapeOf(definition: Definition, graph: CallGraph): FunctionShape | undefined {
  if (!isWhole(definition)) return undefined;
  const rows = new RowReader().readRules(definition.rules);
  return { canRecur: graph.canRecur(definition), rows, hasDefaultRule: definition.defaultRule !== undefined };
}

interface Findings {
  readonly problems: readonly Problem[];
  readonly suspects?: Suspects;
  readonly capitalised?: readonly LocalSymbol[];
  /** How the problems write constructors, which other declarations can change. */
  readonly spellings?: ReadonlyMap<string, string>;
}

const cache = new WeakMap<ResolvedItem | Definition, Findings>();
const nothing: Findings = { problems: [] };

function findings<Subject extends ResolvedItem | Definition>(
  subject: Subject,
  scope: ModuleScope,
  check: (subject: Subject, spell: Spell) => Findings,
): Findings {
  const known = cache.get(subject);
  if (known && (!known.spellings || [...known.spellings].every(([id, text]) => scope.spellingOf(id) === text))) return known;
  const spellings = new Map<string, string>();
  const found = check(subject, (id) => spellings.get(id) ?? spellings.set(id, scope.spellingOf(id)).get(id)!);
  const isEmpty = found.problems.length === 0 && !found.suspects && !found.capitalised?.length;
  const result = isEmpty ? nothing : { ...found, spellings };
  cache.set(subject, result);
  return result;
}

function checkItem(item: ResolvedItem, spell: Spell): Findings {
  const bindings = [...item.blocks.values()].flat(2);
  const functions = [...item.methods, ...bindings.filter((binding) => binding.kind === 'function')];
  const cyclicTerms = item.landmarks.filter((node) => node.kind === 'cyclic-term');
  const lostRules = item.problems.some(({ code }) => code === 'rule-arity');
  const problems = [
    ...(lostRules ? [] : functions.flatMap(({ rules }) => checkRules(rules, spell))),
    ...item.landmarks.flatMap((node) => (node.kind === 'case' ? checkCase(item, node, spell) : [])),
    ...(cyclicTerms.length > 0 ? checkCyclicTerms(item, cyclicTerms) : []),
    ...checkRecords(item),
    ...bindings.flatMap((binding) => checkLetAnd(item, binding)),
  ];
  return { problems, capitalised: capitalisedVariables(item) };
}

function checkDefinition(definition: Definition, spell: Spell): Findings {
  if (!isWhole(definition)) return nothing;
  const problems = checkRules(definition.rules, spell, { hasAssumption: hasAssumption(definition), hasDefaultRule: !!definition.defaultRule });
  return { problems: [...problems, ...checkStraySymbols(definition.rules)], suspects: findSuspects(definition) };
}

/** Also a faulty one, so that mending it changes nothing else. */
function hasAssumption({ items }: Definition): boolean {
  return items.some(({ syntax: { declaration } }) => declaration.kind === 'assumption' || declaration.kind === 'broken');
}

/** A function on streams has no base case, whether its rules match or a `case` in them does. */
function forStreams(problems: readonly Problem[], item: ResolvedItem, { definitions }: Resolution): readonly Problem[] {
  const symbol = item.head && item.symbols.get(item.head.name);
  const definition = symbol?.kind === 'function' ? definitions.get(symbol.id) : undefined;
  if (!definition || !hasAssumption(definition)) return problems;
  const cases = new Set(item.landmarks.map(({ start }) => start));
  return problems.map((problem) =>
    (problem.code === 'missing-patterns' && cases.has(problem.span.start) ? { ...problem, severity: 'hint' } : problem));
}

/** Whether it has rules, and none was lost to an error. */
function isWhole({ broken, rules, defaultRule, items }: Definition): boolean {
  const written = items.filter(({ syntax }) => syntax.declaration.kind === 'equation').length;
  return !broken && rules.length > 0 && written === rules.length + (defaultRule ? 1 : 0);
}

function checkFunctionalPatterns({ items, definitions }: Resolution, graph: CallGraph): Problem[] {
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

function checkSignatures({ definitions }: Resolution): Problem[] {
  return [...definitions.values()].flatMap(({ signature, broken, rules: [first] }): Problem[] => {
    if (signature || broken || !first) return [];
    const message = `${quoted(first.head.name.text)} has no signature. Add one above this rule.`;
    return [{ code: 'missing-signature', item: first.item.syntax, span: first.head.name, message }];
  });
}
