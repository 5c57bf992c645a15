/** Turns rules and case branches into nested matches, along the trees that the checks use too. */
import type { Expression, Pattern, Rule } from '../program/program.js';
import { buildCaseTree, buildDefinitionalTree } from '../trees/index.js';
import type { BranchNode, CaseTree, DefinitionalTree, Place } from '../trees/index.js';
import { call, FAIL, local, match, newLocal, type Code, type Local, type Match } from './code.js';
import { resolveLiterals, valueOfLiteral } from './literals.js';
import { extend, type Scope } from './scope.js';
import type { Translator } from './translate.js';

/** Every rule that matches applies. `describe` names the rule in derivations; without it, there is no step. */
export function matchRules(
  translator: Translator, given: readonly Rule[], subjects: readonly Local[], scope: Scope,
  describe?: (index: number) => string,
): Code {
  const rules = given.map(rule => resolveLiterals(rule, translator.linker.dictionaries, scope.dictionaries));
  const places = new Places(subjects);
  const translate = (tree: DefinitionalTree): Code => {
    if (tree.kind === 'branch') return matchAt(translator, places, tree, 'narrowed', translate, FAIL);
    if (tree.kind === 'choice') return chooseAmong(tree.alternatives.map(translate));
    const { patterns, body, origin } = rules[tree.index];
    const code = translator.expression(body, extend(scope, places.variablesOf(patterns)));
    return describe === undefined ? code : translator.step(describe(tree.index), origin, code);
  };
  return translate(buildDefinitionalTree(rules.map(rule => rule.patterns)));
}

/** The first branch that matches applies. What can be reached in several ways becomes a local function. */
export function matchBranches(translator: Translator, given: readonly Rule[], subject: Local, scope: Scope): Code {
  const { dictionaries } = translator.linker;
  const rules = given.map(rule => resolveLiterals(rule, dictionaries, scope.dictionaries, { kind: 'next-branch' }));
  const root = buildCaseTree(rules.map(rule => rule.patterns[0]), rules.map(rule => fallsThrough(rule.body)));
  const ways = countWays(root);
  const places = new Places([subject]);
  const lifted = new Map<CaseTree, () => Code>();

  const translate = (tree: CaseTree): Code => {
    if (tree.kind === 'no-match') return FAIL;
    return ways.get(tree) === 1 ? translateHere(tree) : lift(tree);
  };
  const lift = (tree: CaseTree): Code => {
    if (tree.kind === 'no-match') return FAIL;
    if (!lifted.has(tree)) {
      const routine = translator.localRoutine('…', [], () => translateHere(tree));
      lifted.set(tree, () => call(routine, []));
    }
    return lifted.get(tree)!();
  };
  const translateHere = (tree: Exclude<CaseTree, { kind: 'no-match' }>): Code => {
    if (tree.kind === 'branch') {
      return matchAt(translator, places, tree, { waitsIn: 'case' }, translate, translate(tree.otherwise));
    }
    const { patterns, body } = rules[tree.index];
    const inner = extend(scope, places.variablesOf(patterns), { nextBranch: () => lift(tree.next!) });
    return translator.step(`branch ${tree.index + 1} of case`, undefined, translator.expression(body, inner));
  };
  return translate(root);
}

/** One local for each position in the subjects, whichever constructors lead there. */
class Places {
  private readonly fields = new Map<Local, Local[]>();
  private readonly locals = new Map<Place, Local>();

  constructor(private readonly subjects: readonly Local[]) {}

  at(place: Place): Local {
    const { parent, index } = place;
    if (!this.locals.has(place)) {
      const siblings = parent === undefined ? this.subjects : this.fieldsOf(this.at(parent), index + 1);
      this.locals.set(place, siblings[index]);
    }
    return this.locals.get(place)!;
  }

  fieldsOf(parent: Local, count: number): Local[] {
    const fields = this.fields.get(parent) ?? [];
    this.fields.set(parent, fields);
    while (fields.length < count) fields.push(newLocal());
    return fields.slice(0, count);
  }

  variablesOf(patterns: readonly Pattern[]): Map<string, Local> {
    const variables = new Map<string, Local>();
    const found = patterns.map((pattern, index): [Pattern, Local] => [pattern, this.subjects[index]]);
    for (const [pattern, at] of found) {
      if (pattern.kind === 'variable') {
        variables.set(pattern.name, at);
        if (pattern.pattern) found.push([pattern.pattern, at]);
      } else if (pattern.kind === 'constructor') {
        this.fieldsOf(at, pattern.args.length).forEach((field, index) => found.push([pattern.args[index], field]));
      }
    }
    return variables;
  }
}

function matchAt<Tree>(
  translator: Translator, places: Places, { place, cases }: BranchNode<Tree>, variable: Match['variable'],
  translate: (tree: Tree) => Code, otherwise: Code,
): Code {
  const subject = places.at(place);
  return match(local(subject), variable, cases.map(({ head, tree }) => ({
    head: head.kind === 'literal' ? valueOfLiteral(head.literal) : translator.linker.definitions.constructorNamed(head.name),
    fields: head.kind === 'literal' ? [] : places.fieldsOf(subject, head.arity),
    body: translate(tree),
  })), otherwise);
}

/** A balanced tree, so that a function of many facts needs no deep recursion. */
function chooseAmong(alternatives: Code[]): Code {
  if (alternatives.length === 1) return alternatives[0];
  const middle = alternatives.length > 8 ? alternatives.length >> 1 : 1;
  return { kind: 'choice', args: [chooseAmong(alternatives.slice(0, middle)), chooseAmong(alternatives.slice(middle))] };
}

function countWays(root: CaseTree): Map<CaseTree, number> {
  const ways = new Map([[root, 1]]);
  for (const tree of ways.keys()) {
    const next = tree.kind === 'branch' ? [...tree.cases.map(each => each.tree), tree.otherwise]
      : tree.kind === 'rule' && tree.next ? [tree.next] : [];
    for (const each of next) ways.set(each, (ways.get(each) ?? 0) + 1);
  }
  return ways;
}

function fallsThrough(body: Expression): boolean {
  if (body.kind === 'let') return fallsThrough(body.body);
  if (body.kind === 'if') return fallsThrough(body.then) || body.otherwise !== undefined && fallsThrough(body.otherwise);
  if (body.kind === 'case' && body.flexible) return body.branches.some(branch => fallsThrough(branch.body));
  return body.kind === 'next-branch';
}
