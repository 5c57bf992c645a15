import type { Dictionary, Expression, Literal, Pattern } from '@cocurry/core';
import type * as syntax from '../../syntax/index.js';
import { floatType, intType } from '../../types/type.js';
import { callMethod, constructorPattern, lambda, named, text, variable } from '../build.js';
import type { Lowering } from '../lowering.js';

type Scalar = Exclude<syntax.LiteralValue, { kind: 'string' }>;

export function lowerLiteral(lowering: Lowering, literal: syntax.Literal): Expression {
  const { value } = literal;
  if (value.kind === 'string') return text(value.text);
  const [dictionary] = lowering.evidenceOf(literal);
  const plain = atKnownType(value, dictionary);
  return plain ? literalExpression(plain) : converted(value, dictionary);
}

export function lowerLiteralPattern(lowering: Lowering, literal: syntax.Literal): Pattern {
  const { value } = literal;
  if (value.kind === 'string') {
    return listPattern([...value.text].map((character) => (
      { kind: 'literal', literal: { kind: 'character', code: character.codePointAt(0)! } }
    )));
  }
  const [dictionary, equality] = lowering.evidenceOf(literal);
  const plain = atKnownType(value, dictionary);
  if (plain) return { kind: 'literal', literal: plain };
  const test = lambda([named('%n')], callMethod('==', equality, variable('%n'), converted(value, dictionary)));
  return { kind: 'literal', literal: value, overloaded: { dictionary, test } };
}

export function listPattern(elements: readonly Pattern[]): Pattern {
  return elements.reduceRight((tail, head) => constructorPattern(':', [head, tail]), constructorPattern('[]'));
}

/** The negative of an `Int` or `Float` literal is a literal. Zero is not, since JSON has no `-0.0`. */
export function negated(operand: Expression, dictionary: Dictionary): Expression {
  const literal = operand.kind === 'literal' ? operand.literal : undefined;
  if (literal?.kind === 'integer' && /^[1-9]/.test(literal.digits)) {
    return literalExpression({ kind: 'integer', digits: `-${literal.digits}` });
  }
  if (literal?.kind === 'float' && literal.value !== 0)
    return literalExpression({ kind: 'float', value: -literal.value });
  return callMethod('negate', dictionary, operand);
}

function atKnownType(value: Scalar, dictionary: Dictionary | undefined): Literal | undefined {
  if (!dictionary || isInstanceFor(dictionary, intType.name) && value.kind === 'integer') return value;
  if (!isInstanceFor(dictionary, floatType.name)) return undefined;
  if (value.kind !== 'integer') return value;
  // JSON has no infinity, so a huge integer is converted when it runs.
  return Number.isFinite(Number(value.digits)) ? { kind: 'float', value: Number(value.digits) } : undefined;
}

function isInstanceFor(dictionary: Dictionary, typeName: string): boolean {
  return dictionary.kind === 'instance' && dictionary.name.endsWith(` ${typeName}`);
}

function converted(value: Scalar, dictionary: Dictionary): Expression {
  return callMethod(value.kind === 'integer' ? 'fromInt' : 'fromFloat', dictionary, literalExpression(value));
}

function literalExpression(literal: Literal): Expression {
  return { kind: 'literal', literal };
}
