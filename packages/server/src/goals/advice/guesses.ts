export interface SuggestedGuess {
  readonly guess: string;
  /** What assuming it comes to. */
  readonly meaning: string;
}

const tieTheKnot = { guess: '_', meaning: 'the result repeats too, as a cyclic value' };

/** The guesses that suit a function of this printed type, once it has so many arguments. */
export function suggestGuesses(type: string | undefined, arity: number): SuggestedGuess[] {
  const result = type === undefined ? '' : resultType(type, arity);
  if (result === 'Bool') {
    return [
      { guess: 'True', meaning: 'it holds unless something refutes it, as for "all" or "always"' },
      { guess: 'False', meaning: 'it holds only if something proves it, as for "any" or "eventually"' },
    ];
  }
  if (result === 'Int') return [{ guess: '0', meaning: 'start from 0, and revise until the result stays the same' }];
  // An action that repeats is a loop that the user wants, and a function has no cyclic value.
  return /^IO\b/.test(result) || splitAtArrows(result).length > 1 ? [] : [tieTheKnot];
}

function resultType(type: string, arity: number): string {
  return splitAtArrows(type.replace(/^.*=> /, '')).slice(arity).join(' -> ');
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
