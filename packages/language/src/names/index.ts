export { stronglyConnectedComponents } from '@cocurry/core';
export * from './resolved.js';
export * from './symbols.js';
