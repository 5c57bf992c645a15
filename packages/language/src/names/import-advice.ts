import { listed, type ProblemEdit, quoted } from '../diagnostics/index.js';
import type { ImportedModule } from './import-scope.js';
import type { ModuleScope } from './module-scope.js';
import { type Advice, isSymbolic } from './spelling.js';
import type { Namespace } from './symbols.js';

/** What it takes to suggest an import. */
export interface ImportAdvisor {
  /** The library modules that export a name. */
  exporters(name: string, namespace: Namespace): readonly string[];
  /** The edit that adds an import to the file. Absent for a goal that is in no file. */
  addImport?(module: string): ProblemEdit;
}

/** For a name that is not in scope, and that each of `modules` exports. */
export function adviseOnImport(
  name: string,
  modules: readonly string[],
  scope: ModuleScope,
  { addImport }: ImportAdvisor,
): Advice {
  const present = scope.imports.imports.find((imported) => modules.includes(imported.name));
  if (present) {
    const edit = addImport && additionTo(present, name);
    const fixes = edit ? [{ title: `Add ${quoted(name)} to the import`, edits: [edit] }] : [];
    return { message: `The import of ${quoted(present.name)} leaves it out.`, fixes };
  }
  const fixes = addImport
    && modules.map((module) => ({ title: `Import ${quoted(module)}`, edits: [addImport(module)] }));
  return { message: `Import it from ${listed(modules.map(quoted), 'or')}.`, fixes };
}

/** For a constructor, field or method that no import exports, although one exports its type or class. */
export function explainHiddenMember(name: string, scope: ModuleScope): string | undefined {
  for (const imported of scope.imports.imports) {
    const parent = imported.interface?.exports.find(({ members }) => members?.includes(name));
    if (parent) return `${quoted(imported.name)} exports ${quoted(parent.name)} without it.`;
  }
  return undefined;
}

/** Only for a function: a constructor or method is listed with its type or class. */
function additionTo({ item, interface: found }: ImportedModule, name: string): ProblemEdit | undefined {
  const declaration = item?.declaration;
  const last = declaration?.kind === 'import' && !declaration.hiding && declaration.entities?.at(-1);
  if (!last || !found?.exports.some((symbol) => symbol.name === name && symbol.kind === 'function')) return undefined;
  const end = item!.text.slice(0, item!.text.lastIndexOf(')')).trimEnd().length;
  // A comment before the closing bracket would swallow the addition.
  if (/--|,/.test(item!.text.slice(last.end, end))) return undefined;
  return { item, span: { start: end, end }, text: `, ${isSymbolic(name) ? `(${name})` : name}` };
}
