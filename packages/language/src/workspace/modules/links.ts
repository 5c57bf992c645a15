import { basename } from 'node:path';
import { type Problem, quoted } from '../../diagnostics/index.js';
import { sameElements } from '../../names/definitions.js';
import type { Library } from '../library/library.js';
import { explainMissingModule } from './missing-modules.js';
import type { Module } from './module.js';
import { answersTo, type ImportRequest, preludeName, type SourceFile } from './source-file.js';
import type { SourceModule } from './source-module.js';

/** A module's imports, with what each led to. */
export interface Links {
  readonly imports: readonly Link[];
  /** As in `Module`. The Prelude is among them even if it is not imported, since literals and `do` need it. */
  readonly dependencies: readonly Module[];
}

export interface Link extends ImportRequest {
  /** Absent if the import failed. */
  readonly module?: Module;
  /** Why it failed. A broken import has its syntax error instead. */
  readonly problem?: Problem;
}

/** A file of the user's, or else the names of the modules through which it leads back to the importer. */
export type Found = { readonly module: SourceModule } | { readonly cycle: readonly string[] };

/** `found` is parallel to the imports of `source`, and has no entry for those that are left to the library. */
export function linkImports(source: SourceFile, found: readonly (Found | undefined)[], library: Library): Links {
  const byName = new Map<string, Module>();
  const prelude = source.name === preludeName ? undefined : library.module(preludeName);
  if (prelude) byName.set(preludeName, prelude);

  const imports = source.imports.map((request, index): Link => {
    const { name, item, written } = request;
    const fail = (failure: Failure): Link =>
      ({ ...request, problem: item?.declaration.kind === 'import' ? { ...failure, item, span: written! } : undefined });
    const target = found[index];
    if (target && 'cycle' in target) return fail(cycleFailure(source.name, target.cycle));
    if (target && !answersTo(target.module.source, name)) return fail(misnamedFailure(name, target.module));
    const module = target?.module ?? library.module(name);
    if (!module) return fail(explainMissingModule(request, library.moduleNames));
    const modules = [...module.dependencies, module];
    const rival = modules.find((other) => other.name === source.name || (byName.get(other.name) ?? other) !== other);
    if (rival) return fail(clashFailure(rival, byName.get(rival.name) ?? source));
    for (const other of modules) byName.set(other.name, other);
    return { ...request, module };
  });
  return { imports, dependencies: [...byName.values()] };
}

/** Of one version of a file. */
export function sameLinks(first: Links, second: Links): boolean {
  return sameElements(first.dependencies, second.dependencies) && first.imports.every(({ module, problem }, index) =>
    module === second.imports[index].module && problem?.message === second.imports[index].problem?.message);
}

export type Failure = Pick<Problem, 'code' | 'message' | 'fixes'>;

function cycleFailure(importer: string, cycle: readonly string[]): Failure {
  if (cycle.length === 1) {
    const message = `${quoted(importer)} imports itself. Remove the import, or rename this file.`;
    return { code: 'import-cycle', message };
  }
  const steps = cycle.length > 8 ? [...cycle.slice(0, 4), '…', ...cycle.slice(-2)] : cycle;
  const message = `These modules import each other: ${[importer, ...steps].join(' → ')}. `
    + 'Move what they share into a module of its own.';
  return { code: 'import-cycle', message };
}

function misnamedFailure(name: string, module: Module): Failure {
  const message = `The file ${basename(module.file)} declares the module ${quoted(module.name)}, not ${quoted(name)}. `
    + 'Make its header and its path agree.';
  return { code: 'broken-import', message };
}

function clashFailure({ name, file }: Module, other: { readonly file: string }): Failure {
  const message = `With this import, two modules are named ${quoted(name)}: ${other.file} and ${file}. Rename one.`;
  return { code: 'broken-import', message };
}
