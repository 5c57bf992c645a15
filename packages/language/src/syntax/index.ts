export * from './text/line-map.js';
export * from './tree/index.js';
