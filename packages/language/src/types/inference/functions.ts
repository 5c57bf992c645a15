import { quoted } from '../../diagnostics/index.js';
import type { Definition, ResolvedAssumption, Rule } from '../../names/index.js';
import { monomorphic, type Type, unknownScheme, unknownType } from '../type.js';
import { limitSize } from './bindings.js';
import { checkExpression } from './expressions.js';
import { checkAgainst, generalise } from './generalisation.js';
import type { Inference } from './inference.js';
import type { ErrorScope, Need } from './needs.js';
import { checkHead, checkRule, freshFunctionType } from './rules.js';
import { simplify } from './solving.js';

/** Checks a function, and then its assumptions, against its signature, which the environment has. */
export function checkDeclaredFunction(inference: Inference, definition: Definition): void {
  const { symbol, signature } = definition;
  const promised = {
    scheme: inference.environment.value(symbol.id),
    owner: `the signature of ${quoted(symbol.name)}`,
    signature: signature && { item: signature.item, type: signature.declaration.type },
  };
  const { typing, dictionaries } = checkAgainst(inference, promised, (type) => {
    checkTopRules(inference, rulesOf(definition), type);
    for (const assumption of definition.assumptions) checkAssumption(inference, assumption, type);
  });
  inference.typings.set(symbol.id, typing);
  inference.dictionaryParameters.set(symbol, dictionaries);
}

/** Infers the types of functions that call each other. If a rule has an error, all their types are unknown. */
export function inferFunctions(inference: Inference, functions: readonly Definition[]): void {
  const scopes: ErrorScope[] = [];
  const hasFailed = (): boolean => scopes.some(({ failed }) => failed) || functions.some(isBroken);
  const { typings, dictionaries } = generalise(inference, () => {
    const recursion: Need[] = [];
    const general = functions.map((definition) => {
      const type = freshFunctionType(inference, definition.rules);
      const scheme = isBroken(definition) ? unknownScheme : monomorphic(type);
      inference.typings.set(definition.symbol.id, { scheme, recursion });
      return type;
    });
    functions.forEach((definition, index) => {
      for (const scope of checkTopRules(inference, rulesOf(definition), general[index])) scopes.push(scope);
    });
    const failed = hasFailed();
    functions.forEach((definition, index) => {
      for (const assumption of definition.assumptions) {
        checkAssumption(inference, assumption, failed ? unknownType : general[index]);
      }
    });
    return { general, monomorphic: [], recursion };
  });
  const failed = hasFailed();
  functions.forEach((definition, index) => {
    const { symbol, rules: [first] } = definition;
    if (!failed) inference.enterScope(first.item);
    const typing = failed
      ? { scheme: unknownScheme }
      : limitSize(inference, typings[index], symbol.name, first.head.name);
    inference.typings.set(symbol.id, typing);
    inference.dictionaryParameters.set(symbol, dictionaries);
  });
}

/** An assumption about an imported function cannot narrow its type. */
export function checkImportedAssumption(inference: Inference, assumption: ResolvedAssumption): void {
  const { id, name } = assumption.function;
  const promised = { scheme: inference.environment.value(id), owner: `the type of ${quoted(name)}` };
  const { dictionaries } = checkAgainst(inference, promised, (type) => checkAssumption(inference, assumption, type));
  inference.dictionaryParameters.set(assumption, dictionaries);
}

/** Gives the scope of each rule, which says in the end whether it had an error. */
export function checkTopRules(inference: Inference, rules: readonly Rule[], type: Type): ErrorScope[] {
  const reported = new Set<string>();
  return rules.map((rule) => {
    const scope = inference.enterScope(rule.item, reported);
    checkRule(inference, rule, type);
    return scope;
  });
}

/** An assumption with an error leaves the function's type as it was. */
function checkAssumption(inference: Inference, { item, head, declaration }: ResolvedAssumption, type: Type): void {
  const scope = inference.enterScope(item);
  const checkpoint = inference.unifier.checkpoint();
  const needsOfRules = inference.needs;
  inference.needs = [];
  const result = checkHead(inference, head, type);
  inference.inGuess = true;
  for (const guess of declaration.guesses) checkExpression(inference, guess, result);
  inference.inGuess = false;
  const waiting = simplify(inference, inference.needs);
  inference.needs = needsOfRules;
  if (scope.failed) inference.unifier.undo(checkpoint);
  else for (const need of waiting) needsOfRules.push(need);
}

function rulesOf({ rules, defaultRule }: Definition): readonly Rule[] {
  return defaultRule ? [...rules, defaultRule] : rules;
}

function isBroken({ broken, rules }: Definition): boolean {
  return broken || rules.length === 0;
}
