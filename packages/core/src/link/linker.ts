/** Makes the routines that a goal reaches: one for each function and choice of dictionaries. */
import { Equality } from '../builtins/equality.js';
import type { Primitives } from '../builtins/primitives.js';
import type { Goal, Program } from '../program/program.js';
import type { Machine } from '../runtime/machine.js';
import { passAncestry } from './ancestry.js';
import { linkAssumption } from './assumptions.js';
import { liftLocalRoutines } from './closures.js';
import { newLocals, type Code, type Local } from './code.js';
import { Definitions, labelOf } from './definitions.js';
import { bindDictionaries, depthOf, Dictionaries, keyOf, type KnownDictionary } from './dictionaries.js';
import { bodyOf } from './functions.js';
import { analyse } from './groups.js';
import { BINDING_EQUALITY } from './required-equality.js';
import { nativeRoutine, Routine, type NativeCode } from './routine.js';
import { extend, topScope } from './scope.js';
import { Stock } from './stock.js';
import { Translator } from './translate.js';

/** Polymorphic recursion makes dictionaries without end. Those so much deeper than before are linked on demand. */
const DICTIONARY_LOOKAHEAD = 8;

export interface Backend {
  compile(routine: Routine): NativeCode;
  /** The code for a function whose calls are compared with their ancestors. `unfolded` runs its rules. */
  track(routine: Routine, unfolded: Routine): NativeCode;
  primitives(linker: Linker): Primitives;
}

export class Linker {
  readonly definitions: Definitions;
  readonly dictionaries: Dictionaries;
  readonly stock: Stock;
  readonly isObserved: boolean;
  hasChoosingClosures = false;
  /** Whether any routine chooses, inside an encapsulated search or not. */
  hasChoices = false;
  hasTrackedGroups = false;

  readonly primitives: Primitives;
  private readonly routines = new Map<string, Routine>();
  private readonly equalities = new Map<Routine, Equality>();
  private readonly untranslated: (() => void)[] = [];
  private unanalysed: Routine[] = [];
  private maxDepth = DICTIONARY_LOOKAHEAD;

  constructor(program: Program, readonly machine: Machine, private readonly backend: Backend) {
    this.definitions = new Definitions(program);
    this.dictionaries = new Dictionaries(this.definitions);
    this.isObserved = machine.observer !== undefined;
    this.stock = new Stock(this);
    this.primitives = backend.primitives(this);
  }

  /** A routine that takes the goal's variables. */
  linkGoal({ expression, variables }: Goal): Routine {
    const routine = this.newRoutine('?-', newLocals(variables.length));
    const names = new Map(variables.map(({ name }, index) => [name, routine.params[index]]));
    const scope = extend(topScope(new Map()), names);
    this.define(routine, true, translator => translator.step('', undefined, translator.expression(expression, scope)));
    this.finish();
    return routine;
  }

  function(name: string, known: readonly KnownDictionary[]): Routine {
    if (name === BINDING_EQUALITY) return this.primitives.bindingEquality;
    const { definition, module } = this.definitions.function(name);
    if (definition.rules.length === 0) return this.once(name, [], 0, () => this.primitives.routine(labelOf(name)));
    const arity = definition.rules[0].patterns.length;
    return this.once(name, known, arity, () => {
      const routine = this.newRoutine(labelOf(name), newLocals(arity));
      routine.name = name;
      routine.origin = definition.origin;
      this.untranslated.push(() => {
        const scope = topScope(bindDictionaries(definition.dictionaries, known));
        this.define(routine, module.library, translator => bodyOf(translator, definition, routine, scope));
        routine.assumptions = this.definitions.assumptionsOf(name).map(each => linkAssumption(this, each, known));
      });
      return routine;
    });
  }

