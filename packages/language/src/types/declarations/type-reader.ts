import { counted, type DiagnosticCode, type Problem, quoted } from '../../diagnostics/index.js';
import type { ResolvedItem } from '../../names/index.js';
import type * as syntax from '../../syntax/index.js';
import { builtInType } from '../built-in.js';
import type { Environment } from '../environment.js';
import { type Kind, star, type TypeInfo } from '../facts.js';
import { classes } from '../prelude.js';
import { TypePrinter } from '../printing.js';
import { capitalized, excerpt, globalOf, localOf } from '../source.js';
import { hasUnknownPart, mapLeaves, parametersOf, substitute } from '../traversal.js';
import {
  applied,
  arityOf,
  type Constraint,
  constructed,
  freshVariable,
  functionType,
  headOf,
  listType,
  parameter,
  type Scheme,
  tupleType,
  type Type,
  unknownType,
} from '../type.js';
import { Unifier } from '../unification.js';

/** Turns the written types of one declaration or signature into types, and checks their kinds. */
export class TypeReader {
  /** The names of the type variables so far. A variable becomes the parameter of its index. */
  readonly parameters: string[] = [];
  readonly kinds: Kind[] = [];
  /** Once set, there are no more variables, and this says whose they are, such as `` `Tree` ``. */
  closedFor?: string;
  private readonly unifier = new Unifier();
  private readonly reported = new Set<string>();

  constructor(
    private readonly environment: Environment,
    readonly item: ResolvedItem,
    private readonly problems: Problem[],
  ) {}

  declare(name: string, kind: Kind = freshVariable(0)): number {
    this.kinds.push(kind);
    return this.parameters.push(name) - 1;
  }

  /** What has an error becomes the unknown type. */
  read(type: syntax.TypeExpression, kind: Kind = star): Type {
    const args: syntax.TypeExpression[] = [];
    let head = type;
    for (; head.kind === 'type-application'; head = head.callee) args.unshift(...head.args);
    if (head.kind === 'name' || head.kind === 'wildcard') return this.readApplication(type, head, args, kind);
    if (args.length > 0) return this.tooManyArguments(type, head, 0, args.length);
    if (!this.expectKind(type, kind, star)) return unknownType;
    if (head.kind === 'list-type') return listType(this.read(head.element));
    if (head.kind === 'tuple-type') return tupleType(head.elements.map((element) => this.read(element)));
    const parameters: Type[] = [];
    for (; head.kind === 'function-type'; head = head.result) parameters.push(this.read(head.parameter));
    return functionType(parameters, this.read(head));
  }

  /** Gives nothing for a constraint that has an error and so says nothing of any variable. */
  readConstraint(constraint: syntax.Constraint): Constraint[] {
    const info = this.environment.class(globalOf(this.item, constraint.class)?.id ?? '');
    const type = this.read(constraint.type, info?.kind ?? freshVariable(0));
    const head = headOf(type);
    if (head.kind === 'parameter') return [{ class: info?.name ?? classes.unknown, type }];
    if (head.kind === 'unknown') return this.excuseVariables();
    const message = `${this.quote(constraint)} must constrain a type variable, as in \`${constraint.class.text} a\`.`;
    this.report('invalid-constraint', constraint, message);
    return this.excuseVariables();
  }

  readScheme(written: syntax.QualifiedType): Scheme {
    const type = this.read(written.type);
    const mentioned = parametersOf(type);
    const context = written.context.flatMap((constraint) =>
      this.readConstraint(constraint).filter((read) => {
        if ([...parametersOf(read.type)].every((index) => mentioned.has(index))) return true;
        if (hasUnknownPart(type) || read.class === classes.unknown) return false;
        const message = `The type does not mention the variable of ${this.quote(constraint)}, so no use can decide it.`;
        this.report('ambiguous-type', constraint, message);
        return false;
      }),
    );
    return { parameters: this.parameters, context, type };
  }

  /** Reports one error of each code, or of each `topic`, since the next is likely to follow from it. */
  report(code: DiagnosticCode, span: syntax.Span, message: string, topic: string = code): Type {
    if (!this.reported.has(topic)) this.problems.push({ code, item: this.item.syntax, span, message });
    this.reported.add(topic);
    return unknownType;
  }

