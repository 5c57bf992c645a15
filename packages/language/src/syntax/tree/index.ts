export type * from './declarations.js';
export type * from './expressions.js';
export type * from './file.js';
export * from './left-side.js';
export type * from './names.js';
export type * from './patterns.js';
export type * from './types.js';
export * from './walk.js';
