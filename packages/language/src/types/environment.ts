import { builtInConstructor, builtInInstance, builtInType } from './built-in.js';
import { type ClassInfo, type Fact, type InstanceInfo, instanceName, type TypeInfo } from './facts.js';
import { classes, shortName } from './prelude.js';
import { floatType, intType, type Scheme, type Type, unknownScheme } from './type.js';

/** The key of each sort of fact. That of a function, constructor, field or method is its id. */
export const keys = {
  type: (id: string): string => `type ${id}`,
  class: (id: string): string => `class ${id}`,
  instance: instanceName,
  defaults: (module: string): string => `default ${module}`,
  /** Says that an error may hide instances of the class or type of this short name, or without a name, of any. */
  excuse: (name = ''): string => `excuse ${name}`,
};

/** What is known to one module: its own facts and those of all that it imports. */
export class Environment {
  readonly own = new Map<string, Fact>();
  private reads?: Set<string>;

  constructor(
    readonly module: string,
    readonly imported: ReadonlyMap<string, Fact>,
  ) {}

  fact(key: string): Fact | undefined {
    this.reads?.add(key);
    return this.own.get(key) ?? this.imported.get(key);
  }

  /** Also gives the keys that `compute` looked up: its result holds for as long as their facts do. */
  recording<Result>(compute: () => Result): { result: Result; reads: string[] } {
    const reads = (this.reads = new Set());
    const result = compute();
    this.reads = undefined;
    return { result, reads: [...reads] };
  }

  value(id: string): Scheme {
    return (this.fact(id) as Scheme | undefined) ?? builtInConstructor(id) ?? unknownScheme;
  }

  type(id: string): TypeInfo | undefined {
    return builtInType(id) ?? (this.fact(keys.type(id)) as TypeInfo | undefined);
  }

  class(id: string): ClassInfo | undefined {
    return this.fact(keys.class(id)) as ClassInfo | undefined;
  }

  instance(className: string, typeName: string): InstanceInfo | undefined {
    const declared = this.fact(keys.instance(className, typeName)) as InstanceInfo | undefined;
    return declared ?? builtInInstance(className, typeName);
  }

  /** Whether the lack of this instance may follow from an error that is already reported. */
  excusesInstance(className: string, typeName: string): boolean {
    return ['', shortName(className), shortName(typeName)].some((name) => this.fact(keys.excuse(name)));
  }

  /** The types to try for an ambiguous number. */
  defaults(): readonly Type[] {
    return (this.fact(keys.defaults(this.module)) as readonly Type[] | undefined) ?? [intType, floatType];
  }

  /** The class and all that it implies, each with the chain of superclasses that leads there. */
  ancestry(className: string): Map<string, readonly string[]> {
    const paths = new Map<string, readonly string[]>([[className, []]]);
    for (const [current, path] of paths) {
      for (const superclass of this.class(current)?.superclasses ?? []) {
        if (!paths.has(superclass)) paths.set(superclass, [...path, superclass]);
      }
    }
    return paths;
  }

  isNumberClass(className: string): boolean {
    return className === classes.num || this.ancestry(className).has(classes.num);
  }
}
