/** JavaScript expressions that build values. No text of the user's gets into the source: it all goes in `constants`. */
import { walk, type Call, type Code, type Let, type Local } from '../link/code.js';
import type { Routine } from '../link/routine.js';
import { CONS, makeList } from '../runtime/basic-data.js';
import type { Machine } from '../runtime/machine.js';
import { Cell, Closure, Data, DONE, Epoch, makeCell, makeVariable, type Value } from '../runtime/values.js';

/** V8 shares type feedback between functions of the same source, so each gets a number. */
let generated = 0;

export abstract class ExpressionWriter {
  /** What the generated names `k0`, `k1`, … stand for. */
  private readonly constants = new Map<unknown, string>();
  private readonly variables = new Set<string>();

  constructor(private readonly machine: Machine, protected readonly routine: Routine) {}

  /** Makes the function. In its body, `m` is the machine and `self` the function. */
  finish(params: readonly string[], body: string): unknown {
    const constants = [...this.constants.values()].map((name, index) => `,${name}=k[${index}]`).join('');
    const source = `"use strict";const m=machine${constants};return(function self(${params}){${body}})//${++generated}`;
    return new Function('machine', 'k', source)(this.machine, [...this.constants.keys()]);
  }

  declarations(): string {
    return this.variables.size === 0 ? '' : `let ${[...this.variables]};`;
  }

  constant(content: unknown): string {
    if (typeof content === 'number') return `(${content})`;
    if (!this.constants.has(content)) this.constants.set(content, `k${this.constants.size}`);
    return this.constants.get(content)!;
  }

  declare(name: Local | string): string {
    const variable = typeof name === 'number' ? nameOf(name) : name;
    this.variables.add(variable);
    return variable;
  }

  temporary(): string {
    return this.declare(`t${this.variables.size}`);
  }

  /** Evaluates nothing. */
  build(code: Code): string {
    switch (code.kind) {
      case 'local':
        return nameOf(code.local);
      case 'value':
        return this.constant(code.value);
      case 'constant':
        return `${this.constant(constantCell)}(m,${this.constant(code.routine)})`;
      case 'free':
        return `${this.constant(makeVariable)}(m.epoch)`;
      case 'construct':
        return `new ${this.constant(Data)}(${this.constant(code.info)},${pack(this.fields(code.args))})`;
      case 'list': {
        const items = this.fields(code.args);
        const tail = items.pop();
        if (items.length > 3) return `${this.constant(makeList)}([${items}],${tail})`;
        return items.reduceRight((rest, item) => `new ${this.constant(Data)}(${this.constant(CONS)},${item},${rest},void 0)`, tail!);
      }
      case 'call':
        return this.cell(code);
      case 'partial':
        if (code.args.length === 0) return this.constant(new Closure(code.routine, []));
        return `new ${this.constant(Closure)}(${this.constant(code.routine)},[${this.buildAll(code.args)}])`;
      case 'eager':
        return this.eager(...code.args);
      case 'let':
        return `(${this.bindings(code)},${this.build(code.body)})`;
      case 'primitive':
        return `${this.constant(code.operator.apply)}(${this.buildAll(code.args)},m)`;
      default:
        throw new Error(`A ${code.kind} cannot be built.`);
    }
  }

  buildAll(codes: readonly Code[]): string[] {
    return codes.map(code => this.build(code));
  }

  /** A recursive binding starts as a free variable, which is then bound. */
  bindings({ locals, values, recursive }: Let): string {
    const names = locals.map(name => this.declare(name));
    if (!recursive) return `${names[0]}=${this.build(values[0])}`;
    return [
      ...names.map(name => `${name}=${this.build({ kind: 'free' })}`),
      ...names.map((name, index) => `${name}.value=${this.build(values[index])}`),
      ...names.map(name => `${name}.status=${this.constant(DONE)}`),
    ].join();
  }

  /** What to build for a call of the routine itself under a constructor, if not a cell. */
  protected abstract recursion(args: readonly string[]): string | undefined;

  protected cell({ routine, args }: Call, built = this.buildAll(args)): string {
    return `new ${this.constant(Cell)}(m.epoch,${this.constant(routine)},${pack(built)})`;
  }

  private fields(codes: readonly Code[]): string[] {
    return codes.map(code => {
      if (code.kind !== 'call' || code.routine !== this.routine) return this.build(code);
      const args = this.buildAll(code.args);
      return this.recursion(args) ?? this.cell(code, args);
    });
  }

  private eager(arithmetic: Code, fallback: Code): string {
    const numbers = new Map<Local, string>();
    const divisors = new Set<Local>();
    walk(arithmetic, code => {
      if (code.kind === 'local' && !numbers.has(code.local)) numbers.set(code.local, this.temporary());
      if (code.kind !== 'primitive' || code.operator.eagerness !== 'division') return;
      if (code.args[1].kind === 'local') divisors.add(code.args[1].local);
    });
    const tests = [...numbers].map(([name, number]) => {
      const source = nameOf(name);
      const isNumber = `(typeof(${number}=${source})==="number"||${source}.status===${this.constant(DONE)}&&typeof(${number}=${source}.value)==="number")`;
      return divisors.has(name) ? `${isNumber}&&${number}!==0` : isNumber;
    });
    const compute = (code: Code): string => code.kind === 'primitive'
      ? `${this.constant(code.operator.apply)}(${code.args.map(compute)},m)`
      : code.kind === 'local' ? numbers.get(code.local)! : this.build(code);
    return `(${tests.join('&&') || 'true'}?${compute(arithmetic)}:${this.build(fallback)})`;
  }
}

export function nameOf(name: Local): string {
  return `v${name}`;
}

/** Three fields, as cells, constructors and frames hold them. */
export function pack(items: readonly string[]): string {
  if (items.length > 3) return `${items[0]},${items[1]},[${items.slice(2)}]`;
  return [0, 1, 2].map(index => items[index] ?? 'void 0').join();
}

/** The field that `pack` put the item in. */
export function unpacked(holder: string, index: number, count: number): string {
  return index < 2 || count === 3 ? `${holder}.${'abc'[index]}` : `${holder}.c[${index - 2}]`;
}

function constantCell({ search: { level } }: Machine, routine: Routine): Value {
  const constants = level.constants ??= new Map();
  if (!constants.has(routine)) constants.set(routine, makeCell(new Epoch(level), routine, []));
  return constants.get(routine)!;
}
