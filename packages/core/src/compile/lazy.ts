/** Simplifies code that is built and not evaluated. What is no plain call or constructor is lifted into a routine. */
import { call, freeLocals, local, newLocal, value, walk, type Call, type Code, type Let } from '../link/code.js';
import { Routine } from '../link/routine.js';
import { makeList } from '../runtime/basic-data.js';
import { makeData, type Value } from '../runtime/values.js';
import { asArithmetic } from './eagerness.js';
import { atom, type Environment, type Operand } from './environment.js';

/** Deeper code is lifted too, so that neither this nor the JavaScript parser recurses far. */
const MAX_NESTING = 40;

export class LazySimplifier {
  private nesting = 0;
  private isFallback = false;

  /** `latest` replaces a local by the one that holds its value, where there is one. */
  constructor(
    private readonly owner: Routine,
    private readonly isObserved: boolean,
    private readonly latest: (atom: Code) => Code,
  ) {}

  build(operand: Operand): Code {
    const { code, environment } = operand;
    if (environment === undefined || code.kind === 'value' || code.kind === 'free') return this.latest(code);
    this.nesting++;
    const result = this.nesting > MAX_NESTING ? this.lift(operand) : this.buildCompound(code, environment);
    this.nesting--;
    return result;
  }

  /** A call that does what the operand does. */
  lift({ code, environment }: Operand): Call {
    const params = freeLocals(code);
    const routine = new Routine('…', params.length, this.owner.compile);
    Object.assign(routine, { params, body: code, group: this.owner.group, shown: { start: 0, end: 0 } });
    walk(code, part => {
      const callee = part.kind === 'call' || part.kind === 'partial' ? part.routine : undefined;
      routine.chooses ||= part.kind === 'choice' || part.kind === 'free' || callee?.chooses === true;
      if (!callee?.producer || callee.group !== routine.group) return;
      Object.assign(routine, { producer: true, keepsCall: callee.keepsCall, isUnshared: callee.isUnshared });
    });
    routine.keepsCall ||= this.isObserved;
    return call(routine, params.map(param => this.build(environment!.of(local(param)))));
  }

  /** Binds new locals to the values, which are not evaluated. */
  let({ locals, values, recursive }: Let, environment: Environment, body: () => Code): Code {
    const names = locals.map(newLocal);
    locals.forEach((name, index) => environment.set(name, atom(local(names[index]))));
    // An alias is lifted, or else a cycle of them would be a cell that points to itself.
    const built = values.map(each => recursive && each.kind === 'local'
      ? this.lift({ code: each, environment })
      : this.build(environment.of(each)));
    return { kind: 'let', locals: names, values: built, recursive, body: body() };
  }

  private buildCompound(code: Code, environment: Environment): Code {
    const buildAll = (args: Code[]): Code[] => args.map(arg => this.build(environment.of(arg)));
    switch (code.kind) {
      case 'construct':
      case 'list': {
        const args = buildAll(code.args);
        const fields = args.flatMap((arg): Value[] => arg.kind === 'value' ? [arg.value] : []);
        if (fields.length < args.length) return { ...code, args };
        return value(code.kind === 'construct' ? makeData(code.info, fields) : makeList(fields.slice(0, -1), fields.at(-1)));
      }
      case 'partial':
        return { ...code, args: buildAll(code.args) };
      case 'call': {
        if (isSharedConstant(code.routine)) return { kind: 'constant', routine: code.routine };
        const mayBeEager = !this.isObserved && !this.isFallback;
        const arithmetic = mayBeEager ? asArithmetic({ code, environment }, this.latest) : undefined;
        if (arithmetic === undefined) return { ...code, args: buildAll(code.args) };
        this.isFallback = true;
        const fallback = { ...code, args: buildAll(code.args) };
        this.isFallback = false;
        return { kind: 'eager', args: [arithmetic, fallback] };
      }
      case 'let':
        if (this.isObserved) return this.let(code, environment, () => this.build(environment.of(code.body)));
        return this.lift({ code, environment });
      default:
        return this.lift({ code, environment });
    }
  }
}

/** One that has an ancestry has that as an argument, and so is no constant. */
export function isSharedConstant({ arity, name, forks }: Routine): boolean {
  return arity === 0 && name !== undefined && !forks;
}
