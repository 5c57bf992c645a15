export * from './resolved.js';
export * from './symbols.js';
