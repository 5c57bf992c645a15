/** Translates the expressions of one top-level function. Its local functions become routines that share its locals. */
import type { Binding, Expression, Origin, Rule } from '../program/program.js';
import { makeString, NIL } from '../runtime/basic-data.js';
import { RuleSite } from '../runtime/observer.js';
import { call, FAIL, letIn, local, newLocal, newLocals, value, type Code, type Local } from './code.js';
import { bindDictionaries, depthOf, keyOf, type KnownDictionary } from './dictionaries.js';
import type { Linker } from './linker.js';
import { literalAt, valueOfLiteral } from './literals.js';
import { matchBranches, matchRules } from './matching.js';
import { asConstraint, requiresTrue } from './required-equality.js';
import type { Routine } from './routine.js';
import { extend, lookUp, type Meaning, type Scope } from './scope.js';
import { conditional } from './stock.js';

/** A local function cannot be linked later, as a top-level one can, so its dictionaries may only grow this deep. */
const MAX_LOCAL_DICTIONARY_DEPTH = 100;

type Node<Kind extends Expression['kind']> = Extract<Expression, { kind: Kind }>;

export class Translator {
  /** Inner ones come first. */
  readonly localRoutines: Routine[] = [];

  constructor(readonly linker: Linker, private readonly library: boolean) {}

  expression(expression: Expression, scope: Scope): Code {
    switch (expression.kind) {
      case 'literal':
        return value(valueOfLiteral(expression.literal));
      case 'string':
        return value(makeString(expression.text));
      case 'list': {
        const tail = expression.tail === undefined ? value(NIL) : this.expression(expression.tail, scope);
        return { kind: 'list', args: [...expression.elements.map(each => this.expression(each, scope)), tail] };
      }
      case 'let':
        return this.let(expression, scope);
      case 'case':
        return this.case(expression, scope);
      case 'if':
        return this.if(expression, scope);
      case 'next-branch':
        return scope.nextBranch!();
      default:
        return this.application(expression, [], scope);
    }
  }

  /** The body of a function whose parameters are `params`. */
  rules(label: string, rules: readonly Rule[], params: readonly Local[], scope: Scope): Code {
    return matchRules(this, rules, params, scope, index => rules.length === 1 ? `the rule of ${label}` : `rule ${index + 1} of ${label}`);
  }

  /** If the program is observed, marks the code as what the call under evaluation is rewritten to. */
  step(description: string, origin: Origin | undefined, code: Code): Code {
    const { stock, isObserved } = this.linker;
    if (!isObserved) return code;
    return call(stock.rewrite, [value(new RuleSite(description, origin, this.library || origin === undefined)), code]);
  }

  localRoutine(label: string, params: Local[], body: (routine: Routine) => Code): Routine {
    const routine = this.linker.newRoutine(label, params);
    routine.body = body(routine);
    this.localRoutines.push(routine);
    return routine;
  }

  private application(callee: Expression, args: readonly Expression[], scope: Scope): Code {
    if (callee.kind === 'apply') return this.application(callee.callee, [...callee.args, ...args], scope);
    const { stock, definitions } = this.linker;
    const special = args.length > 0 ? this.specialForm(callee, args[0], scope) : undefined;
    const codes: Code[] = [];
    for (const arg of args.slice(special === undefined ? 0 : 1)) {
      codes.push(requiresTrue(callee) ? this.constraint(arg, scope) : this.expression(arg, scope));
    }
    if (special !== undefined) return stock.apply(special, codes);

    if (callee.kind === 'constructor') {
      const info = definitions.constructorNamed(callee.name);
      return codes.length === info.arity ? { kind: 'construct', info, args: codes } : stock.call(stock.construct(info), codes);
    }
    const target = this.target(callee, scope);
    return 'kind' in target ? stock.apply(target, codes) : stock.call(target, codes);
  }

  private target(callee: Expression, scope: Scope): Routine | Code {
    switch (callee.kind) {
      case 'function':
        return this.linker.function(callee.name, this.dictionariesOf(callee, scope));
      case 'method':
        return this.linker.method(callee.name, this.dictionariesOf(callee, scope));
      case 'variable': {
        const meaning = lookUp(scope, callee.name);
        return typeof meaning === 'number' ? local(meaning) : meaning(this.dictionariesOf(callee, scope));
      }
      case 'lambda': {
        const params = newLocals(callee.patterns.length);
        return this.localRoutine('<function>', params, () => matchRules(this, [callee], params, scope, () => 'a lambda'));
      }
      default:
        return this.expression(callee, scope);
    }
  }

