/** Routines that no program defines, made when they are first needed. */
import { applyValue } from '../builtins/apply.js';
import { FALSE, TRUE } from '../runtime/basic-data.js';
import { RuleSite } from '../runtime/observer.js';
import type { Constructor } from '../runtime/values.js';
import { call, FAIL, local, match, newLocals, value, type Code } from './code.js';
import type { Linker } from './linker.js';
import { nativeRoutine, Use, type Routine } from './routine.js';

export class Stock {
  /** Takes a `RuleSite` and a value; tells the observer, and evaluates the value. */
  readonly rewrite: Routine;
  private readonly made = new Map<unknown, Routine>();

  constructor(private readonly linker: Linker) {
    const { machine } = linker;
    this.rewrite = nativeRoutine('', 2, (site, result) => {
      machine.observer!.rewriting?.(site as RuleSite, result);
      return machine.force(result);
    });
    this.rewrite.uses = [Use.none, Use.tail];
    this.rewrite.shown = { start: 1, end: 2 };
  }

  /** A call with any number of arguments. */
  call(routine: Routine, args: Code[]): Code {
    const arity = routine.shown.end - routine.shown.start;
    if (args.length < arity) return { kind: 'partial', routine, args };
    return this.apply(call(routine, args.slice(0, arity)), args.slice(arity));
  }

  apply(callee: Code, args: Code[]): Code {
    if (args.length === 0) return callee;
    return call(this.once(args.length, () => {
      const { machine } = this.linker;
      const routine = nativeRoutine('', args.length + 1, applyValue(machine, args.length));
      routine.uses!.fill(Use.lazy, 1);
      routine.firstDemand = 0;
      routine.isApply = true;
      return routine;
    }), [callee, ...args]);
  }

  construct(info: Constructor): Routine {
    return this.once(info, () => this.define(info.label, info.arity, args => ({ kind: 'construct', info, args })));
  }

  /** A conditional or a guard as a function, so that derivations can show it. */
  conditional(flexible: boolean, hasOtherwise: boolean): Routine {
    const step = (outcome: string, code: Code | undefined): Code => code === undefined ? FAIL
      : call(this.rewrite, [value(new RuleSite(`the condition is ${outcome}`, undefined, true)), code]);
    const routine = this.once(`${flexible} ${hasOtherwise}`, () => this.define(
      hasOtherwise ? 'ifThenElse' : '&>', hasOtherwise ? 3 : 2,
      ([test, yes, no]) => conditional(flexible, test, step('True', yes), step('False', no)),
    ));
    routine.isConditional = true;
    return routine;
  }

  define(label: string, arity: number, body: (args: Code[]) => Code): Routine {
    const routine = this.linker.newRoutine(label, newLocals(arity));
    routine.body = body(routine.params.map(local));
    return routine;
  }

  private once(key: unknown, make: () => Routine): Routine {
    if (!this.made.has(key)) this.made.set(key, make());
    return this.made.get(key)!;
  }
}

export function conditional(flexible: boolean, test: Code, yes: Code, no: Code): Code {
  const cases = [{ head: TRUE.info, fields: [], body: yes }, { head: FALSE.info, fields: [], body: no }];
  return match(test, flexible ? 'narrowed' : { waitsIn: 'if' }, no === FAIL ? cases.slice(0, 1) : cases);
}
