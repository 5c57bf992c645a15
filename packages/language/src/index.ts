export * from './diagnostics/index.js';
export * from './names/index.js';
export * from './syntax/index.js';
export * from './workspace/index.js';
