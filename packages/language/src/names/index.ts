export * from './components.js';
export * from './resolved.js';
export * from './symbols.js';
