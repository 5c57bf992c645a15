import { stronglyConnectedComponents } from '@cocurry/core';
import { quoted } from '../diagnostics/index.js';
import {
  type Equation,
  type FunctionHead,
  type LocalDeclaration,
  type Name,
  type Span,
  splitLeftSide,
} from '../syntax/index.js';
import { resolveRightSide } from './expressions.js';
import type { ItemContext, OpenSymbol } from './item-context.js';
import { bindPatterns } from './patterns.js';
import type { LocalBinding, Rule } from './resolved.js';
import { arityProblems, resolveRule, separationProblem, withFirstArity } from './rules.js';
import { TypeScope } from './type-names.js';

/** Resolves the declarations of a `let` or `where`, and leaves their names in scope. */
export function bindBlock(context: ItemContext, declarations: readonly LocalDeclaration[], scope: Span): void {
  if (declarations.length === 0) return;
  const block = new Block(context, scope);
  for (const declaration of declarations) block.declare(declaration);
  for (const declaration of declarations) block.annotate(declaration);
  context.blocks.set(declarations, block.resolve());
}

/** A binding whose names are declared and whose right sides are yet to be resolved. */
interface Member {
  readonly kind: LocalBinding['kind'];
  readonly symbols: OpenSymbol[];
  /** `apart` marks a rule that does not follow the one before it. */
  readonly equations: { equation: Equation; head?: FunctionHead; apart?: boolean }[];
  readonly uses: Set<Member>;
}

class Block {
  private readonly members: Member[] = [];
  private readonly symbols = new Map<string, OpenSymbol>();
  private readonly functions = new Map<string, Member>();
  private readonly annotated = new Map<string, Name>();
  private latest?: Member;

  constructor(private readonly context: ItemContext, private readonly scope: Span) {}

  declare(declaration: LocalDeclaration): void {
    if (declaration.kind === 'equation') this.declareEquation(declaration);
    else if (declaration.kind === 'free') {
      for (const name of declaration.names) this.add('free', [this.bind('free-variable', name)], []);
    } else if (declaration.kind === 'external') {
      this.context.report('misplaced-declaration', declaration, 'Only a top-level function can be `external`.');
      for (const name of declaration.names) this.add('free', [this.bind('free-variable', name)], []);
    }
  }

  /** Attaches a signature or a fixity to the names that it is about. */
  annotate(declaration: LocalDeclaration): void {
    if (declaration.kind !== 'signature' && declaration.kind !== 'fixity') return;
    const { context } = this;
    if (declaration.kind === 'signature') new TypeScope(context, declaration).resolveQualified(declaration.type);
    for (const name of declaration.kind === 'signature' ? declaration.names : declaration.operators) {
      const symbol = this.symbols.get(name.text);
      const key = `${declaration.kind} ${name.text}`;
      const first = this.annotated.get(key);
      if (!symbol) {
        const message = `${quoted(name.text)} has a ${declaration.kind} here, but no definition in the same block.`;
        context.report('missing-definition', name, message);
        continue;
      }
      context.symbols.set(name, symbol);
      const repeated = `${quoted(name.text)} already has a ${declaration.kind}. Remove one.`;
      if (first) context.reportDuplicate(name, first, repeated);
      else if (declaration.kind === 'signature') symbol.signature = declaration;
      else symbol.fixity = { associativity: declaration.associativity, precedence: declaration.precedence };
      this.annotated.set(key, first ?? name);
    }
  }

  resolve(): LocalBinding[][] {
    let current: Member | undefined;
    for (const member of this.members) {
      for (const symbol of member.symbols) this.context.watchers.set(symbol, () => current?.uses.add(member));
    }
    const bindings = new Map<Member, LocalBinding>();
    for (current of this.members) bindings.set(current, this.resolveMember(current));
    current = undefined;
    const groups = this.members.length === 1
      ? [this.members]
      : stronglyConnectedComponents(this.members, ({ uses }) => uses);
    return groups.map((group) => group.map((member) => bindings.get(member)!));
  }

  private declareEquation(equation: Equation): void {
    const { context } = this;
    const head = splitLeftSide(equation, (name) => context.isConstructor(name));
    if (!head) {
      const bound = new Map<string, OpenSymbol>();
      bindPatterns(context, [equation.left, ...equation.extraParameters], 'a pattern binding', this.scope, bound);
      if (equation.extraParameters.length > 0) {
        context.report('invalid-pattern', equation.left, 'A pattern cannot take arguments. Only a function can.');
      }
      for (const symbol of bound.values()) this.register(symbol);
      return this.add('pattern', [...bound.values()], [{ equation }]);
    }
    if (head.name.qualifier) context.report('invalid-pattern', head.name, 'A definition cannot have a qualified name.');
    const known = this.functions.get(head.name.text);
    if (known && head.parameters.length + known.equations[0].head!.parameters.length > 0) {
      context.symbols.set(head.name, known.symbols[0]);
      known.equations.push({ equation, head, apart: known !== this.latest });
      this.latest = known;
      return;
    }
    const symbol = this.bind(head.parameters.length > 0 ? 'local-function' : 'variable', head.name);
    this.add('function', [symbol], [{ equation, head }]);
    this.functions.set(head.name.text, this.latest!);
  }

  private resolveMember({ kind, symbols, equations }: Member): LocalBinding {
    if (kind === 'free') return { kind, symbol: symbols[0] };
    if (kind === 'pattern') {
      resolveRightSide(this.context, equations[0].equation.right);
      return { kind, symbols, equation: equations[0].equation };
    }
    const rules: Rule[] = [];
    for (const { equation, head, apart } of equations) {
      rules.push(resolveRule(this.context, equation, head!));
      if (apart) this.context.add(separationProblem(rules.at(-1)!, rules.at(-2)!));
    }
    for (const problem of arityProblems(rules)) this.context.add(problem);
    return { kind, symbol: symbols[0], rules: withFirstArity(rules) };
  }

  private add(kind: Member['kind'], symbols: OpenSymbol[], equations: Member['equations']): void {
    this.latest = { kind, symbols, equations, uses: new Set() };
    this.members.push(this.latest);
  }

  private bind(kind: OpenSymbol['kind'], name: Name): OpenSymbol {
    const symbol = this.context.bind(kind, name, this.scope);
    this.register(symbol);
    return symbol;
  }

  private register(symbol: OpenSymbol): void {
    const first = this.symbols.get(symbol.name);
    this.symbols.set(symbol.name, symbol);
    if (!first) return;
    const message = `${quoted(symbol.name)} is defined twice in this block. Rename one, or write \`?\` for a choice.`;
    this.context.reportDuplicate(symbol.declaration, first.declaration, message);
  }
}
