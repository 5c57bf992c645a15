export { evaluate } from './evaluation/evaluate.js';
export type * from './evaluation/outcome.js';
export * from './program/primitives.js';
export type * from './program/program.js';
export * from './terms/index.js';
export * from './trees/index.js';
export * from './program/components.js';
