/** The routines of the functions that the library declares `external`. */
import type { Host } from '../evaluation/outcome.js';
import { call, FAIL, match, value, type Code } from '../link/code.js';
import type { Linker } from '../link/linker.js';
import { nativeRoutine, Use, type NativeCode, type Routine } from '../link/routine.js';
import { conditional } from '../link/stock.js';
import { primitiveArities, type PrimitiveName } from '../program/primitives.js';
import { TRUE, truth } from '../runtime/basic-data.js';
import type { Machine } from '../runtime/machine.js';
import { ErrorKind } from '../runtime/supervisor.js';
import { Float, makeCell, type Closure, type Result, type Value } from '../runtime/values.js';
import { allValues, hasHead, moreValues } from '../search/encapsulation.js';
import type { Remainder } from '../search/inner-search.js';
import { normalForm } from '../search/normal-form.js';
import { isSpeculative } from '../search/speculation.js';
import { forceBeside } from '../search/threads.js';
import { floatOperators } from './floats.js';
import { integerOperators } from './integers.js';
import { actions } from './io-actions.js';
import type { Operator } from './operator.js';
import { readText } from './text.js';
import { unify } from './unification.js';

const operators = new Map<string, Operator>([
  ...Object.entries(integerOperators),
  ...Object.entries(floatOperators).map(([name, operator]) => [name, { ...operator, takesFloats: true }] as const),
]);

export class Primitives {
  /** Whether the program uses one that shows the order of evaluation, or tells failure from divergence. */
  showsOrder = false;
  readonly bindingEquality: Routine;
  private readonly machine: Machine;
  private readonly moreValues: Routine;

  constructor(private readonly linker: Linker, private readonly host: Host) {
    const machine = this.machine = linker.machine;
    this.moreValues = nativeRoutine('…', 1, remainder => moreValues(machine, remainder as Remainder));
    this.bindingEquality = nativeRoutine('==', 2, (left, right) =>
      typeof left === 'object' || typeof right === 'object' ? unify(machine, left, right, 'test') : truth(left === right));
    this.bindingEquality.firstDemand = 0;
  }

  routine(name: string): Routine {
    const arity = primitiveArities[name as PrimitiveName];
    const code = this.native(name);
    if (code === undefined) return this.linker.stock.define(name, arity, args => this.body(name, args));
    const routine = nativeRoutine(name, arity, code);
    if (name === 'primTrace') routine.uses = [Use.strict, Use.tail];
    return routine;
  }

  /** For a primitive that starts an encapsulated search, the routine that takes the call to make in it. */
  search(name: string): Routine | undefined {
    if (!/^(findall|prim(Set|All)Values|primHasValue)$/.test(name)) return undefined;
    const { machine } = this;
    this.showsOrder = true;
    return nativeRoutine(name === 'primHasValue' ? '<applies>' : 'findall', 1, suspended => {
      const { procedure, args } = suspended as Closure;
      const begin = (): Value => makeCell(machine.epoch, procedure, args);
      return name === 'primHasValue' ? hasHead(machine, begin) : allValues(machine, begin, name === 'primAllValues', this.moreValues);
    });
  }

  private body(name: string, args: Code[]): Code {
    const operator = operators.get(name);
    if (operator !== undefined) return { kind: 'primitive', operator, args };
    const info = actions.get(name);
    if (info !== undefined) return { kind: 'construct', info, args };
    if (name === 'failed') return FAIL;
    if (name === '&') {
      const both = nativeRoutine(name, 2, (left, right) => conjoin(this.machine, left, right));
      return call(both, args.map(arg => conditional(true, arg, value(TRUE), FAIL)));
    }
    if (name === 'seq') return match(args[0], 'accepted', [], args[1]);
    if (name === 'ensureNotFree') return match(args[0], { waitsIn: name }, [], args[0]);
    const search = this.search(name);
    if (search === undefined) throw new Error(`There is no primitive ${name}.`);
    return call(search, [{ kind: 'partial', routine: this.linker.stock.define('…', 1, ([argument]) => argument), args }]);
  }

  private native(name: string): NativeCode | undefined {
    const { machine } = this;
    switch (name) {
      case '=:=':
        return (left, right) => unify(machine, left, right, 'strict');
      case '=:<=':
        return (left, right) => unify(machine, left, right, 'pattern');
      case 'primNormalForm':
        return value => normalForm(machine, value);
      case 'primGroundNormalForm':
        return value => normalForm(machine, value, 'groundNormalForm');
      case 'primReadFloat':
        return string => readText(machine, string, 'read', text => new Float(Number(text)));
      case 'error':
        return string => readText(machine, string, name, message => machine.supervisor.raise(ErrorKind.user, message));
      case 'primTrace':
        this.showsOrder = true;
        return (string, result) => readText(machine, string, 'trace', text => {
          if (isSpeculative(machine)) return machine.supervisor.endSpeculation();
          this.host.debug(`${text}\n`);
          return machine.force(result);
        });
      default:
        return undefined;
    }
  }
}

/** Each side is `True` or fails, so either can end the branch while the other waits. */
function conjoin(machine: Machine, left: Value, right: Value): Result {
  if (--machine.fuel < 0) return machine.control(() => conjoin(machine, left, right));
  return machine.andThen(forceBeside(machine, left, right), () => machine.force(right));
}
