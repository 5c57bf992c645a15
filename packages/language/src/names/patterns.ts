import { counted, quoted } from '../diagnostics/index.js';
import type { Name, NamePattern, Pattern, Span } from '../syntax/index.js';
import { groupPattern } from './fixity.js';
import type { ItemContext, OpenSymbol } from './item-context.js';
import { resolveFields } from './records.js';
import { isSymbolic, looksLikeConstructor, spell } from './spelling.js';

/** Where patterns stand. Only those of a rule may call functions and repeat variables. */
export type PatternPlace = 'rule' | 'assumption' | 'a `case`' | 'a lambda' | 'a `<-`' | 'a pattern binding';

/** Resolves patterns that stand together, and binds their variables for `scope`. Adds them to `bound` too. */
export function bindPatterns(
  context: ItemContext,
  patterns: readonly Pattern[],
  place: PatternPlace,
  scope: Span,
  bound = new Map<string, OpenSymbol>(),
): void {
  const binder = new PatternBinder(context, place, scope, bound);
  for (const pattern of patterns) binder.visit(pattern, false);
}

class PatternBinder {
  constructor(
    private readonly context: ItemContext,
    private readonly place: PatternPlace,
    private readonly scope: Span,
    private readonly bound: Map<string, OpenSymbol>,
  ) {}

  visit(pattern: Pattern, inCall: boolean): void {
    switch (pattern.kind) {
      case 'name-pattern':
        return this.visitName(pattern, inCall);
      case 'pattern-chain': {
        for (const operator of pattern.operators) inCall = this.resolveHead(operator, 2, pattern, inCall) || inCall;
        for (const operand of pattern.operands) this.visit(operand, inCall);
        return groupPattern(this.context, pattern);
      }
      case 'parenthesized-pattern':
        return this.visit(pattern.pattern, inCall);
      case 'tuple-pattern':
      case 'list-pattern':
        for (const element of pattern.elements) this.visit(element, inCall);
        return;
      case 'as-pattern':
        this.bindVariable(pattern.name);
        return this.visit(pattern.pattern, inCall);
      case 'lazy-pattern':
        if (this.place === 'assumption') this.rejectInAssumption(pattern, 'a lazy pattern');
        else if (inCall) this.reject(pattern, 'A functional pattern cannot hold a lazy one. Remove the `~`.');
        return this.visit(pattern.pattern, inCall);
      case 'record-pattern':
        resolveFields(this.context, pattern.fields, this.context.useGlobal(pattern.name, 'constructor'));
        for (const field of pattern.fields) this.visit(field.value, inCall);
    }
  }

  private visitName(pattern: NamePattern, inCall: boolean): void {
    const { name, args } = pattern;
    if (args.length === 0 && !name.qualifier && !this.context.isConstructor(name)) return this.bindVariable(name);
    const isCall = this.resolveHead(name, args.length, pattern, inCall);
    for (const argument of args) this.visit(argument, inCall || isCall);
  }

  /** Resolves what is applied to arguments, and tells whether it is a function. */
  private resolveHead(name: Name, count: number, pattern: Pattern, inCall: boolean): boolean {
    const { context } = this;
    if (context.local(name)) {
      const rule = 'a pattern can apply only constructors and top-level functions';
      this.reject(name, `${quoted(name.text)} is local, but ${rule}.`);
      return true;
    }
    const expectsConstructor = looksLikeConstructor(name.text) && context.scope.lookUp(name, 'value').length === 0;
    const symbol = context.useGlobal(name, expectsConstructor ? 'constructor' : 'function');
    if (!symbol) return false;
    const shown = quoted(spell(name));
    if (symbol.kind === 'constructor') {
      // A function in a functional pattern may well take a constructor that lacks arguments.
      if (symbol.arity !== undefined && symbol.arity !== count && !(inCall && count < symbol.arity)) {
        const advice = count === 0 && !isSymbolic(name.text)
          ? ` Write ${quoted(`(${spell(name)}${' _'.repeat(symbol.arity)})`)}.`
          : '';
        const message =
          `${shown} takes ${counted(symbol.arity, 'argument')}, but this pattern gives it ${count || 'none'}.`;
        context.report('constructor-arity', pattern.kind === 'name-pattern' ? pattern : name, message + advice);
      }
      return false;
    }
    if (this.place === 'rule') context.patternFunctions.push(name);
    else if (inCall) return true;
    else if (this.place === 'assumption') this.rejectInAssumption(pattern, `a call of the function ${shown}`);
    else {
      const message = `${shown} is a function, and a functional pattern cannot stand in ${this.place}.`;
      this.reject(name, `${message} Use it in a rule of a function instead.`);
    }
    return true;
  }

  private bindVariable(name: Name): void {
    const first = this.bound.get(name.text);
    if (!first) {
      this.bound.set(name.text, this.context.bind('variable', name, this.scope));
      return;
    }
    this.context.useLocal(name, first);
    if (this.place === 'assumption') this.rejectInAssumption(name, `a second ${quoted(name.text)}`);
    else if (this.place !== 'rule') {
      const advice = 'Rename one: only the patterns of a rule may repeat a variable.';
      this.context.reportDuplicate(name, first.declaration, `${quoted(name.text)} is bound twice. ${advice}`);
    }
  }

  private reject(span: Span, message: string): void {
    this.context.report(this.place === 'assumption' ? 'assumption-pattern' : 'invalid-pattern', span, message);
  }

  private rejectInAssumption(span: Span, what: string): void {
    const rule = 'The arguments of an assumption are made of constructors, literals and distinct variables';
    this.reject(span, `${rule}, but this is ${what}.`);
  }
}
