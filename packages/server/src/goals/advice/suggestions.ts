import type { Recurrence } from '@cocurry/core';
import { type Analysis, type CurrySymbol, isGlobal, isOperator, type ResolvedItem } from '@cocurry/language';

export interface Suggestion {
  /** Such as `map _ _ ~> {_}`. */
  readonly assumption: string;
  /** What assuming it comes to. */
  readonly meaning: string;
}

/** The assumptions that may close a recursion, by its function's type. None if this module cannot state one. */
export function suggestAssumptions(analysis: Analysis, recurrence: Recurrence): Suggestion[] {
  const { kind, arity, function: id, isProductive } = recurrence;
  const named = kind === 'repeats' ? nameFunction(analysis, id) : undefined;
  if (!named) return [];
  const type = analysis.typeOf(named.symbol) ?? '';
  const result = splitAtArrows(type.replace(/^.*=> /, '')).slice(arity);
  return guessesFor(result, isSearch(analysis, named.symbol), isProductive).map(([guess, meaning]) => ({
    assumption: `${named.name}${' _'.repeat(arity)} ~> {${guess}}`,
    meaning,
  }));
}

export function isRuleOf(symbol: CurrySymbol, { syntax, head, symbols }: ResolvedItem): boolean {
  return syntax.declaration.kind === 'equation' && head !== undefined && symbols.get(head.name) === symbol;
}

/** How this module writes the function with this id: unqualified if it can. */
export function nameFunction(analysis: Analysis, id: string): { symbol: CurrySymbol; name: string } | undefined {
  const qualifiers = [undefined, ...analysis.qualifiers()];
  const candidates = [...id.matchAll(/\./g)].map(({ index }) => id.slice(index + 1));
  for (const qualifier of qualifiers) {
    for (const name of candidates) {
      const symbol = analysis.lookUp(name, 'value', qualifier);
      if (symbol?.kind !== 'function' || symbol.id !== id) continue;
      const written = qualifier === undefined ? name : `${qualifier}.${name}`;
      return { symbol, name: isOperator(name) ? `(${written})` : written };
    }
  }
  return undefined;
}

type Guess = [guess: string, meaning: string];

/** The likelier one comes first. */
function guessesFor([result = '', ...rest]: readonly string[], isSearch: boolean, isProductive: boolean): Guess[] {
  // A function has no cyclic value, and an action that repeats is a loop that the user wants.
  if (rest.length > 0 || /^IO\b/.test(result)) return [];
  if (result === 'Bool') {
    const always: Guess = ['True', 'true unless refuted, as for "all"'];
    const eventually: Guess = ['False', 'false unless proved, as for "any"'];
    return isSearch ? [eventually, always] : [always, eventually];
  }
  if (isProductive) return [['_', 'the result repeats too, as a cycle']];
  const unknown: Guess = ['_', 'any value that the rules allow, which may stay a free variable'];
  return result === 'Int' ? [['0', 'start from 0 and revise until it holds'], unknown] : [unknown];
}

/** Whether a test looks for a witness, as one does that is False of the empty list or goes on with `||`. */
function isSearch({ items }: Analysis, symbol: CurrySymbol): boolean {
  if (isGlobal(symbol) && ['Prelude.any', 'Prelude.or', 'Prelude.elem'].includes(symbol.id)) return true;
  const rules = items.filter((item) => isRuleOf(symbol, item));
  const uses = (id: string): boolean => rules.some((rule) => rule.uses.some((used) => used.id === id));
  return (uses('Prelude.||') && !uses('Prelude.&&')) || rules.some(({ syntax }) => /\[\].*= *False$/.test(syntax.text));
}

function splitAtArrows(type: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const token of type.split(/( -> |[()[\]])/)) {
    if (token === '(' || token === '[') depth++;
    else if (token === ')' || token === ']') depth--;
    if (token === ' -> ' && depth === 0) parts.push('');
    else parts[parts.length - 1] += token;
  }
  return parts;
}
