export * from './api.js';
export * from './workspace.js';
export { precompileLibrary } from './library/precompile.js';
export { readFromDisk } from './modules/source-store.js';
