import type { CoreModule } from '@cocurry/core';
import { builtInPartsOfPrelude } from './built-in-instances.js';
import { ModuleCode, type SourceModule } from './module-code.js';
import { assembleModule } from './parts.js';

/** Lowers all of a library module, which must have no errors. */
export function lowerModule(module: SourceModule): CoreModule {
  const { name, items } = module.typed.resolved;
  const code = ModuleCode.of(module);
  const parts = name === 'Prelude' ? [...code.parts, ...builtInPartsOfPrelude(items[0])] : code.parts;
  return assembleModule(name, true, parts.map((part) => code.codeOf(part)));
}
