import type { Constraint, Name, QualifiedType, Span, TypeExpression } from '../syntax/index.js';
import type { ItemContext, OpenSymbol } from './item-context.js';
import { isSymbolic, startsUpperCase } from './spelling.js';

/** The type variables of one declaration or signature. One that is new joins them; whether it may is checked later. */
export class TypeScope {
  private readonly variables: Map<string, OpenSymbol>;

  constructor(private readonly context: ItemContext, private readonly span: Span, outer?: TypeScope) {
    this.variables = new Map(outer?.variables);
  }

  bind(name: Name): void {
    const known = this.variables.get(name.text);
    if (known) this.context.useLocal(name, known);
    else this.variables.set(name.text, this.context.createLocal('type-variable', name, this.span));
  }

  resolveQualified({ context, type }: QualifiedType): void {
    this.resolveConstraints(context);
    this.resolve(type);
  }

  resolveConstraints(constraints: readonly Constraint[]): void {
    for (const constraint of constraints) {
      this.context.useGlobal(constraint.class, 'class');
      this.resolve(constraint.type);
    }
  }

  resolve(type: TypeExpression): void {
    for (; type.kind === 'function-type'; type = type.result) this.resolve(type.parameter);
    switch (type.kind) {
      case 'name':
        if (this.isVariable(type)) this.bind(type);
        else this.context.useGlobal(type, 'type');
        return;
      case 'type-application':
        this.resolve(type.callee);
        for (const argument of type.args) this.resolve(argument);
        return;
      case 'list-type':
        return this.resolve(type.element);
      case 'tuple-type':
        for (const element of type.elements) this.resolve(element);
    }
  }

  /**
   * In free case mode, any name that is not a type is a variable. That would hide every misspelt type, so a capitalised
   * name counts as a variable only if it is one letter, as in `[A] -> [A]`, or the module asks for it.
   */
  private isVariable(name: Name): boolean {
    const { scope } = this.context;
    if (name.qualifier || isSymbolic(name.text)) return false;
    if (this.variables.has(name.text)) return true;
    if (scope.lookUp(name, 'type').length > 0) return false;
    if (!startsUpperCase(name.text)) return true;
    return !scope.imports.mayProvide(name.text) && (scope.capitalisedVariables || /^.\d*'*$/u.test(name.text));
  }
}
