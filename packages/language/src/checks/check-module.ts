import type { Problem } from '../diagnostics/index.js';
import {
  assumptionsOf,
  type Definition,
  type GlobalSymbol,
  type LocalSymbol,
  type ResolvedItem,
} from '../names/index.js';
import type { ModuleScope } from '../names/module-scope.js';
import type { Resolution } from '../names/resolve-module.js';
import { checkAlphabet, findSuspects, type Suspects } from './alphabet.js';
import { checkAssumptions, type FunctionShape } from './assumptions.js';
import type { CallGraph } from './call-graph.js';
import { checkCaseMode } from './case-mode.js';
import { checkCyclicTerms } from './cyclic-terms.js';
import { checkFunctionalPatterns, checkSignatures, forStreams, hasAssumption, isWhole, shapeOf } from './functions.js';
import { checkGoalVariables } from './goal-variables.js';
import type { Spell } from './missing-patterns.js';
import type { ModuleOptions } from './options.js';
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
    ...ofItems.flatMap(({ problems }, index) =>
      (problems.length > 0 ? forStreams(problems, items[index], module) : problems)),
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
  if (known && [...known.spellings ?? []].every(([id, text]) => scope.spellingOf(id) === text)) return known;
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
    ...checkLetAnd(item),
  ];
  return { problems, capitalised: capitalisedVariables(item) };
}

function checkDefinition(definition: Definition, spell: Spell): Findings {
  if (!isWhole(definition)) return nothing;
  const problems = checkRules(definition.rules, spell, {
    hasAssumption: hasAssumption(definition),
    hasDefaultRule: !!definition.defaultRule,
  });
  return { problems: [...problems, ...checkStraySymbols(definition.rules)], suspects: findSuspects(definition) };
}
