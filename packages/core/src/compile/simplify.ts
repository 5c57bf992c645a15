/**
 * Prepares a routine's body for translation to JavaScript: inlines small functions, evaluates what is needed anyway
 * without a cell, and makes the operands of primitives evaluated locals.
 */
import { call, letIn, local, match, newLocal, type Code, type Let, type Local, type Match } from '../link/code.js';
import { Use, type Routine } from '../link/routine.js';
import { Constructor, Data, haveSameRoot, type Value } from '../runtime/values.js';
import { firstDemanded, firstDemandedParam, isExhaustive, strictParams } from './demand.js';
import { atom, Environment, isAtom, sizeOf, type Operand } from './environment.js';
import { isSharedConstant, LazySimplifier } from './lazy.js';
import { withoutNegation } from './negation.js';

const MAX_INLINED_SIZE = 24;
/** How many nodes may be inlined into one routine. */
const INLINING_BUDGET = 500;
/** Code that is deeper is lifted into a routine of its own. */
const MAX_DEPTH = 120;

export interface Mode {
  /** Nothing is inlined or evaluated early. */
  readonly isObserved: boolean;
  readonly hasChoices: boolean;
  /** Whether the order of evaluation cannot show. */
  readonly mayReorder: boolean;
}

/** Takes the code that computes a result, and gives the code that goes on from there. */
type Next = (code: Code) => Code;

interface Binding {
  readonly name: Local;
  readonly operand: Operand;
  /** If so, a deterministic call keeps its cell, so that all branches share its value. */
  readonly mayFollowChoice: boolean;
}

export function simplify(routine: Routine, mode: Mode): Code {
  const environment = new Environment(routine);
  for (const param of routine.params) environment.set(param, atom(local(param)));
  return new Simplifier(routine, mode).strict(environment.of(routine.body!), code => code);
}

class Simplifier {
  private readonly lazy: LazySimplifier;
  /** For a local that has been evaluated on the way here, the local that holds the result. */
  private readonly results = new Map<Local, Code>();
  private depth = 0;
  private budget = INLINING_BUDGET;

  constructor(private readonly routine: Routine, private readonly mode: Mode) {
    this.lazy = new LazySimplifier(routine, mode.isObserved, code => this.latest(code));
  }

  strict(operand: Operand, next: Next): Code {
    if (isAtom(operand)) return next(this.latest(operand.code));
    if (this.depth > MAX_DEPTH) return next(this.lazy.lift(operand));
    this.depth++;
    const result = this.strictCompound(operand.code, operand.environment!, next);
    this.depth--;
    return result;
  }

  private strictCompound(code: Code, environment: Environment, next: Next): Code {
    switch (code.kind) {
      case 'call':
        return this.call(code.routine, code.args.map(arg => environment.of(arg)), next);
      case 'primitive': {
        const operands = code.args.map(arg => environment.of(arg));
        const variable = { waitsIn: code.operator.label, isUnboxed: !code.operator.takesFloats };
        return this.evaluateEach(operands, operands.map((_, index) => index), variable,
          args => next({ ...code, args: args.map(arg => this.latest(arg.code)) }));
      }
      case 'let':
        return this.let(code, environment, next);
      case 'match':
        return this.match(code, environment, next);
      case 'choice':
        return next({ ...code, args: code.args.map(arg => this.strict(environment.of(arg), result => result)) });
      case 'fail':
        return code;
      default:
        return next(this.lazy.build({ code, environment }));
    }
  }

  private call(routine: Routine, args: Operand[], next: Next): Code {
    const build = (operands: Operand[]): Code => next(call(routine, operands.map(each => this.lazy.build(each))));
    if (isSharedConstant(routine) && (this.mode.isObserved || !isTrivial(routine.body))) return next({ kind: 'constant', routine });
    if (this.mode.isObserved) return build(args);

    const { code: callee, environment } = args[0] ?? {};
    if (routine.isApply && callee.kind === 'partial' && callee.args.length + args.length - 1 === callee.routine.arity) {
      return this.call(callee.routine, [...callee.args.map(arg => environment!.of(arg)), ...args.slice(1)], next);
    }
    const { body, group, params } = routine;
    if (body !== undefined && group === undefined && sizeOf(routine) <= Math.min(MAX_INLINED_SIZE, this.budget)) {
      this.budget -= sizeOf(routine);
      const inner = new Environment(routine);
      const mayChoose = args.some(({ code }) => code.kind === 'choice' || code.kind === 'call' && code.routine.chooses);
      const operands = params.map((name, index) =>
        ({ name, operand: args[index], mayFollowChoice: mayChoose && routine.uses?.[index] !== Use.tail }));
      return this.bind(operands, body, inner, () => this.strict(inner.of(body), next));
    }
    const isRecursion = this.mode.mayReorder && group !== undefined && group === this.routine.group;
    const demanded = new Set([firstDemandedParam(routine), ...isRecursion ? strictParams(routine) : []]);
    return this.evaluateEach(args, [...demanded].filter(index => index >= 0 && needsNoCell(args[index])), 'accepted', build);
  }

