export { type LinkedGoal, linkGoal } from './link.js';
export { lowerModule } from './library-module.js';
export type { SourceModule } from './module-code.js';