  private readApplication(
    whole: syntax.Span,
    head: syntax.Name | syntax.Wildcard,
    args: readonly syntax.TypeExpression[],
    expected: Kind,
  ): Type {
    const meaning = this.meaningOf(head);
    if (meaning === undefined) {
      for (const arg of args) this.read(arg, freshVariable(0));
      return unknownType;
    }
    let kind = typeof meaning === 'number' ? this.kinds[meaning] : meaning.kind;
    const argumentKinds: Kind[] = [];
    for (const index of args.keys()) {
      const [from, to] = [freshVariable(0), freshVariable(0)];
      if (this.unifier.unify(kind, functionType([from], to))) {
        return this.tooManyArguments(whole, head, index, args.length);
      }
      argumentKinds.push(from);
      kind = to;
    }
    if (!this.expectKind(whole, expected, kind)) return unknownType;
    const types = args.map((arg, index) => this.read(arg, argumentKinds[index]));
    if (typeof meaning === 'number') return types.reduce(applied, parameter(meaning));
    if (!meaning.expansion) return constructed(meaning.name, types);
    if (types.length >= meaning.parameters.length) return expand(meaning, meaning.expansion, types);
    const needed = counted(meaning.parameters.length, 'argument');
    return this.report('kind-mismatch', whole, `The synonym ${this.quote(head)} always needs its ${needed}.`);
  }

  /** The declared type, or the index of the variable. */
  private meaningOf(head: syntax.Name | syntax.Wildcard): TypeInfo | number | undefined {
    if (head.kind === 'name' && !localOf(this.item, head)) {
      return builtInType(head.text) ?? this.environment.type(globalOf(this.item, head)?.id ?? '');
    }
    const name = head.kind === 'name' ? head.text : '';
    if (name && this.parameters.includes(name)) return this.parameters.indexOf(name);
    if (this.closedFor === undefined) return this.declare(name);
    const message = `The type variable ${this.quote(head)} is not a parameter of ${this.closedFor}.`;
    this.report('unbound-type-variable', head, message, quoted(name));
    return undefined;
  }

  private expectKind(span: syntax.Span, expected: Kind, actual: Kind): boolean {
    if (!this.unifier.unify(expected, actual)) return true;
    const missing = arityOf(actual) - arityOf(expected);
    const printer = new TypePrinter([]);
    const [wanted, found] = [expected, actual].map((kind) => quoted(printer.print(defaultKind(kind))));
    const message =
      missing > 0
        ? `${capitalized(this.quote(span))} needs ${counted(missing, 'more argument')} here: its kind is ${found}, not ${wanted}.`
        : `Expected a type of kind ${wanted}, but ${this.quote(span)} has kind ${found}.`;
    this.report('kind-mismatch', span, message);
    return false;
  }

  private tooManyArguments(whole: syntax.Span, head: syntax.Span, takes: number, given: number): Type {
    const message = `${capitalized(this.quote(head))} takes ${counted(takes, 'argument')} here, but is given ${given}.`;
    return this.report('kind-mismatch', whole, message);
  }

  /** In place of a faulty constraint, lets the variables have any class. */
  private excuseVariables(): Constraint[] {
    return this.parameters.map((_, index) => ({ class: classes.unknown, type: parameter(index) }));
  }

  private quote(span: syntax.Span): string {
    return excerpt(this.item, span, 'this type');
  }
}

/** Takes `*` for what nothing has decided. */
export function defaultKind(kind: Kind): Kind {
  return mapLeaves(kind, (leaf) => (leaf.kind === 'variable' ? star : leaf));
}

function expand({ name, parameters }: TypeInfo, expansion: Type, given: readonly Type[]): Type {
  const args = given.slice(0, parameters.length);
  const type = substitute(expansion, args);
  if (given.length > args.length) return given.slice(args.length).reduce(applied, type);
  // An argument that the synonym drops is no part of the type, so the synonym cannot be shown for it.
  const keepsArguments = args.length === 0 || parametersOf(expansion).size === args.length;
  return type.kind === 'constructor' && keepsArguments ? { ...type, synonym: { name, args } } : type;
}
