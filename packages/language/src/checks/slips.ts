import { type Problem, quoted } from '../diagnostics/index.js';
import type { LocalBinding, LocalSymbol, ResolvedItem } from '../names/index.js';
import { suits } from '../names/item-context.js';
import type { ModuleScope } from '../names/module-scope.js';
import { similarNames, startsUpperCase } from '../names/spelling.js';
import { localNamesAt, respellings } from '../names/unknown-names.js';
import { type Name, walk } from '../syntax/index.js';
import { undeclaredVariables } from './alphabet.js';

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

/** Warns of an undeclared name in a goal that is applied to arguments, or is spelt nearly like a function. */
export function checkGoalVariables(goal: ResolvedItem, scope: ModuleScope): Problem[] {
  const variables = undeclaredVariables(goal);
  if (variables.length === 0) return [];
  const item = goal.syntax;
  const callees = calleesIn(goal);
  const applied = new Set(callees.map((name) => goal.symbols.get(name)));
  return variables.flatMap((variable): Problem[] => {
    const { name, declaration: span } = variable;
    const isApplied = applied.has(variable);
    if (!isApplied && (name.length < 3 || name[0] === '_')) return [];
    // Short words such as `res` and `list` are near some function of the Prelude by chance.
    const globals = scope.symbols().filter((symbol) =>
      suits(symbol, 'value') && (isApplied || name.length > 4 || symbol.module === scope.module));
    const others = new Set(goal.goalVariables.map((other) => other.name));
    const locals = localNamesAt(goal, span).filter((local) => !others.has(local));
    const similar = similarNames(name, [...locals, ...globals.map((symbol) => symbol.name)]);
    if (!isApplied && similar.length === 0) return [];
    const advice = similar.length > 0 ? '' : ' For a function, define or import it.';
    const message = `${quoted(name)} is not defined, so it is a free variable of this goal.${advice}`;
    return [{ code: 'misspelt-function', item, span, ...respellings(message, { item, span }, similar) }];
  });
}

/** In `let x = 1` followed by `and y = 2` in the same column, the second line defines a function `and`. */
export function checkLetAnd(item: ResolvedItem, binding: LocalBinding): Problem[] {
  if (binding.kind !== 'function' || binding.symbol.name !== 'and' || binding.symbol.used) return [];
  return binding.rules.flatMap(({ head: { name, parameters: [first], infix } }): Problem[] => {
    if (infix || first?.kind !== 'name-pattern') return [];
    const edits = [{ item: item.syntax, span: { start: name.start, end: first.start }, text: '' }];
    return [{
      code: 'let-and',
      item: item.syntax,
      span: name,
      message: `This defines a function \`and\`, and not ${quoted(first.name.text)}. Curry parts local definitions by `
        + 'lines or `;`, so remove the `and`.',
      fixes: [{ title: 'Remove `and`', edits }],
    }];
  });
}

function calleesIn({ syntax }: ResolvedItem): Name[] {
  const callees: Name[] = [];
  walk(syntax.declaration, (node) => {
    if (node.kind === 'application' && node.callee.kind === 'name') callees.push(node.callee);
    if (node.kind === 'operator-chain') for (const operator of node.operators) callees.push(operator);
  });
  return callees;
}
