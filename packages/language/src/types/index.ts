export { checkModule, type TypedModule } from './check-module.js';
export type { TypeInterface } from './facts.js';
export * from './queries.js';