  /** Numbers of a known type are values, and what an encapsulated search evaluates is built inside it. */
  private specialForm(callee: Expression, arg: Expression, scope: Scope): Code | undefined {
    if (callee.kind === 'method' && arg.kind === 'literal' && /^Prelude\.from(Int|Float)$/.test(callee.name)) {
      const literal = literalAt(arg.literal, this.dictionariesOf(callee, scope)[0]);
      return literal && value(valueOfLiteral(literal));
    }
    const search = callee.kind === 'function' ? this.linker.searchNamed(callee.name) : undefined;
    if (search === undefined) return undefined;
    const routine = this.localRoutine('…', [], () => this.step('', undefined, this.expression(arg, scope)));
    return call(search, [{ kind: 'partial', routine, args: [] }]);
  }

  private constraint(condition: Expression, scope: Scope): Code {
    return this.expression(asConstraint(condition, this.linker.dictionaries, scope.dictionaries), scope);
  }

  private dictionariesOf(callee: Node<'function' | 'method' | 'variable'>, scope: Scope): KnownDictionary[] {
    return this.linker.dictionaries.resolveAll(callee.dictionaries, scope.dictionaries);
  }

  private let({ bindings, body }: Node<'let'>, outer: Scope): Code {
    const names = new Map<string, Meaning>();
    const scope = extend(outer, names);
    for (const each of bindings) names.set(each.name, each.kind === 'function' ? this.localFunction(each, scope) : newLocal());
    const locals: Local[] = [];
    const values: Code[] = [];
    for (const binding of bindings) {
      if (binding.kind === 'function') continue;
      locals.push(names.get(binding.name) as Local);
      values.push(binding.kind === 'free' ? { kind: 'free' } : this.expression(binding.value, scope));
    }
    const code = this.expression(body, scope);
    return locals.length === 0 ? code : { kind: 'let', locals, values, recursive: true, body: code };
  }

  private localFunction({ name, dictionaries, rules }: Binding & { kind: 'function' }, outer: Scope): Meaning {
    const instances = new Map<string, Routine>();
    return known => {
      const key = keyOf(name, known);
      if (instances.has(key)) return instances.get(key)!;
      const params = newLocals(rules[0].patterns.length);
      const label = name.startsWith('%') ? '<function>' : name;
      return this.localRoutine(label, params, routine => {
        instances.set(key, routine);
        routine.origin = rules[0].origin;
        if (params.length > 0 && label === name) routine.name = `${name} local`;
        if (depthOf(known) > MAX_LOCAL_DICTIONARY_DEPTH) {
          const message = `The local function ${label} calls itself at ever larger types. Move it to the top level.`;
          return call(this.linker.function('Prelude.error', []), [value(makeString(message))]);
        }
        const scope = { ...outer, dictionaries: bindDictionaries(dictionaries, known, outer.dictionaries) };
        return this.rules(label, rules, params, scope);
      });
    };
  }

  private case({ flexible, subject, branches }: Node<'case'>, scope: Scope): Code {
    const name = newLocal();
    const rules = branches.map(({ pattern, body }) => ({ patterns: [pattern], body }));
    const matched = (): Code => flexible
      ? matchRules(this, rules, [name], scope, index => `branch ${index + 1} of fcase`)
      : matchBranches(this, rules, name, scope);
    const code = this.expression(subject, scope);
    if (!this.linker.isObserved) return letIn(name, code, matched());
    return call(this.localRoutine(flexible ? '<fcase>' : '<case>', [name], matched), [code]);
  }

  private if({ flexible, condition, then, otherwise }: Node<'if'>, scope: Scope): Code {
    const test = otherwise === undefined ? this.constraint(condition, scope) : this.expression(condition, scope);
    const yes = this.expression(then, scope);
    const no = otherwise === undefined ? FAIL : this.expression(otherwise, scope);
    if (!this.linker.isObserved) return conditional(flexible, test, yes, no);
    return call(this.linker.stock.conditional(flexible, no !== FAIL), no === FAIL ? [test, yes] : [test, yes, no]);
  }
}
