import { toInt } from '../builtins/integers.js';
import type { Expression, Literal, Pattern, Rule } from '../program/program.js';
import { Float, type Value } from '../runtime/values.js';
import type { Dictionaries, DictionaryScope, KnownDictionary } from './dictionaries.js';

export function valueOfLiteral(literal: Literal): Value {
  if (literal.kind === 'integer') return toInt(BigInt(literal.digits));
  return literal.kind === 'float' ? new Float(literal.value) : String.fromCodePoint(literal.code);
}

/** An overloaded number at the dictionary's type, if that is `Int` or `Float`. */
export function literalAt(literal: Literal, { instance }: KnownDictionary): Literal | undefined {
  if (instance.type === 'Prelude.Int') return literal;
  if (instance.type !== 'Prelude.Float') return undefined;
  return literal.kind === 'integer' ? { kind: 'float', value: Number(literal.digits) } : literal;
}

/** Turns each overloaded number pattern into a plain one, or else into a variable and a guard. */
export function resolveLiterals(
  rule: Rule, dictionaries: Dictionaries, scope: DictionaryScope, otherwise?: Expression,
): Rule {
  let { body } = rule;
  let count = 0;
  const resolve = (pattern: Pattern): Pattern => {
    if (pattern.kind === 'constructor') return { ...pattern, args: pattern.args.map(resolve) };
    if (pattern.kind === 'variable' && pattern.pattern) return { ...pattern, pattern: resolve(pattern.pattern) };
    if (pattern.kind !== 'literal' || pattern.overloaded === undefined) return pattern;
    const literal = literalAt(pattern.literal, dictionaries.resolveAll([pattern.overloaded.dictionary], scope)[0]);
    if (literal !== undefined) return { kind: 'literal', literal };
    const variable = { kind: 'variable', name: `%number ${count++}` } as const;
    const condition: Expression = { kind: 'apply', callee: pattern.overloaded.test, args: [variable] };
    body = { kind: 'if', flexible: false, condition, then: body, otherwise };
    return variable;
  };
  const patterns = allPatterns(rule.patterns).some(isOverloaded) ? rule.patterns.map(resolve) : rule.patterns;
  return { ...rule, patterns, body };
}

function allPatterns(roots: readonly Pattern[]): Pattern[] {
  const patterns = [...roots];
  for (const pattern of patterns) {
    if (pattern.kind === 'constructor') patterns.push(...pattern.args);
    else if (pattern.kind === 'variable' && pattern.pattern) patterns.push(pattern.pattern);
  }
  return patterns;
}

function isOverloaded(pattern: Pattern): boolean {
  return pattern.kind === 'literal' && pattern.overloaded !== undefined;
}
