import type { Binding, Expression, Pattern } from '@cocurry/core';
import type { GlobalSymbol, PatternTree } from '../../names/index.js';
import type { Name } from '../../syntax/index.js';
import { localOf } from '../../types/source.js';
import { tupleName } from '../../types/type.js';
import { apply, constructorPattern, functionNamed, letIn, named, provided, variable, wildcard } from '../build.js';
import type { Lowering } from '../lowering.js';
import { FunctionalPattern } from './functional-patterns.js';
import { listPattern, lowerLiteralPattern } from './literals.js';
import { shapeOf } from './pattern-shapes.js';

/** Patterns that stand together, as linear constructor patterns and what remains to be done once those match. */
export class Matching {
  readonly patterns: Pattern[];
  /** For the variables of lazy and functional patterns. */
  readonly bindings: Binding[] = [];
  /** The matches of functional patterns. */
  readonly matches: Expression[] = [];
  private readonly unifications: Expression[] = [];

  constructor(readonly lowering: Lowering, patterns: readonly PatternTree[], private readonly isAssumption = false) {
    this.patterns = patterns.map((pattern) => this.lower(pattern));
  }

  around(body: Expression): Expression {
    const conditions = [...this.matches, ...this.unifications];
    return letIn(this.bindings, conditions.reduceRight((rest, condition) => provided(condition, rest), body));
  }

  /** The bindings that make the one pattern match `value` lazily. */
  bindTo(value: Expression): Binding[] {
    const name = this.lowering.freshName();
    return [{ kind: 'value', name, value }, ...selections(this.patterns[0], name), ...this.bindings];
  }

  /** A repeated variable gets a name of its own, and is unified with the first. */
  nameFor(name: Name): string {
    const { lowering } = this;
    if (localOf(lowering.item, name)!.declaration === name) return name.text;
    const fresh = lowering.freshName();
    const unify = functionNamed('Prelude.=:=', lowering.evidenceOf(name));
    this.unifications.push(apply(unify, [variable(name.text), variable(fresh)]));
    return fresh;
  }

  private lower(pattern: PatternTree): Pattern {
    const shape = shapeOf(this.lowering.item, pattern);
    switch (shape.kind) {
      case 'wildcard':
        return wildcard;
      case 'literal':
        return lowerLiteralPattern(this.lowering, shape);
      case 'variable':
        return named(this.nameFor(shape.name));
      case 'as-pattern':
        return { kind: 'variable', name: this.nameFor(shape.name), pattern: this.lower(shape.pattern) };
      case 'constructed': {
        const lowered = constructorPattern(shape.symbol.id, shape.args.map((arg) => this.lower(arg)));
        return this.onlyUnwraps(shape.symbol, lowered) ? this.lazily(lowered) : lowered;
      }
      case 'tuple-pattern':
        return constructorPattern(tupleName(shape.elements.length), shape.elements.map((part) => this.lower(part)));
      case 'list-pattern':
        return listPattern(shape.elements.map((element) => this.lower(element)));
      case 'lazy-pattern':
        return this.lazily(this.lower(shape.pattern));
      case 'call': {
        const name = this.lowering.freshName();
        new FunctionalPattern(this, this.lowering.evidenceOf(shape.node)).match(shape.node, name);
        return named(name);
      }
    }
  }

  /** Matching a newtype's constructor evaluates nothing. An assumption has no body to put off the match to. */
  private onlyUnwraps({ parent = '' }: GlobalSymbol, pattern: Pattern): boolean {
    if (!this.lowering.inference.environment.type(parent)?.isNewtype || this.isAssumption) return false;
    const inner = pattern.kind === 'constructor' ? pattern.args[0] : pattern;
    return inner.kind === 'wildcard' || (inner.kind === 'variable' && !inner.pattern);
  }

  private lazily(pattern: Pattern): Pattern {
    const name = this.lowering.freshName();
    this.bindings.push(...selections(pattern, name));
    return named(name);
  }
}

/** Binds each variable of the pattern to its part of `subject`. */
function selections(pattern: Pattern, subject: string): Binding[] {
  const bindings: Binding[] = [];
  const pending = [pattern];
  for (const part of pending) {
    if (part.kind === 'constructor') pending.push(...part.args);
    if (part.kind !== 'variable') continue;
    if (part.pattern) pending.push(part.pattern);
    const branches = [{ pattern, body: variable(part.name) }];
    const value: Expression = { kind: 'case', flexible: true, subject: variable(subject), branches };
    bindings.push({ kind: 'value', name: part.name, value });
  }
  return bindings;
}