  method(name: string, [owner, ...own]: readonly KnownDictionary[]): Routine {
    const method = owner.instance.methods.find(each => each.method === name);
    if (method === undefined) return this.once(name, [owner], 2, () => this.derivedEquality(name, owner));
    return this.function(method.function, [...this.dictionaries.within(owner, method.dictionaries), ...own]);
  }

  /** If the function starts an encapsulated search: the routine that does so for a suspended call. */
  searchNamed(name: string): Routine | undefined {
    const search = this.primitives.search(name.slice(name.lastIndexOf('.') + 1));
    return search && this.definitions.function(name).definition.rules.length === 0 ? search : undefined;
  }

  newRoutine(label: string, params: Local[]): Routine {
    const routine = new Routine(label, params.length, this.backend.compile);
    routine.params = params;
    this.unanalysed.push(routine);
    return routine;
  }

  define(routine: Routine, library: boolean, translate: (translator: Translator) => Code): void {
    const translator = new Translator(this, library);
    routine.body = translate(translator);
    liftLocalRoutines(routine, translator.localRoutines);
  }

  private once(name: string, known: readonly KnownDictionary[], arity: number, make: () => Routine): Routine {
    const key = keyOf(name, known);
    const made = this.routines.get(key);
    if (made !== undefined) return made;
    if (depthOf(known) <= this.maxDepth) return this.routines.set(key, make()).get(key)!;

    const deferred = new Routine(labelOf(name), arity, () => {
      this.maxDepth = Math.max(this.maxDepth, depthOf(known) + 1);
      const routine = this.once(name, known, arity, make);
      this.finish();
      return (...args) => routine.code(...routine.withoutParent(args));
    });
    deferred.chooses = deferred.forks = this.hasChoices = true;
    return deferred;
  }

  private derivedEquality(name: string, owner: KnownDictionary): Routine {
    const equality = new Equality(this.machine);
    const routine = nativeRoutine(labelOf(name), 2, (left, right) => equality.test(left, right));
    routine.firstDemand = 0;
    this.unanalysed.push(routine);
    this.equalities.set(routine, equality);
    this.untranslated.push(() => {
      for (const { constructor, fields } of owner.instance.equality!) {
        const known = this.dictionaries.within(owner, fields);
        const routines = known.map(field => this.method(name, [field]));
        routine.callees.push(...routines);
        const tests = routines.map((method, index) =>
          this.equalities.get(method) ?? { method, isBuiltIn: /^Prelude\.(Int|Char)$/.test(known[index].instance.type) });
        equality.fields.set(this.definitions.constructorNamed(constructor), tests);
      }
    });
    return routine;
  }

  private isTracked({ group, assumptions, name, arity, forks }: Routine): boolean {
    const isWatched = this.machine.observer?.wantsAllCalls === true && name !== undefined && (arity > 0 || forks);
    return group !== undefined && (assumptions.length > 0 || isWatched);
  }

  private finish(): void {
    while (this.untranslated.length > 0) this.untranslated.pop()!();
    const routines = this.unanalysed;
    this.unanalysed = [];
    this.hasChoosingClosures = analyse(routines).hasChoosingClosures || this.hasChoosingClosures;
    const tracked = routines.filter(routine => this.isTracked(routine));
    for (const routine of tracked) routine.group!.isTracked = this.hasTrackedGroups = true;
    passAncestry(routines);
    for (const routine of routines) {
      routine.keepsCall = this.isObserved || routine.producer && this.hasTrackedGroups;
      routine.isUnshared = routine.producer && this.hasTrackedGroups && (routine.chooses || this.hasChoosingClosures);
      this.hasChoices ||= routine.chooses;
    }
    for (const routine of tracked) {
      const unfolded = new Routine(routine.label, routine.arity, this.backend.compile);
      const { params, body, group, shown, origin, keepsCall } = routine;
      Object.assign(unfolded, { params, body, group, shown, origin, keepsCall });
      routine.body = undefined;
      routine.compile = () => this.backend.track(routine, unfolded);
    }
  }
}
