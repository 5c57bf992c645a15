/**
 * Turns simplified code into a JavaScript function. Wherever it may have to unwind, the rest of it is compiled a second
 * time, as a frame's `resume`, but only if such a frame is ever run.
 */
import { freeLocals, local, newLocal, type Call, type Code, type Local, type Match } from '../link/code.js';
import type { NativeCode, Routine } from '../link/routine.js';
import type { Machine } from '../runtime/machine.js';
import { Frame, type Resume } from '../runtime/state.js';
import type { Result, Value } from '../runtime/values.js';
import { demandOnce } from '../search/narrowing.js';
import { nameOf, pack, unpacked } from './expressions.js';
import { isNeverVariable } from './simplify.js';
import { returns, StatementWriter, type Exit } from './statements.js';
import { unrolledCode } from './unroll.js';

/** How many recursive calls under constructors are made at once, where that is cheap. */
const UNROLLED_CALLS = 16;
/** What they cost. Without that, too much would be allocated between two ticks. */
const UNROLLING_FUEL = 4;

export function generate(machine: Machine, routine: Routine, body: Code): NativeCode {
  routine.unrolled = unrolledCode(machine, routine, body);
  const writer = new FunctionWriter(machine, routine, true);
  const params = routine.params.map(nameOf);
  const postpone = `if(--m.fuel<0)return m.capture(${writer.constant(callLater)},${writer.constant(routine)},[${params}]);`;
  const statements = writer.evaluate(body, returns);
  return writer.finish(params, `for(;;){${postpone}${writer.declarations()}${statements}}`) as NativeCode;
}

class FunctionWriter extends StatementWriter {
  /** `loops`: whether a tail call of the routine itself can jump to the start. */
  constructor(machine: Machine, routine: Routine, private readonly loops: boolean) {
    super(machine, routine);
  }

  protected override recursion(args: readonly string[]): string | undefined {
    const { unrolled } = this.routine;
    return unrolled && `(m.fuel-=${UNROLLING_FUEL},${this.constant(unrolled)}(${UNROLLED_CALLS},${args}))`;
  }

  protected override conclude(code: Code, exit: Exit): string {
    switch (code.kind) {
      case 'call':
        return exit === returns && this.loops ? this.tailCall(code) : exit(this.call(code));
      case 'choice':
        return exit(`m.choose(${code.args.map(arg => `new ${this.constant(Frame)}(${this.frame(arg)})`)})`);
      case 'fail':
        return exit('m.fail()');
      default:
        return exit(isNeverVariable(code) || code.kind === 'free' ? this.build(code) : `m.force(${this.build(code)})`);
    }
  }

  protected override whenUnevaluated(code: Match, binder: string, exit: Exit): string {
    return this.demand(code, binder) + this.unwind(code, binder, exit);
  }

  protected override afterComputed(code: Match, binder: string, exit: Exit): string {
    const mayBeFree = !isNeverVariable(code.subject) && code.variable !== 'accepted';
    const demand = mayBeFree ? `if(${binder}!==void 0&&${this.cellTest(code, binder)})${this.demand(code, binder)}` : '';
    return demand + this.unwind(code, binder, exit);
  }

  private demand({ variable, cases }: Match, binder: string): string {
    if (variable === 'accepted') return `${binder}=m.force(${binder});`;
    const wanted = variable === 'narrowed' ? cases.map(each => each.head) : variable.waitsIn;
    return `${binder}=${this.constant(demandOnce)}(m,${binder},${this.constant(wanted)});`;
  }

  private unwind(code: Match, binder: string, exit: Exit): string {
    const given = newLocal();
    return `if(${binder}===void 0)${exit(`m.capture(${this.frame({ ...code, subject: local(given) }, given)})`)}`;
  }

  private call({ routine, args }: Call): string {
    return `${this.constant(routine)}.code(${this.buildAll(args)})`;
  }

  private tailCall(code: Call): string {
    const { routine, args } = code;
    const { shortcut } = this.routine;
    if (routine === this.routine) return this.jump(args);
    if (routine !== shortcut?.from) return returns(this.call(code));
    return `if(${this.constant(shortcut.isTaken)}(${this.build(args[0])})){${this.jump(args)}}${returns(this.call(code))}`;
  }

  private jump(args: readonly Code[]): string {
    const temporaries = args.map(() => this.temporary());
    const computed = args.map((arg, index) => `${temporaries[index]}=${this.build(arg)};`);
    const assigned = this.routine.params.map((param, index) => `${nameOf(param)}=${temporaries[index]};`);
    return `${computed.join('')}${assigned.join('')}continue;`;
  }

  /** The arguments of a frame that evaluates the code, with `given` as the value that it gets. */
  private frame(code: Code, given = newLocal()): string {
    const live = freeLocals(code).filter(name => name !== given);
    const { routine } = this;
    const stub: Resume = (machine, frame, value) => {
      if (point.resume === stub) point.resume = compileResume(machine, routine, code, live, given);
      return point.resume(machine, frame, value);
    };
    const point = { resume: stub };
    return `${this.constant(point)}.resume,${pack(live.map(nameOf))}`;
  }
}

function compileResume(machine: Machine, routine: Routine, code: Code, live: readonly Local[], given: Local): Resume {
  const writer = new FunctionWriter(machine, routine, false);
  const loads = live.map((name, index) => `${writer.declare(name)}=${unpacked('frame', index, live.length)};`);
  const statements = writer.evaluate(code, returns);
  const resume = writer.finish(['_', 'frame', nameOf(given)], writer.declarations() + loads.join('') + statements) as Resume;
  resume.ignoresStack = machine.observer === undefined;
  return resume;
}

function callLater(_machine: Machine, frame: Frame<Routine, Value[]>): Result {
  return frame.a.code(...frame.b);
}
