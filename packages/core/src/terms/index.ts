export { fromEquations, toEquations, type Equation } from './equations.js';
export { isCyclic, variableName } from './labels.js';
export { canonicalKey, minimise } from './minimise.js';
export { parseTerm } from './parse.js';
export * from './print.js';
export * from './substitution.js';
export type * from './term.js';
export * from './unify.js';
export * from './views.js';
