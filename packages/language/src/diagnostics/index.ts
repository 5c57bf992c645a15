export * from './codes.js';
export type * from './diagnostic.js';
export * from './problem.js';
export * from './wording.js';
