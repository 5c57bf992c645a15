import type { Dictionary, Expression } from '@cocurry/core';
import type { PatternTree } from '../../names/index.js';
import type { Name } from '../../syntax/index.js';
import { apply, construct, functionNamed, list, tuple, variable } from '../build.js';
import { lowerLiteral } from './literals.js';
import { lowerName } from './names.js';
import { shapeOf } from './pattern-shapes.js';
import type { Matching } from './patterns.js';

/** Turns one functional pattern into an expression over free variables, which `=:<=` matches with the argument. */
export class FunctionalPattern {
  /** `=:<=` itself unifies the occurrences of a variable within one pattern, so they share a name. */
  private readonly names = new Map<string, string>();
  private readonly asPatterns: { pattern: PatternTree; name: string }[] = [];

  /** Primitives ignore dictionaries, so that of the whole pattern also serves for its as-patterns. */
  constructor(private readonly matching: Matching, private readonly dictionaries: Dictionary[]) {}

  match(whole: PatternTree, argument: string): void {
    this.asPatterns.push({ pattern: whole, name: argument });
    for (const { pattern, name } of this.asPatterns) {
      const operands = [this.lower(pattern), variable(name)];
      this.matching.matches.push(apply(functionNamed('Prelude.=:<=', this.dictionaries), operands));
    }
  }

  private lower(pattern: PatternTree): Expression {
    const { lowering } = this.matching;
    const shape = shapeOf(lowering.item, pattern);
    const lowerAll = (parts: readonly PatternTree[]): Expression[] => parts.map((part) => this.lower(part));
    switch (shape.kind) {
      case 'wildcard':
        return variable(this.declare(lowering.freshName()));
      case 'literal':
        return lowerLiteral(lowering, shape);
      case 'variable':
        return variable(this.nameFor(shape.name));
      case 'as-pattern': {
        const name = this.nameFor(shape.name);
        this.asPatterns.push({ pattern: shape.pattern, name });
        return variable(name);
      }
      case 'lazy-pattern':
        return this.lower(shape.pattern);
      case 'constructed':
        return construct(shape.symbol.id, lowerAll(shape.args));
      case 'call':
        return apply(lowerName(lowering, shape.name), lowerAll(shape.args));
      case 'tuple-pattern':
        return tuple(lowerAll(shape.elements));
      case 'list-pattern':
        return list(lowerAll(shape.elements));
    }
  }

  private nameFor(name: Name): string {
    if (!this.names.has(name.text)) this.names.set(name.text, this.declare(this.matching.nameFor(name)));
    return this.names.get(name.text)!;
  }

  private declare(name: string): string {
    this.matching.bindings.push({ kind: 'free', name });
    return name;
  }
}
