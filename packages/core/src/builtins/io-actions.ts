import { primitiveArities, type PrimitiveName } from '../program/primitives.js';
import { Constructor } from '../runtime/values.js';

const names: PrimitiveName[] = [
  'primReturnIO', 'primBindIO', 'primPutStr', 'primGetChar', 'primIsEndOfInput', 'primReadFile', 'primWriteFile',
  'primAppendFile', 'primGetArgs', 'primGetEnv', 'primReadClock',
  'primNewRef', 'primReadRef', 'primWriteRef', 'primThrow', 'primCatch',
];

/** An IO action is data until a goal performs it. These are its constructors, named as their primitives. */
export const ioConstructors: Constructor[] = [];

export const actions = new Map<string, Constructor>(names.map(name =>
  [name, new Constructor(name, Array(primitiveArities[name]).fill({ kind: 'unknown' }), ioConstructors)]));
