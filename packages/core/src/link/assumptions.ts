import type { Assumption, Expression, Pattern } from '../program/program.js';
import { makeData, NO_PARENT, type Value } from '../runtime/values.js';
import { newLocals } from './code.js';
import { bindDictionaries, type KnownDictionary } from './dictionaries.js';
import type { Linker } from './linker.js';
import { resolveLiterals, valueOfLiteral } from './literals.js';
import { matchRules } from './matching.js';
import type { Guess, LinkedAssumption } from './routine.js';
import { topScope } from './scope.js';

export function linkAssumption(
  linker: Linker, source: Assumption, known: readonly KnownDictionary[],
): LinkedAssumption {
  const scope = topScope(bindDictionaries(source.dictionaries, known));
  const patterns = resolveLiterals({ ...source, body: source.guesses[0] }, linker.dictionaries, scope.dictionaries)
    .patterns.map(pattern => valueOfPattern(linker, pattern));
  const guesses: Guess[] = [];
  const assumption = {
    origin: source.origin,
    patterns: patterns.every(pattern => pattern === NO_PARENT) ? undefined : patterns,
    guesses,
    fixedKey: fixedKeyOf(source),
  };
  for (const body of source.guesses) {
    const routine = linker.newRoutine('<guess>', newLocals(patterns.length));
    linker.define(routine, false, translator => matchRules(translator, [{ ...source, body }], routine.params, scope));
    guesses.push({ routine, isKnot: isKnot(body), assumption });
  }
  return assumption;
}

function valueOfPattern(linker: Linker, pattern: Pattern): Value {
  if (pattern.kind === 'literal') return valueOfLiteral(pattern.literal);
  if (pattern.kind === 'variable' && pattern.pattern) return valueOfPattern(linker, pattern.pattern);
  if (pattern.kind !== 'constructor') return NO_PARENT;
  const fields = pattern.args.map(arg => valueOfPattern(linker, arg));
  return makeData(linker.definitions.constructorNamed(pattern.name), fields);
}

function isKnot(guess: Expression): boolean {
  return guess.kind === 'let' && guess.body.kind === 'variable' && guess.bindings.every(each => each.kind === 'free');
}

function fixedKeyOf({ patterns, guesses }: Assumption): string | undefined {
  const variables = new Set<string>();
  const noteVariable = (_key: string, node?: Pattern): unknown => {
    if (node?.kind === 'variable') variables.add(node.name);
    return node;
  };
  JSON.stringify(patterns, noteVariable);
  let isFixed = true;
  const key = JSON.stringify(guesses.map(guess => isKnot(guess) ? '_' : guess), (name, node?: Expression) => {
    if (node?.kind === 'variable' && variables.has(node.name)) isFixed = false;
    return name === 'dictionaries' ? undefined : node;
  });
  return isFixed ? key : undefined;
}
