import { shortName } from './prelude.js';
import { forEachPart } from './traversal.js';
import {
  arrow,
  charType,
  type Constraint,
  type ConstructedType,
  isConstructed,
  resolve,
  type Scheme,
  tupleSize,
  type Type,
} from './type.js';

/** How many parts of one type are printed before the rest becomes `…`. */
export const printedParts = { inMessage: 60, inEditor: 400 } as const;

const deepestCut = 8;

/** What needs brackets: nothing, a function type, or any type with arguments. */
type Position = 'free' | 'parameter' | 'argument';

export function printScheme({ parameters, context, type }: Scheme, limit: number = printedParts.inEditor): string {
  return new TypePrinter([type], limit, parameters).printQualified(context, type);
}

/** Prints types that are shown together: a variable has one name in all of them, and no two things share a name. */
export class TypePrinter {
  private readonly names = new Map<Type | number, string>();
  private readonly takenNames: Set<string>;
  private readonly idsByShortName = new Map<string, Set<string>>();
  private readonly appliedVariables = new Set<Type | number>();
  private remaining = 0;
  private depthLeft = 0;

  constructor(
    types: readonly Type[],
    private readonly limit: number = printedParts.inMessage,
    parameters: readonly string[] = [],
  ) {
    this.takenNames = new Set(parameters);
    parameters.forEach((name, index) => name && this.names.set(index, name));
    for (const type of types) forEachPart(type, (part) => this.survey(part));
  }

  print(type: Type): string {
    return this.printWithin(type, 'free');
  }

  printConstraint(constraint: Constraint): string {
    return `${shortName(constraint.class)} ${this.printWithin(constraint.type, 'argument')}`;
  }

  printQualified(context: readonly Constraint[], type: Type): string {
    const body = this.print(type);
    const constraints = context.slice(0, this.limit).map((constraint) => this.printConstraint(constraint));
    if (context.length > this.limit) constraints.push('…');
    if (constraints.length === 0) return body;
    return `${constraints.length === 1 ? constraints[0] : `(${constraints.join(', ')})`} => ${body}`;
  }

  private survey(part: Type): void {
    if (part.kind === 'rigid' && !this.names.has(part)) {
      let name = part.name;
      for (let suffix = 1; this.takenNames.has(name); suffix++) name = part.name + suffix;
      this.takenNames.add(name);
      this.names.set(part, name);
    }
    if (part.kind === 'application') this.appliedVariables.add(identityOf(resolve(part.callee)));
    if (part.kind !== 'constructor') return;
    for (const id of part.synonym ? [part.name, part.synonym.name] : [part.name]) {
      this.idsByShortName.set(shortName(id), (this.idsByShortName.get(shortName(id)) ?? new Set<string>()).add(id));
    }
  }

  /** A type with too many parts loses its innermost ones first, so that its outline stays. */
  private printWithin(type: Type, position: Position): string {
    for (let depth = Infinity; ; depth = Math.min(depth - 1, deepestCut)) {
      [this.remaining, this.depthLeft] = [this.limit, depth];
      const text = this.printAt(type, position);
      if (this.remaining >= 0 || depth === 2) return text;
    }
  }

  private printInner(type: Type, position: Position): string {
    this.depthLeft--;
    const text = this.printAt(type, position);
    this.depthLeft++;
    return text;
  }

  private printAt(given: Type, position: Position): string {
    const type = resolve(given);
    if (this.remaining-- <= 0 || (this.depthLeft <= 0 && type.kind === 'constructor' && type.args.length > 0))
      return '…';
    switch (type.kind) {
      case 'unknown':
        return '_';
      case 'rigid':
        return this.names.get(type) ?? type.name;
      case 'variable':
      case 'parameter':
        return this.nameOf(identityOf(type));
      case 'application':
        return this.printApplied(this.printAt(type.callee, 'parameter'), [type.argument], position);
      case 'constructor':
        return this.printConstructed(type, position);
    }
  }

  private printConstructed(type: ConstructedType, position: Position): string {
    const { name, args } = type.synonym ?? type;
    if (name === arrow && args.length === 2) {
      const text = `${this.printInner(args[0], 'parameter')} -> ${this.printAt(args[1], 'free')}`;
      return position === 'free' ? text : `(${text})`;
    }
    if (name === '[]' && args.length === 1) {
      return isConstructed(args[0], charType.name) ? 'String' : `[${this.printInner(args[0], 'free')}]`;
    }
    if (tupleSize(name) === args.length) return `(${this.printAll(args, 'free').join(', ')})`;
    const clashes = (this.idsByShortName.get(shortName(name))?.size ?? 0) > 1;
    return this.printApplied(clashes ? name : shortName(name), args, position);
  }

  private printApplied(head: string, args: readonly Type[], position: Position): string {
    const text = [head, ...this.printAll(args, 'argument')].join(' ');
    return position === 'argument' && args.length > 0 ? `(${text})` : text;
  }

  private printAll(types: readonly Type[], position: Position): string[] {
    const texts: string[] = [];
    for (const type of types) {
      texts.push(this.printInner(type, position));
      if (this.remaining < 0 && texts.at(-1) === '…') break;
    }
    return texts;
  }

  private nameOf(variable: Type | number): string {
    let name = this.names.get(variable);
    const letters = this.appliedVariables.has(variable) ? 'mfgh' : 'abcdeijklnopqrstuvwxyz';
    for (let count = 0; name === undefined; count++) {
      const candidate = letters[count % letters.length] + (Math.floor(count / letters.length) || '');
      if (!this.takenNames.has(candidate)) name = candidate;
    }
    this.takenNames.add(name);
    this.names.set(variable, name);
    return name;
  }
}

function identityOf(type: Type): Type | number {
  return type.kind === 'parameter' ? type.index : type;
}
