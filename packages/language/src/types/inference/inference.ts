import type { Problem } from '../../diagnostics/index.js';
import type { LocalSymbol, ResolvedItem } from '../../names/index.js';
import type { Span } from '../../syntax/index.js';
import type { Environment } from '../environment.js';
import { classes } from '../prelude.js';
import { substitute } from '../traversal.js';
import {
  arrow,
  type Constraint,
  freshVariable,
  functionType,
  resolve,
  type RigidVariable,
  type Scheme,
  type Type,
} from '../type.js';
import { Unifier } from '../unification.js';
import { Depth } from './depth.js';
import { describeMismatch } from '../messages/mismatches.js';
import type { ErrorScope, Need, RigidFacts } from './needs.js';

/** The type of a name in scope. */
export interface Typing {
  readonly scheme: Scheme;
  /** While its group is inferred: what its recursive calls will pass, which are the group's own dictionaries. */
  readonly recursion?: readonly Need[];
  /** For a local variable whose definition would suit several types. */
  readonly sharing?: { uses: number };
  /** The scheme in terms of the variables around it, for the editor. */
  readonly shown?: { readonly context: readonly Constraint[]; readonly type: Type };
}

/** The state of checking one unit of a module, and afterwards all that was found out about it. */
export class Inference {
  readonly problems: Problem[] = [];
  /** For local names, and by id for the top-level functions of the unit. */
  readonly typings = new Map<LocalSymbol | string, Typing>();
  /** By syntax node: the dictionaries that it passes, in order. */
  readonly evidence = new Map<object, readonly Need[]>();
  /** By symbol, or by node for a typed expression or an assumption: the dictionaries that it takes. */
  readonly dictionaryParameters = new Map<object, string[]>();
  readonly rigids = new Map<RigidVariable, RigidFacts>();
  /** What to add to the message if the node turns out to have the wrong type. */
  readonly notes = new Map<Span, string>();
  readonly depth = new Depth();
  readonly unifier: Unifier;
  /** The needs of the innermost binding group that are not yet met. */
  needs: Need[] = [];
  level = 0;
  scope: ErrorScope;
  /** Set inside a guess, where `_` may have any type. */
  inGuess = false;
  /** For a goal: its type and, if it has no error, how that was printed before the defaults were taken. */
  goal?: { readonly type: Type; readonly generalType?: string };
  private dictionaryCount = 0;

  constructor(
    readonly environment: Environment,
    item: ResolvedItem,
  ) {
    this.scope = this.enterScope(item);
    this.unifier = new Unifier(
      (name) => environment.instance(classes.num, name) !== undefined || environment.excusesInstance(classes.num, name),
    );
  }

  get item(): ResolvedItem {
    return this.scope.item;
  }

  /** An item with an error of names may be misread, so it gets no type error. */
  enterScope(item: ResolvedItem, reported = new Set<string>()): ErrorScope {
    return (this.scope = { item, failed: item.faulty, reported });
  }

  /** Errors with the same `gist` count as one. */
  report(problem: Omit<Problem, 'item'>, gist = problem.message, scope = this.scope): void {
    if (scope.failed) return;
    if (!scope.reported.has(gist)) this.problems.push({ ...problem, item: scope.item.syntax });
    scope.reported.add(gist);
    scope.failed = true;
  }

  fresh(): Type {
    return freshVariable(this.level);
  }

  freshDictionaryName(): string {
    return `%d${++this.dictionaryCount}`;
  }

  /** Unifies the types if that is possible. */
  fits(expected: Type, actual: Type): boolean {
    return this.unifier.unify(expected, actual) === undefined;
  }

  /** Unifies the types, or reports that the expression or pattern at `span` has the wrong one. */
  expect(span: Span, expected: Type, actual: Type, place: 'pattern' | 'value' = 'value'): void {
    const clash = this.unifier.unify(expected, actual);
    if (!clash || this.scope.failed) return;
    const wouldFit = (first: Type, second: Type): boolean => this.unifier.wouldUnify(first, second);
    const mismatch = { span, place, expected, actual, clash, wouldFit };
    const { message, gist } = describeMismatch(this.item, mismatch, this.notes.get(span));
    this.report({ code: 'type-mismatch', span, message }, gist);
  }

  /** The parameter and result type, if the type is or can become a function's. */
  asFunction(type: Type): readonly Type[] | undefined {
    const known = resolve(type);
    if (known.kind === 'constructor' && known.name === arrow && known.args.length === 2) return known.args;
    const parts = [this.fresh(), this.fresh()];
    return this.fits(known, functionType([parts[0]], parts[1])) ? parts : undefined;
  }

  need(className: string, type: Type, span: Span, subject?: string): Need {
    const known = resolve(type);
    if (known.kind === 'variable' && this.environment.isNumberClass(className)) this.unifier.markNumeric(known);
    const need: Need = { class: className, type, scope: this.scope, span, subject, solution: undefined };
    this.needs.push(need);
    return need;
  }

  /** The type of one use of a scheme. The needs of its context become the evidence of `node`. */
  instantiate(scheme: Scheme, node: Span): Type {
    const args = scheme.parameters.map(() => this.fresh());
    if (scheme.context.length > 0) {
      const needs = scheme.context.map(({ class: name, type }) => this.need(name, substitute(type, args), node));
      this.evidence.set(node, needs);
    }
    return substitute(scheme.type, args);
  }
}
