import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stronglyConnectedComponents } from '@cocurry/core';
import { lowerModule } from '../../lowering/index.js';
import { ownSymbols } from '../../names/exports.js';
import { linkImports } from '../modules/links.js';
import { readSourceFile, type SourceFile } from '../modules/source-file.js';
import { SourceModule } from '../modules/source-module.js';
import { readFromDisk } from '../modules/source-store.js';
import { indexFileIn, keyOf, type ModuleDetails, type ModuleSummary } from './format.js';
import { fileIn } from './library-files.js';
import { Library } from './library.js';

/** Checks and lowers the Curry library, and writes the result into `folder`. Throws if the library has an error. */
export function precompileLibrary(folder: string): void {
  const modules: [string, string[]][] = [];
  const library = new Library(folder, { modules });
  for (const source of readSources(fileURLToPath(new URL('../../../library', import.meta.url)))) {
    const module = new SourceModule(source, linkImports(source, [], library), library);
    const errors = module.errors.map(({ file, range, message }) => `${file}:${range.start.line + 1}: ${message}`);
    if (errors.length > 0) throw new Error(`The library has errors:\n${errors.join('\n')}`);
    write(module, folder);
    modules.push([module.name, module.interface.exports.map(keyOf)]);
  }
  writeJson(indexFileIn(folder), { modules });
}

/** Each comes after those that it imports. */
function readSources(root: string): SourceFile[] {
  const sources = readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.curry')).sort()
    .map((path) => readSourceFile(join(root, path), readFromDisk(join(root, path))!));
  const importsOf = ({ imports }: SourceFile): SourceFile[] =>
    sources.filter((other) => imports.some(({ name }) => name === other.name));
  return stronglyConnectedComponents(sources, importsOf).flat();
}

function write(module: SourceModule, folder: string): void {
  const { name, dependencies, types, assumptions } = module;
  const summary: ModuleSummary = {
    dependencies: dependencies.map((other) => other.name),
    interface: module.interface,
    types,
    assumptions,
  };
  const details: ModuleDetails = ownSymbols(module.resolved.scope).map((symbol) =>
    [keyOf(symbol), { declaration: module.declarationOf(symbol), shape: module.shapeOf(symbol) }]);
  const core = lowerModule(module.forLowering);
  mkdirSync(dirname(fileIn(folder, name, 'source')), { recursive: true });
  writeFileSync(fileIn(folder, name, 'source'), module.source.parsed.text);
  writeJson(fileIn(folder, name, 'summary'), summary, module.file);
  writeJson(fileIn(folder, name, 'details'), details, module.file);
  writeJson(fileIn(folder, name, 'core'), core);
}

/** Leaves out `sourceFile`, which is a path on the machine that builds. */
function writeJson(file: string, content: unknown, sourceFile?: string): void {
  writeFileSync(file, JSON.stringify(content, (_, value: unknown) => (value === sourceFile ? undefined : value)));
}
