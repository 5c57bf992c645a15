export type * from './term.js';
