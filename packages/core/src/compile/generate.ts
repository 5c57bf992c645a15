/**
 * Turns simplified code into a JavaScript function. Wherever it may have to unwind, the rest of it is compiled a second
 * time, as a frame's `resume`, but only if such a frame is ever run.
 */
import { freeLocals, local, newLocal, type Code, type Local, type Match } from '../link/code.js';
import type { NativeCode, Routine } from '../link/routine.js';
import { FALSE, TRUE } from '../runtime/basic-data.js';
import type { Machine } from '../runtime/machine.js';
import { Frame, type Resume } from '../runtime/state.js';
import { Constructor, DONE, Float, type Result, type Value } from '../runtime/values.js';
import { demandOnce } from '../search/narrowing.js';
import { isExhaustive } from './demand.js';
import { ExpressionWriter, nameOf, pack, unpacked } from './expressions.js';
import { isNeverVariable } from './simplify.js';

/** Makes the statement that gives a result. */
type Exit = (result: string) => string;

const returns: Exit = result => `return ${result};`;

/** V8 shares type feedback between functions of the same source, so each gets a number. */
let generated = 0;

export function generate(machine: Machine, routine: Routine, body: Code): NativeCode {
  const writer = new FunctionWriter(machine, routine, true);
  const params = routine.params.map(nameOf);
  const postpone = `if(--m.fuel<0)return m.capture(${writer.constant(callLater)},${writer.constant(routine)},[${params}]);`;
  const statements = writer.evaluate(body, returns);
  return writer.finish(params, `for(;;){${postpone}${writer.declarations()}${statements}}`) as NativeCode;
}

class FunctionWriter extends ExpressionWriter {
  private labels = 0;

  /** `loops`: whether a tail call of the routine itself can jump to the start. */
  constructor(private readonly machine: Machine, private readonly routine: Routine, private readonly loops: boolean) {
    super();
  }

  declarations(): string {
    return this.variables.size === 0 ? '' : `let ${[...this.variables]};`;
  }

  finish(params: readonly string[], body: string): unknown {
    const constants = [...this.constants.values()].map((name, index) => `,${name}=k[${index}]`).join('');
    const source = `"use strict";const m=machine${constants};return(function f${++generated}(${params}){${body}})`;
    return new Function('machine', 'k', source)(this.machine, [...this.constants.keys()]);
  }

  /** Statements that evaluate the code to head normal form and end in `exit`. */
  evaluate(code: Code, exit: Exit): string {
    switch (code.kind) {
      case 'match':
        return this.match(code, exit);
      case 'let':
        return `${this.bindings(code)};${this.evaluate(code.body, exit)}`;
      case 'call':
        if (exit !== returns || !this.loops || code.routine !== this.routine) break;
        return this.jump(code.args);
    }
    return exit(this.result(code));
  }

  private result(code: Code): string {
    switch (code.kind) {
      case 'call':
        return `${this.constant(code.routine)}.code(${this.buildAll(code.args)})`;
      case 'choice':
        return `m.choose(${code.args.map(arg => `new ${this.constant(Frame)}(${this.frame(arg)})`)})`;
      case 'fail':
        return 'm.fail()';
      case 'local':
      case 'constant':
      case 'list':
        return isNeverVariable(code) || code.kind === 'list' && code.args.length > 1 ? this.build(code) : `m.force(${this.build(code)})`;
      default:
        return this.build(code);
    }
  }

  private jump(args: readonly Code[]): string {
    const temporaries = args.map(() => this.temporary());
    const computed = args.map((arg, index) => `${temporaries[index]}=${this.build(arg)};`);
    const assigned = this.routine.params.map((param, index) => `${nameOf(param)}=${temporaries[index]};`);
    return `${computed.join('')}${assigned.join('')}continue;`;
  }

  private match(code: Match, exit: Exit): string {
    const { subject, cases } = code;
    const binder = this.declare(code.binder);
    if (subject.kind === 'primitive' && subject.operator.comparison !== undefined && cases.length > 0) {
      const branch = (isTrue: boolean): string =>
        this.evaluate(cases.find(({ head }) => (head === TRUE.info) === isTrue)?.body ?? code.otherwise, exit);
      const test = this.buildAll(subject.args).join(subject.operator.comparison);
      return `if(${test}){${binder}=${this.constant(TRUE)};${branch(true)}}else{${binder}=${this.constant(FALSE)};${branch(false)}}`;
    }
    return `${this.subject(code, binder, exit)}${this.dispatch(code, binder, exit)}`;
  }