  private let(code: Let, environment: Environment, next: Next): Code {
    const body = (): Code => this.strict(environment.of(code.body), next);
    if (code.recursive || this.mode.isObserved) return this.lazy.let(code, environment, body);
    const operand = environment.of(code.values[0]);
    const binding = { name: code.locals[0], operand, mayFollowChoice: this.mode.hasChoices };
    return this.bind([binding], code.body, environment, body);
  }

  private bind(bindings: readonly Binding[], scope: Code, environment: Environment, body: () => Code): Code {
    if (bindings.length === 0) return body();
    const [{ name, operand, mayFollowChoice }] = bindings;
    const rest = (meaning: Operand): Code => {
      environment.set(name, meaning);
      return this.bind(bindings.slice(1), scope, environment, body);
    };
    if (isAtom(operand)) return rest(operand);
    const isFirst = firstDemanded(scope) === name;
    const isShared = mayFollowChoice && !isFirst && operand.code.kind === 'call' && !operand.code.routine.chooses;
    if (environment.occursOnce(name) && !isShared) return rest(operand);
    if (isFirst && needsNoCell(operand)) return this.evaluate(operand, 'accepted', rest);
    const built = this.lazy.build(operand);
    if (built.kind === 'value') return rest(atom(built));
    const bound = newLocal();
    return letIn(bound, built, rest(atom(local(bound))));
  }

  private match(code: Match, environment: Environment, next: Next): Code {
    const continueWith = (branch: Code, then: Next): Code => this.strict(environment.of(branch), then);
    if (code.cases.length === 0) {
      return this.evaluate(environment.of(code.subject), code.variable, () => continueWith(code.otherwise, next));
    }

    return this.strict(environment.of(code.subject), computed => {
      const known = computed.kind === 'value' ? caseFor(code, computed.value) : undefined;
      if (known?.fields.length === 0) return continueWith(known.body, next);
      const fused = withoutNegation({ ...code, subject: computed });
      const { subject, variable, cases, otherwise } = fused;
      // With one way out, what follows goes inside, where it profits from what has been evaluated.
      const hasOneExit = cases.length === 1 && otherwise.kind === 'fail';
      const then: Next = hasOneExit ? next : result => result;
      const result = match(subject, variable, []);
      this.knowing(result, () => {
        result.cases = cases.map(({ head, fields, body }) => {
          const before = fields.map(field => environment.get(field));
          const names = fields.map(newLocal);
          fields.forEach((field, index) => environment.set(field, atom(local(names[index]))));
          const simplified = continueWith(body, then);
          before.forEach((meaning, index) => meaning && environment.set(fields[index], meaning));
          return { head, fields: names, body: simplified };
        });
        if (!isExhaustive(fused)) result.otherwise = continueWith(otherwise, then);
      });
      return hasOneExit ? result : next(result);
    });
  }

  private evaluateEach(
    operands: Operand[], indexes: number[], variable: Match['variable'], next: (operands: Operand[]) => Code,
  ): Code {
    if (indexes.length === 0) return next(operands);
    return this.evaluate(operands[indexes[0]], variable,
      result => this.evaluateEach(operands.with(indexes[0], result), indexes.slice(1), variable, next));
  }

  private evaluate(operand: Operand, variable: Match['variable'], next: (result: Operand) => Code): Code {
    return this.strict(operand, subject => {
      if (subject.kind === 'value' || subject.kind === 'local' && subject.evaluated) return next(atom(subject));
      const result = match(subject, variable, []);
      this.knowing(result, binder => result.otherwise = next(atom(binder)));
      return result;
    });
  }

  private knowing({ subject, binder, variable }: Match, action: (binder: Code) => unknown): void {
    const result: Code = { kind: 'local', local: binder, evaluated: variable !== 'accepted' || isNeverVariable(subject) };
    if (subject.kind === 'local') this.results.set(subject.local, result);
    action(result);
    if (subject.kind === 'local') this.results.delete(subject.local);
  }

  private latest(code: Code): Code {
    const result = code.kind === 'local' ? this.results.get(code.local) : undefined;
    return result === undefined ? code : this.latest(result);
  }
}

export function isNeverVariable(code: Code): boolean {
  if (code.kind === 'local') return code.evaluated === true;
  return code.kind === 'value' || code.kind === 'primitive' || code.kind === 'construct' || code.kind === 'partial'
    || code.kind === 'list' && code.args.length > 1;
}

/** Whether the operand is a computation whose cell no comparison of calls needs. */
function needsNoCell({ code }: Operand): boolean {
  if (code.kind === 'call') return !code.routine.keepsCall;
  return code.kind === 'match' || code.kind === 'let' || code.kind === 'primitive' || code.kind === 'choice';
}

function isTrivial(body: Code | undefined): boolean {
  return body?.kind === 'value' || body?.kind === 'fail' || body?.kind === 'construct' && body.args.length === 0;
}

function caseFor({ cases }: Match, subject: Value): Match['cases'][number] | undefined {
  return cases.find(({ head }) =>
    head instanceof Constructor ? subject instanceof Data && subject.info === head : haveSameRoot(head, subject));
}
