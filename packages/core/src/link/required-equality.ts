/**
 * Where only `True` lets the evaluation go on, `==` and `===` unify, as in PAKCS. So the guard in
 * `f xs | _ ++ [x] == xs` binds `x`, where a test would wait for it.
 * A written `Eq` instance keeps its meaning.
 */
import type { Dictionary, Expression } from '../program/program.js';
import type { Dictionaries, DictionaryScope, KnownDictionary } from './dictionaries.js';

/** The name of the function that unifies its arguments if it can, and is `False` if not. */
export const BINDING_EQUALITY = '== that binds';

/** What a function's result demands of all its arguments. */
const implications = new Map([
  ['Prelude.&& true', true], ['Prelude.|| false', false], ['Prelude.not true', false], ['Prelude.not false', true],
]);

/** The result with which each says that its arguments are equal. */
const comparisons = new Map([
  ['Prelude.==', true], ['Prelude.===', true], ['Prelude./=', false], ['Prelude./==', false],
]);

/** Whether the function fails unless all its arguments are `True`. */
export function requiresTrue(callee: Expression): boolean {
  return callee.kind === 'function' && (callee.name === 'Prelude.&' || callee.name === 'Prelude.solve');
}

/** An expression that gives `True` wherever this one does, but may leave out `False` where variables are free. */
export function asConstraint(condition: Expression, dictionaries: Dictionaries, scope: DictionaryScope): Expression {
  const unifies = ([dictionary]: Dictionary[] = []): boolean =>
    isStructural(dictionaries.resolveAll([dictionary], scope)[0], dictionaries);

  function requiring(result: boolean, expression: Expression): Expression {
    if (expression.kind === 'let') return { ...expression, body: requiring(result, expression.body) };
    if (expression.kind !== 'apply') return expression;
    const { callee, args } = expression;
    if (callee.kind !== 'function' && callee.kind !== 'method') return expression;
    const implied = implications.get(`${callee.name} ${result}`);
    if (implied !== undefined) return { ...expression, args: args.map(arg => requiring(implied, arg)) };
    if (comparisons.get(callee.name) !== result || !unifies(callee.dictionaries)) return expression;
    const unification = applied(BINDING_EQUALITY, args);
    return result ? unification : applied('Prelude.not', [unification]);
  }
  return requiring(true, condition);
}

/** Whether the equality is derived or built in, and so are those of all fields. */
function isStructural(root: KnownDictionary, dictionaries: Dictionaries): boolean {
  const reached = new Set([root]);
  for (const each of reached) {
    const { equality, type } = each.instance;
    // A nested data type has fields of ever larger types.
    if (each.depth > root.depth + 8) return false;
    if (equality === undefined && !/^Prelude\.(Int|Float|Char)$/.test(type)) return false;
    for (const { fields } of equality ?? []) for (const field of dictionaries.within(each, fields)) reached.add(field);
  }
  return true;
}

function applied(name: string, args: Expression[]): Expression {
  return { kind: 'apply', callee: { kind: 'function', name }, args };
}
