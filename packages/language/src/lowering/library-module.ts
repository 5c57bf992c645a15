import type { CoreModule } from '@cocurry/core';
import { ModuleCode, type SourceModule } from './module-code.js';
import { assembleModule } from './parts.js';

/** Lowers all of a library module, which must have no errors. */
export function lowerModule(module: SourceModule): CoreModule {
  const code = ModuleCode.of(module);
  return assembleModule(module.typed.resolved.name, true, code.parts.map((part) => code.codeOf(part)));
}
