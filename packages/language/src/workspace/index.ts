export * from './api.js';
export * from './workspace.js';
