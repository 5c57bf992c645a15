import { patternsUnify } from '@cocurry/core';
import { listedBriefly, type Problem, type ProblemFix, quoted } from '../diagnostics/index.js';
import type { Definition, LocalSymbol, ResolvedItem } from '../names/index.js';
import type { ModuleScope } from '../names/module-scope.js';
import { alphabetFor, isLetter } from '../names/letters.js';
import { startsUpperCase } from '../names/spelling.js';
import { undeclaredVariables } from './goal-variables.js';
import { RowReader, visitPositions } from './pattern-rows.js';

/**
 * Variables in the rules of one function that were probably meant as constructors: without `data Letter = a | b`, the
 * rules `trans 1 a = 1` and `trans 2 b = 2` match any letter.
 */
export interface Suspects {
  readonly definition: Definition;
  readonly variables: readonly LocalSymbol[];
  /** Otherwise only a goal that uses one of the names gives them away. */
  readonly certain: boolean;
}

/** Looks for unused variables at one position, which either fill a whole argument or are all that tells rules apart. */
export function findSuspects(definition: Definition): Suspects | undefined {
  const { rules } = definition;
  if (rules.filter(({ item }) => item.locals.some(isUnusedVariable)).length < 2) return undefined;
  const rows = new RowReader().readRules(rules) ?? [];
  const columns = new Map<string, { rule: number; variable: LocalSymbol }[]>();
  for (const [rule, row] of rows.entries()) {
    const { item, equation } = rules[rule];
    const unused = new Map(item.locals.filter((local) => local.scope === equation && isUnusedVariable(local))
      .map((local) => [local.name, local]));
    visitPositions(row, (pattern, position) => {
      const variable = pattern.kind === 'variable' && !pattern.pattern && unused.get(pattern.name);
      if (variable && !columns.get(position)?.push({ rule, variable })) columns.set(position, [{ rule, variable }]);
    });
  }
  let doubtful: Suspects | undefined;
  for (const [position, column] of columns) {
    const variables = column.map(({ variable }) => variable);
    const fillsArgument = column.length === rules.length && !position.includes('.');
    const changes = column.slice(1).map((entry, before) => [column[before], entry])
      .filter(([first, second]) => first.variable.name !== second.variable.name);
    const tellsRulesApart = changes.some(([first, second]) => patternsUnify(rows[first.rule], rows[second.rule]));
    const areLetters = variables.every(({ name }) => isLetter(name));
    const areUnusual = !variables.some(({ name }) => usualVariable.test(name));
    const certain = tellsRulesApart
      ? areUnusual || column.length > 2
      : fillsArgument && areLetters && changes.length > 0;
    if (certain) return { definition, variables, certain };
    if (fillsArgument && (areLetters || (areUnusual && changes.length > 0)))
      doubtful ??= { definition, variables, certain };
  }
  return doubtful;
}

/** Such as `x`, `n1` or `ys'`. */
const usualVariable = /^(?:[f-z]|[a-z]s)\d*'*$/;

/** Warns at the rules, and at each goal that takes one of their symbols for a free variable. */
export function checkAlphabet(all: readonly Suspects[], goals: readonly ResolvedItem[], scope: ModuleScope): Problem[] {
  if (all.length === 0) return [];
  const goalVariables = goals.flatMap(undeclaredVariables);
  const inGoals = new Set(goalVariables.map(({ name }) => name));
  const problems: Problem[] = [];
  const fixesBySymbol = new Map<string, ProblemFix[]>();
  for (const { definition, variables, certain } of all) {
    const names = [...new Set(variables.map(({ name }) => name))];
    if (!certain && !names.some((name) => inGoals.has(name))) continue;
    const { declaration, fix: declare } = alphabetFor(names, definition.items[0].syntax, scope);
    const edits = variables.map(({ item, declaration: span }) => ({ item, span, text: '_' }));
    const subject = `${listedBriefly(names.map(quoted), 5)} ${names.length > 1 ? 'are variables' : 'is a variable'}`;
    problems.push({
      code: 'undeclared-symbol',
      item: variables[0].item,
      span: variables[0].declaration,
      message: `${subject} here, so ${quoted(definition.symbol.name)} matches any value in this place. `
        + `For symbols, declare ${quoted(declaration)}; otherwise write \`_\`.`,
      fixes: [declare, { title: 'Change to `_`', edits }],
    });
    for (const name of names) fixesBySymbol.set(name, [declare]);
  }
  for (const { name, item, declaration } of goalVariables) {
    const fixes = fixesBySymbol.get(name);
    const message = `${quoted(name)} is a free variable here. For a symbol, it needs a \`data\` declaration.`;
    if (fixes) problems.push({ code: 'undeclared-symbol', item, span: declaration, message, fixes });
  }
  return problems;
}

/** A capitalised one is left to the check for misspelt constructors. */
function isUnusedVariable({ kind, used, name }: LocalSymbol): boolean {
  return kind === 'variable' && !used && name[0] !== '_' && !startsUpperCase(name);
}
