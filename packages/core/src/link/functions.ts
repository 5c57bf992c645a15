import type { CoreFunction, Expression } from '../program/program.js';
import { letIn, local, match, newLocal, type Code } from './code.js';
import { matchRules } from './matching.js';
import type { Routine } from './routine.js';
import type { Scope } from './scope.js';
import type { Translator } from './translate.js';

/**
 * The body of a top-level function. A derivation shows one that wraps arithmetic primitives as one step, from its
 * evaluated arguments to its result.
 */
export function bodyOf(translator: Translator, { rules }: CoreFunction, routine: Routine, scope: Scope): Code {
  const { label, params } = routine;
  if (!translator.linker.isObserved || !rules.some(rule => namesPrimitive(rule.body))) {
    return translator.rules(label, rules, params, scope);
  }
  const result = newLocal();
  const step = translator.step(`the built-in ${label}`, undefined, local(result));
  return letIn(result, matchRules(translator, rules, params, scope), match(local(result), 'accepted', [], step));
}

function namesPrimitive(expression: Expression): boolean {
  switch (expression.kind) {
    case 'function':
      return /^Prelude\.prim(Int|Float|Char)/.test(expression.name);
    case 'apply':
      return [expression.callee, ...expression.args].some(namesPrimitive);
    case 'if':
      return namesPrimitive(expression.condition);
    case 'let':
      return namesPrimitive(expression.body);
    default:
      return false;
  }
}
