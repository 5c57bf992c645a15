import { type Problem, quoted } from '../diagnostics/index.js';
import { type LocalSymbol, type ResolvedItem, suits } from '../names/index.js';
import type { ImportAdvisor } from '../names/import-advice.js';
import type { ModuleScope } from '../names/module-scope.js';
import { respellings, similarNames } from '../names/spelling.js';
import { localNamesAt, unknownNameProblems } from '../names/unknown-names.js';

/** The free variables of a goal that no `where … free` declares. */
export function undeclaredVariables({ goalVariables, syntax: { declaration } }: ResolvedItem): LocalSymbol[] {
  const declared = declaration.kind === 'goal' ? declaration.locals.filter((local) => local.kind === 'free') : [];
  const names = new Set(declared.flatMap(({ names }) => names));
  return goalVariables.filter((variable) => !names.has(variable.declaration));
}

/** Warns of each undeclared name in the goals that is spelt nearly like a function. */
export function checkGoalVariables(goals: readonly ResolvedItem[], scope: ModuleScope): Problem[] {
  const suggestions = new Map<string, string[]>();
  const globalsLike = (name: string): string[] => {
    // Each search goes through the whole scope, so their number is bounded.
    if (!suggestions.has(name) && suggestions.size < 200) {
      // Short words such as `res` and `list` are near some function of the Prelude by chance.
      const candidates = scope.symbols().filter((symbol) =>
        suits(symbol, 'value') && (name.length > 4 || symbol.module === scope.module));
      suggestions.set(name, similarNames(name, candidates.map((symbol) => symbol.name)));
    }
    return suggestions.get(name) ?? [];
  };
  return goals.flatMap((goal) => {
    const variables = new Set(goal.goalVariables.map(({ name }) => name));
    const hasOtherLocals = goal.locals.length > goal.goalVariables.length;
    return undeclaredVariables(goal).flatMap(({ name, item, declaration: span }): Problem[] => {
      if (name.length < 3 || name[0] === '_') return [];
      const locals = hasOtherLocals ? localNamesAt(goal, span).filter((local) => !variables.has(local)) : [];
      const similar = similarNames(name, [...locals, ...globalsLike(name)]);
      const message = `${quoted(name)} is not defined, so it is a free variable of this goal.`;
      return similar.length > 0
        ? [{ code: 'misspelt-function', item, span, ...respellings(message, { item, span }, similar) }]
        : [];
    });
  });
}

/**
 * A free variable cannot be a function. Where the type checker finds that an undeclared one would have to be, as in
 * `?- map nott xs`, the fault is the name, so all that is said of it gives way to one `unknown-name`.
 */
export function blameUndeclaredFunctions(
  problems: readonly Problem[],
  items: readonly ResolvedItem[],
  scope: ModuleScope,
  advisor: ImportAdvisor,
): readonly Problem[] {
  // The only instance that a free variable itself asks for is `Data`.
  const functionNames = new Set(problems.filter(({ code }) => code === 'missing-instance').map(({ span }) => span));
  if (functionNames.size === 0) return problems;
  const goals = items.filter(({ goalVariables }) => goalVariables.length > 0).map((goal): ResolvedItem => ({
    ...goal,
    locals: goal.locals.filter((local) => !functionNames.has(local.declaration)),
    unknown: undeclaredVariables(goal).filter(({ declaration }) => functionNames.has(declaration))
      .map(({ declaration }) => ({ name: declaration, role: 'function' })),
  }));
  const replacements = unknownNameProblems(goals, scope, advisor);
  const replaced = new Set(replacements.map(({ span }) => span));
  return [...problems.filter(({ span }) => !replaced.has(span)), ...replacements];
}
