export type * from './evaluation/outcome.js';
export * from './program/primitives.js';
export type * from './program/program.js';
export * from './terms/index.js';
export * from './trees/index.js';
