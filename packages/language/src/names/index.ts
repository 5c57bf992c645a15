export * from './components.js';
export type * from './resolved.js';
export * from './symbols.js';
