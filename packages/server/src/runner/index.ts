export * from './job.js';
export { packProgram, type PackedJob, type PackedProgram } from './packing.js';
export * from './runner.js';
export * from './wording.js';
