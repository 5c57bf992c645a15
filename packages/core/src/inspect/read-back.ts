/** Turns the machine's graph, as it stands, into terms. It evaluates nothing. */
import { showFloat } from '../builtins/floats.js';
import { ioConstructors } from '../builtins/io-actions.js';
import type { Type } from '../program/program.js';
import { CONS, NIL } from '../runtime/basic-data.js';
import type { Machine } from '../runtime/machine.js';
import type { CallView } from '../runtime/observer.js';
import {
  argumentsOf, BUSY, Cell, Closure, Data, fieldsOf, Float, hasFailed, isVariable, type Value,
} from '../runtime/values.js';
import { VariableNames } from '../runtime/variable-names.js';
import type { Term, TermKind } from '../terms/index.js';

export interface ReadOptions {
  readonly names?: VariableNames;
  /** With a limit, so many nodes are read, breadth first, and the rest is elided. */
  readonly maxNodes?: number;
  readonly elidesCalls?: boolean;
  /** What calls that are under evaluation have been rewritten to. */
  readonly rewritten?: ReadonlyMap<Cell, Value | undefined>;
  /** Variables to read as if they were bound. */
  readonly bindings?: ReadonlyMap<Cell, Value>;
}

/** An argument of a term that is still to be read. */
interface Slot {
  readonly args: Term[];
  readonly index: number;
  readonly value: Value;
  readonly type: Type | undefined;
}

/** Larger numbers seldom repeat, so remembering their terms would cost more than it saves. */
const MOST_SHARED = 1024;
const NO_ARGUMENTS: Term[] = [];
const ELIDED = leaf('elided', '');

export class Reader {
  private readonly terms = new Map<Value, Term>();
  private readonly names: VariableNames;
  private readonly slots: Slot[] = [];
  private nodes = 0;

  constructor(private readonly machine: Machine, private readonly options: ReadOptions = {}) {
    this.names = options.names ?? new VariableNames();
  }

  /** The type only serves to tell `""` from `[]`. */
  read(value: Value, type?: Type): Term {
    return this.complete(this.node(value, type));
  }

  readCall({ procedure: { label, shown }, args }: CallView): Term {
    return this.complete(this.compound('function', label, args.slice(args.length - (shown.end - shown.start))));
  }

  /** The term of a node that has been read. */
  termOf(value: Value): Term | undefined {
    return this.terms.get(this.resolve(value));
  }

  private complete(root: Term): Term {
    const { slots } = this;
    const isBreadthFirst = this.options.maxNodes !== undefined;
    for (let next = 0; next < slots.length;) {
      const { args, index, value, type } = isBreadthFirst ? slots[next++] : slots.pop()!;
      args[index] = this.node(value, type);
    }
    slots.length = 0;
    return root;
  }

  private resolve(start: Value): Value {
    const { machine, options: { rewritten, bindings } } = this;
    const { version, outerVersion } = machine;
    let value = machine.follow(start);
    // A call may have been rewritten to itself.
    for (let hops = 0; hops < 10_000 && value instanceof Cell; hops++) {
      const next = value.status === BUSY ? rewritten?.get(value) : bindings?.get(value);
      if (next === undefined) break;
      value = machine.follow(next);
    }
    machine.version = version;
    machine.outerVersion = outerVersion;
    return value;
  }

  private node(start: Value, type: Type | undefined): Term {
    const value = this.resolve(start);
    if (value === NIL) return leaf('constructor', isString(type) ? '""' : '[]');
    if (typeof value === 'number' && value > MOST_SHARED) return leaf('number', String(value));
    const known = this.terms.get(value);
    if (known !== undefined) return known;
    const term = this.newNode(value, type);
    this.terms.set(value, term);
    return term;
  }

  private newNode(value: Value, type: Type | undefined): Term {
    if (typeof value !== 'object') return leaf(typeof value === 'string' ? 'character' : 'number', String(value));
    if (value instanceof Float) return leaf('number', showFloat(value.value));
    if (isVariable(value)) return leaf('variable', this.names.of(value));
    if (value instanceof Data && value.info.siblings === ioConstructors) return leaf('function', '<action>');
    if (value instanceof Data && value.info.arity === 0) return leaf('constructor', value.info.label);
    if (++this.nodes > (this.options.maxNodes ?? Infinity)) return ELIDED;
    if (value instanceof Data) return this.data(value, type);
    if (hasFailed(value)) return leaf('function', 'failed');
    if (!(value instanceof Cell || value instanceof Closure)) return ELIDED;
    const { label, shown, keepsCall } = (value as Cell | Closure).procedure!;
    const isHidden = value instanceof Cell && (this.options.elidesCalls || value.status === BUSY && !keepsCall);
    return isHidden || label === '…' ? ELIDED : this.compound('function', label, argumentsOf(value).slice(shown.start, shown.end));
  }

  private data(value: Data, type: Type | undefined): Term {
    const { label, fieldTypes } = value.info;
    const parameters = type?.kind === 'type' ? type.args : [];
    const types = value.info === CONS ? [parameters[0], type] : fieldTypes.map(each => substitute(each, parameters));
    return this.compound('constructor', label, fieldsOf(value), types);
  }

  private compound(
    kind: TermKind, name: string, values: readonly Value[], types: readonly (Type | undefined)[] = [],
  ): Term {
    const args = values.map(() => ELIDED);
    const isBreadthFirst = this.options.maxNodes !== undefined;
    for (let count = 0; count < values.length; count++) {
      const index = isBreadthFirst ? count : values.length - 1 - count;
      this.slots.push({ args, index, value: values[index], type: types[index] });
    }
    return { kind, name, args };
  }
}

function leaf(kind: TermKind, name: string): Term {
  return { kind, name, args: NO_ARGUMENTS };
}

function isString(type: Type | undefined): boolean {
  return type?.kind === 'type' && type.args[0]?.kind === 'type' && type.args[0].name === 'Prelude.Char';
}

function substitute(type: Type, parameters: readonly Type[]): Type {
  if (type.kind === 'parameter') return parameters[type.index] ?? { kind: 'unknown' };
  return type.kind === 'type' && type.args.length > 0 ? { ...type, args: type.args.map(each => substitute(each, parameters)) } : type;
}
