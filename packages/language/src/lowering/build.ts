import type { Binding, Branch, Dictionary, Expression, Literal, Pattern } from '@cocurry/core';
import { tupleName } from '../types/type.js';

/** Short ways to write core code. */

export const wildcard: Pattern = { kind: 'wildcard' };
export const nil = construct('[]');
export const unit = construct('()');

export function variable(name: string): Expression {
  return { kind: 'variable', name };
}

export function apply(callee: Expression, args: Expression[]): Expression {
  if (args.length === 0) return callee;
  if (callee.kind === 'apply') return { kind: 'apply', callee: callee.callee, args: [...callee.args, ...args] };
  return { kind: 'apply', callee, args };
}

/** A top-level function with its dictionaries, of which there may be none. */
export function functionNamed(name: string, dictionaries: Dictionary[] = []): Expression {
  return dictionaries.length > 0 ? { kind: 'function', name, dictionaries } : { kind: 'function', name };
}

export function callPrelude(name: string, ...args: Expression[]): Expression {
  return apply(functionNamed(`Prelude.${name}`), args);
}

/** Calls a method of a class of the Prelude. */
export function callMethod(name: string, dictionary: Dictionary, ...args: Expression[]): Expression {
  return apply({ kind: 'method', name: `Prelude.${name}`, dictionaries: [dictionary] }, args);
}

export function construct(name: string, args: Expression[] = []): Expression {
  return apply({ kind: 'constructor', name }, args);
}

export function tuple(components: Expression[]): Expression {
  return construct(tupleName(components.length), components);
}

export function list(elements: Expression[], tail: Expression = nil): Expression {
  if (elements.length === 0) return tail;
  return tail === nil ? { kind: 'list', elements } : { kind: 'list', elements, tail };
}

export function text(characters: string): Expression {
  return { kind: 'string', text: characters };
}

export function integer(value: number): { kind: 'literal'; literal: Literal } {
  return { kind: 'literal', literal: { kind: 'integer', digits: String(value) } };
}

export function lambda(patterns: Pattern[], body: Expression): Expression {
  return { kind: 'lambda', patterns, body };
}

export function letIn(bindings: Binding[], body: Expression): Expression {
  return bindings.length > 0 ? { kind: 'let', bindings, body } : body;
}

export function rigidCase(subject: Expression, branches: Branch[]): Expression {
  return { kind: 'case', flexible: false, subject, branches };
}

export function ifThenElse(condition: Expression, then: Expression, otherwise: Expression): Expression {
  return { kind: 'if', flexible: false, condition, then, otherwise };
}

/** Has no value unless the condition holds. */
export function provided(condition: Expression, then: Expression): Expression {
  return { kind: 'if', flexible: true, condition, then };
}

export function named(name: string): Pattern {
  return { kind: 'variable', name };
}

export function constructorPattern(name: string, args: Pattern[] = []): Pattern {
  return { kind: 'constructor', name, args };
}

export function dictionaryParameter(name: string): Dictionary {
  return { kind: 'parameter', name };
}

/** `%x1`, `%x2` and so on. No name of the user's starts like these. */
export function numberedNames(stem: string, count: number): string[] {
  return Array.from({ length: count }, (_, index) => `%${stem}${index + 1}`);
}
