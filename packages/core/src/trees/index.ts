export * from './case-tree.js';
export * from './coverage.js';
export * from './definitional-tree.js';
export * from './overlap.js';
export * from './render.js';
export type * from './tree.js';
