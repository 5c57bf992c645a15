import type { Recurrence } from '@cocurry/core';
import { type Analysis, type CurrySymbol, isOperator } from '@cocurry/language';

export interface Suggestion {
  /** Such as `map _ _ ~> {_}`. */
  readonly assumption: string;
  /** What assuming it comes to. */
  readonly meaning: string;
}

/** The assumptions that may close a recursion, by its function's type. None if this module cannot state one. */
export function suggestAssumptions(analysis: Analysis, { kind, arity, function: id }: Recurrence): Suggestion[] {
  const named = kind === 'repeats' ? nameFunction(analysis, id) : undefined;
  if (!named) return [];
  const type = analysis.typeOf(named.symbol) ?? '';
  return guessesFor(splitAtArrows(type.replace(/^.*=> /, '')).slice(arity)).map(([guess, meaning]) => ({
    assumption: `${named.name}${' _'.repeat(arity)} ~> {${guess}}`,
    meaning,
  }));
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

function guessesFor([result = '', ...rest]: readonly string[]): [guess: string, meaning: string][] {
  // A function has no cyclic value, and an action that repeats is a loop that the user wants.
  if (rest.length > 0 || /^IO\b/.test(result)) return [];
  if (result === 'Bool')
    return [
      ['True', 'true unless refuted, as for "all"'],
      ['False', 'false unless proved, as for "any"'],
    ];
  if (result === 'Int')
    return [
      ['0', 'start from 0 and revise until it holds'],
      ['_', 'whatever the earlier call is'],
    ];
  return [['_', 'the result repeats too, as a cycle']];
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
