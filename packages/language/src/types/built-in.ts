import { type ConstructorInfo, type InstanceInfo, schemeOfConstructor, star, type TypeInfo } from './facts.js';
import { classes } from './prelude.js';
import { arrow, functionType, listType, parameter, type Scheme, tupleSize } from './type.js';

export const largestSmallTuple = 5;

const tupleClasses = [classes.data, classes.eq, classes.ord, classes.show, classes.read, classes.bounded];

const list = declared('[]', 1, [
  { id: '[]', name: '[]', fields: [] },
  { id: ':', name: ':', fields: [parameter(0), listType(parameter(0))] },
]);

/** Lists, functions, unit and tuples of any size. */
export function builtInType(name: string): TypeInfo | undefined {
  if (name === '[]') return list;
  if (name === arrow) return declared(arrow, 2, []);
  const size = tupleSize(name);
  if (size === undefined) return undefined;
  return declared(name, size, [{ id: name, name, fields: Array.from({ length: size }, (_, at) => parameter(at)) }]);
}

export function builtInConstructor(id: string): Scheme | undefined {
  const type = id === ':' ? list : builtInType(id);
  const constructor = type?.constructors.find((candidate) => candidate.id === id);
  return type && constructor && schemeOfConstructor(type, constructor);
}

/** The classes that are derived for a built-in type. The Prelude writes its other instances. */
export function builtInClasses(typeName: string): readonly string[] {
  if (typeName === '[]') return [classes.data, classes.eq];
  return tupleSize(typeName) === undefined ? [] : tupleClasses;
}

export function builtInInstance(className: string, typeName: string): InstanceInfo | undefined {
  if (!builtInClasses(typeName).includes(className)) return undefined;
  const { parameters } = builtInType(typeName)!;
  const context = parameters.map((_, index) => ({ class: className, type: parameter(index) }));
  return { class: className, type: typeName, parameters, context };
}

/**
 * The Prelude holds the code for the instances of smaller tuples. That for a large one is made for the goal that needs
 * it, unless the program has written the instance, as it must in Curry systems that lack it.
 */
export function isLargeTuple(typeName: string): boolean {
  return (tupleSize(typeName) ?? 0) > largestSmallTuple;
}

function declared(name: string, arity: number, constructors: ConstructorInfo[]): TypeInfo {
  const parameters = new Array<string>(arity).fill('');
  return { name, kind: functionType(parameters.map(() => star), star), parameters, constructors };
}
