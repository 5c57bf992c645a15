/** The nodes of the graph that the machine rewrites. */
import type { Origin, Type } from '../program/program.js';

/** An `Int` is a number while it is a safe integer, and a bigint beyond. A `Char` is a string of one code point. */
export type Value = number | bigint | string | Float | Data | Closure | Cell | Opaque;

/** A head normal form, or undefined while the JavaScript stack unwinds; see `Machine`. */
export type Result = Value | undefined;

/** An unused field holds undefined, or the mark of a traversal. Of more than three, the third holds the rest. */
export type Field = Value | Value[] | undefined;

export class Float {
  constructor(readonly value: number) {}
}

export class Constructor {
  /** The one node of a constructor without fields. */
  readonly constant: Data = new Data(this, undefined, undefined, undefined);
  readonly arity: number;
  /** Its position among its siblings. */
  readonly index: number;

  /** `siblings` is all the constructors of the type; this one adds itself. */
  constructor(readonly label: string, readonly fieldTypes: readonly Type[], readonly siblings: Constructor[]) {
    this.arity = fieldTypes.length;
    this.index = siblings.push(this) - 1;
  }
}

export class Data {
  constructor(readonly info: Constructor, public a: Field, public b: Field, public c: Field) {}
}

/** A procedure that still lacks some arguments. */
export class Closure {
  constructor(readonly procedure: Procedure, readonly args: readonly Value[]) {}
}

/** The evaluator's own records, which travel as hidden arguments. */
export class Opaque {
  declare readonly isOpaque: true;
}

/** The first argument of a function whose recursion has assumptions. It is never compared. */
export class Ancestry extends Opaque {
  declare readonly isAncestry: true;
}

/** The ancestry of a call from outside its recursion group. */
export const NO_PARENT = new Ancestry();

/** Stands for the search that makes the choices of a cell: the goal's, or an encapsulated one. */
export class Level {
  /** Each level has its own cells for constants, so that a constant that fails does so where it is used. */
  constants: Map<Procedure, Cell> | undefined = undefined;
}

/**
 * A stretch of evaluation in which no state was saved. No other branch can see a cell of the current epoch, so it
 * changes without a trail entry. An epoch without a level is not one, but a status of a cell.
 */
export class Epoch {
  /**
   * `isTrailed` marks the status of cells that have their value in the current branch only. `failedIn` marks that of
   * cells of this level which were evaluated only to be compared, and have no value.
   */
  constructor(readonly level: Level | undefined, readonly isTrailed = false, readonly failedIn?: Level) {}
}

/** The cell has its value in every branch that can see it. */
export const DONE = new Epoch(undefined);
/** The cell is being evaluated. */
export const BUSY = new Epoch(undefined);

/** A call that is evaluated at most once or, without a procedure, a free variable. */
export class Cell {
  value: Value | undefined = undefined;

  /** Until it is evaluated or bound, `status` is the epoch in which it was made. */
  constructor(
    public status: Epoch,
    readonly procedure: Procedure | undefined,
    public a: Field,
    public b: Field,
    public c: Field,
  ) {}
}

/** A function of the linked program, as the machine knows it. */
export interface Procedure {
  readonly label: string;
  readonly arity: number;
  readonly origin: Origin | undefined;
  /** Which of the arguments the user wrote; the others are variables that a local function captures, and the like. */
  readonly shown: { start: number; end: number };
  /** Whether a call may make a choice or a free variable. */
  readonly chooses: boolean;
  /** Whether it may return before its recursive call is evaluated, as `map` does. */
  readonly producer: boolean;
  /** Whether a cell keeps its arguments once it is evaluated, so that it can be compared as a call. */
  readonly keepsCall: boolean;
  /** Whether each branch must unfold a call for itself, since another may make it one with an earlier call. */
  readonly isUnshared: boolean;
  code: (...args: Value[]) => Result;
  /** `code`, for arguments as a cell holds them. */
  enter: (a: Field, b: Field, c: Field) => Result;
}

export function makeData(info: Constructor, fields: readonly Value[]): Data {
  if (fields.length === 0) return info.constant;
  return new Data(info, fields[0], fields[1], fields.length > 3 ? fields.slice(2) : fields[2]);
}

export function makeCell(epoch: Epoch, procedure: Procedure, args: readonly Value[]): Cell {
  return new Cell(epoch, procedure, args[0], args[1], args.length > 3 ? args.slice(2) : args[2]);
}

export function makeVariable(epoch: Epoch): Cell {
  return new Cell(epoch, undefined, undefined, undefined, undefined);
}

export function fieldAt(data: Data, index: number): Value {
  if (index < 2) return (index === 0 ? data.a : data.b) as Value;
  return data.info.arity > 3 ? (data.c as Value[])[index - 2] : data.c as Value;
}

export function fieldsOf(data: Data): Value[] {
  return unpack(data, data.info.arity);
}

/** The arguments of a call that still has them. */
export function argumentsOf(call: Cell | Closure): readonly Value[] {
  return call instanceof Cell ? unpack(call, call.procedure!.arity) : call.args;
}

export function hasValue(cell: Cell): boolean {
  return cell.status === DONE || cell.status.isTrailed;
}

/** The parts of a head normal form. */
export function childrenOf(value: Value): readonly Value[] {
  if (value instanceof Data) return fieldsOf(value);
  return value instanceof Closure ? value.args : [];
}

export function hasFailed(value: Value): boolean {
  return value instanceof Cell && value.status.failedIn !== undefined;
}

/** Takes a value that has been followed or forced. */
export function isVariable(value: Value): value is Cell & { procedure: undefined } {
  return value instanceof Cell && value.procedure === undefined;
}

/** Whether it is a call that can still be evaluated. */
export function isPending(value: Value): value is Cell & { procedure: Procedure } {
  return value instanceof Cell && value.procedure !== undefined && value.status.level !== undefined;
}

/** Whether two head normal forms, neither a variable, have the same symbol at the root. */
export function haveSameRoot(left: Value, right: Value): boolean {
  if (left instanceof Data) return right instanceof Data && left.info === right.info;
  if (left instanceof Float) return right instanceof Float && left.value === right.value;
  if (left instanceof Closure) {
    return right instanceof Closure && left.procedure === right.procedure && left.args.length === right.args.length;
  }
  return left === right;
}

function unpack({ a, b, c }: Data | Cell, count: number): Value[] {
  if (count > 3) return [a as Value, b as Value, ...(c as Value[])];
  return (count === 3 ? [a, b, c] : count === 2 ? [a, b] : count === 1 ? [a] : []) as Value[];
}