  private subject(code: Match, binder: string, exit: Exit): string {
    const { subject, variable, cases } = code;
    if (subject.kind === 'value' || subject.kind === 'local' && subject.evaluated) return `${binder}=${this.build(subject)};`;
    const given = newLocal();
    const unwind = `if(${binder}===void 0)${exit(`m.capture(${this.frame({ ...code, subject: local(given) }, given)})`)}`;
    const demand = variable === 'accepted' ? `m.force(${binder})` : `${this.constant(demandOnce)}(m,${binder},${
      this.constant(variable === 'narrowed' ? cases.map(each => each.head) : variable.waitsIn)})`;
    const isCell = cellTest(code, binder);
    if (subject.kind === 'local') {
      const peek = `${binder}.status!==${this.constant(DONE)}||(${binder}=${binder}.value,${isCell})`;
      return `${binder}=${this.build(subject)};if(${isCell}&&(${peek})){${binder}=${demand};${unwind}}`;
    }
    const label = `block${this.labels++}`;
    const computed = `${label}:{${this.evaluate(subject, result => `{${binder}=${result};break ${label};}`)}}`;
    return computed + (isNeverVariable(subject) || variable === 'accepted' ? '' : `if(${binder}!==void 0&&${isCell})${binder}=${demand};`) + unwind;
  }

  private dispatch(code: Match, binder: string, exit: Exit): string {
    const { cases } = code;
    if (cases.length === 0) return this.evaluate(code.otherwise, exit);
    const branches = cases.map(({ head, fields, body }, position) => {
      const loads = fields.map((field, index) => `${this.declare(field)}=${unpacked(binder, index, fields.length)};`);
      const key = head instanceof Constructor ? head.index : this.constant(head instanceof Float ? head.value : head);
      const label = isExhaustive(code) && position === cases.length - 1 ? 'default' : `case ${key}`;
      return `${label}:{${loads.join('')}${this.evaluate(body, exit)}}`;
    });
    if (!isExhaustive(code)) branches.push(`default:{${this.evaluate(code.otherwise, exit)}}`);
    const [{ head }] = cases;
    return `switch(${binder}${head instanceof Constructor ? '.info.index' : head instanceof Float ? '.value' : ''}){${branches.join('')}}`;
  }

  /** The arguments of a frame that evaluates the code, with `given` as the value that it gets. */
  private frame(code: Code, given = newLocal()): string {
    const live = freeLocals(code).filter(name => name !== given);
    const point: { resume: Resume } = {
      resume: (machine, frame, value) => {
        if (point.resume === stub) point.resume = compileResume(machine, this.routine, code, live, given);
        return point.resume(machine, frame, value);
      },
    };
    const stub = point.resume;
    return `${this.constant(point)}.resume,${pack(live.map(nameOf))}`;
  }
}

/** These tests are quick before V8 has optimised the code, too, which `instanceof` is not. */
function cellTest({ cases, variable }: Match, name: string): string {
  const head = cases[0]?.head;
  if (head instanceof Constructor) return `${name}.info===void 0`;
  const isUnboxed = head === undefined ? typeof variable === 'object' && variable.isUnboxed : typeof head !== 'object';
  return isUnboxed ? `typeof ${name}==="object"` : `${name}.status!==void 0`;
}

function compileResume(machine: Machine, routine: Routine, code: Code, live: readonly Local[], given: Local): Resume {
  const writer = new FunctionWriter(machine, routine, false);
  const loads = live.map((name, index) => `${writer.declare(name)}=${unpacked('frame', index, live.length)};`);
  const statements = writer.evaluate(code, returns);
  return writer.finish(['_', 'frame', nameOf(given)], writer.declarations() + loads.join('') + statements) as Resume;
}

function callLater(_machine: Machine, frame: Frame<Routine, Value[]>): Result {
  return frame.a.code(...frame.b);
}
