/** The definitions of a program by name. */
import type { Assumption, CoreFunction, CoreModule, DataType, Instance, Program, Type } from '../program/program.js';
import { CONS, FALSE, NIL, TRUE, UNIT } from '../runtime/basic-data.js';
import { Constructor } from '../runtime/values.js';

interface ModuleIndex {
  readonly functions: Map<string, CoreFunction>;
  readonly instances: Map<string, Instance>;
  /** By the names of their constructors. */
  readonly types: Map<string, DataType>;
}

const indexes = new WeakMap<CoreModule, ModuleIndex>();

export class Definitions {
  private readonly assumptions = new Map<string, Assumption[]>();
  private readonly constructors = new Map([
    ['[]', NIL.info], [':', CONS], ['()', UNIT.info], ['Prelude.False', FALSE.info], ['Prelude.True', TRUE.info],
  ]);

  constructor(private readonly program: Program) {
    for (const assumption of program.flatMap(module => module.assumptions)) {
      this.assumptions.set(assumption.function, [...this.assumptionsOf(assumption.function), assumption]);
    }
  }

  function(name: string): { definition: CoreFunction; module: CoreModule } {
    return this.find(name, index => index.functions);
  }

  instance(name: string): Instance {
    return this.find(name, index => index.instances).definition;
  }

  assumptionsOf(name: string): readonly Assumption[] {
    return this.assumptions.get(name) ?? [];
  }

  constructorNamed(name: string): Constructor {
    if (!this.constructors.has(name)) {
      const declared = name.startsWith('(,') ? [tuple(name)] : this.find(name, index => index.types).definition.constructors;
      const siblings: Constructor[] = [];
      for (const each of declared) {
        this.constructors.set(each.name, new Constructor(labelOf(each.name), each.fields, siblings));
      }
    }
    return this.constructors.get(name)!;
  }

  private find<Definition>(
    name: string, table: (index: ModuleIndex) => Map<string, Definition>,
  ): { definition: Definition; module: CoreModule } {
    for (const module of this.program) {
      const definition = table(indexOf(module)).get(name);
      if (definition !== undefined) return { definition, module };
    }
    throw new Error(`The program does not define ${name}.`);
  }
}

/** A top-level name as it is shown: without its module, or what follows a space in a generated name. */
export function labelOf(name: string): string {
  return name.split(' ')[0].replace(/^(?:[\p{L}_][\p{L}\p{N}_']*\.)+(?=.)/u, '');
}

function tuple(name: string): { name: string; fields: Type[] } {
  return { name, fields: Array.from({ length: name.length - 1 }, (_, index) => ({ kind: 'parameter', index })) };
}

function indexOf(module: CoreModule): ModuleIndex {
  if (!indexes.has(module)) {
    indexes.set(module, {
      functions: new Map(module.functions.map(each => [each.name, each])),
      instances: new Map(module.instances.map(each => [each.name, each])),
      types: new Map(module.types.flatMap(type => type.constructors.map(each => [each.name, type]))),
    });
  }
  return indexes.get(module)!;
}
