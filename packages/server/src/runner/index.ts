export * from './job.js';
export * from './runner.js';
export * from './wording.js';
