import { type Problem, quoted } from '../diagnostics/index.js';
import type { LocalSymbol, ResolvedItem } from '../names/index.js';
import { andSlipsIn } from '../names/let-and.js';
import type { ModuleScope } from '../names/module-scope.js';
import { respellings, similarNames, startsUpperCase } from '../names/spelling.js';

/** In free case mode, a pattern that misspells a constructor is a variable. Being unused gives it away. */
export function capitalisedVariables(item: ResolvedItem): LocalSymbol[] {
  return item.locals.filter(({ kind, used, name }) => kind === 'variable' && !used && startsUpperCase(name));
}

/** Suggestions search the whole scope, so only the first few get them. */
export function checkCapitalisedVariables(variables: readonly LocalSymbol[], scope: ModuleScope): Problem[] {
  if (variables.length === 0 || scope.capitalisedVariables) return [];
  const constructors = scope.symbols().filter(({ kind }) => kind === 'constructor').map(({ name }) => name);
  return variables.map(({ name, item, declaration: span }, index) => {
    const similar = index < 50 ? similarNames(name, constructors) : [];
    const advice = similar.length > 0 ? '' : ' Declare it with `data`, or write `_`.';
    const message = `No constructor is named ${quoted(name)}, so this is a variable, which matches anything.${advice}`;
    return { code: 'undeclared-symbol', item, span, ...respellings(message, { item, span }, similar) };
  });
}

/** In `let x = 1` followed by `and y = 2` in the same column, the second line defines a function `and`. */
export function checkLetAnd(resolved: ResolvedItem): Problem[] {
  const item = resolved.syntax;
  return andSlipsIn(resolved).map(({ and, meant, isMissed }) => ({
    code: 'let-and',
    severity: isMissed ? 'error' : undefined,
    item,
    span: and,
    message: `This defines a function \`and\`, and not ${quoted(meant.text)}. Curry parts local definitions by `
      + 'lines or `;`, so remove the `and`.',
    fixes: [{ title: 'Remove `and`', edits: [{ item, span: { start: and.start, end: meant.start }, text: '' }] }],
  }));
}
