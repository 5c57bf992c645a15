import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { type ModuleOptions, readOptions } from '../../checks/options.js';
import { isIdentifier, isLiterate, type Item, type Name, type ParsedFile, parseFile } from '../../syntax/index.js';

export const preludeName = 'Prelude';

/** A parsed file, with what can be known of it before its imports are found. */
export interface SourceFile {
  readonly file: string;
  readonly parsed: ParsedFile;
  /** That of its header or, without one, of the file. */
  readonly name: string;
  readonly hasHeader: boolean;
  readonly options: ModuleOptions;
  /** With the implicit one of the Prelude. */
  readonly imports: readonly ImportRequest[];
}

export interface ImportRequest {
  /** Empty if a broken import names no module. */
  readonly name: string;
  readonly item?: Item;
  readonly written?: Name;
}

export function readSourceFile(file: string, text: string, previous?: SourceFile): SourceFile {
  const parsed = parseFile(text, { literate: isLiterate(file), previous: previous?.parsed });
  const declaredName = headerNameOf(parsed);
  const name = declaredName ?? nameFromPath(file);
  const options = readOptions(parsed.pragmas);
  const imports = writtenImports(parsed);
  const importsPrelude = imports.some((request) =>
    request.name === preludeName && request.item?.declaration.kind === 'import');
  if (options.implicitPrelude && !importsPrelude && name !== preludeName) imports.unshift({ name: preludeName });
  return { file, parsed, name, hasHeader: declaredName !== undefined, options, imports };
}

/** Where the path of the module's name starts: `src` for `A.B` in `src/A/B.curry`. An unsaved buffer has none. */
export function rootOf({ file, name }: SourceFile): string | undefined {
  if (!isAbsolute(file)) return undefined;
  const folder = dirname(file);
  const parents = name.split('.').slice(0, -1);
  return folder.endsWith(sep + parents.join(sep)) ? join(folder, ...parents.map(() => '..')) : folder;
}

/** Whether the file can be imported under the name. */
export function answersTo({ hasHeader, name }: SourceFile, importedName: string): boolean {
  return !hasHeader || name === importedName;
}

function headerNameOf({ items }: ParsedFile): string | undefined {
  const first = items[0]?.item.declaration;
  if (first?.kind === 'module-header') return first.name.text;
  return first?.kind === 'broken' && first.resembles === 'module-header' ? first.module?.text : undefined;
}

function nameFromPath(file: string): string {
  const name = basename(file).replace(/\.l?curry$/i, '');
  return isAbsolute(file) && isIdentifier(name) && name !== preludeName ? name : 'Main';
}

function writtenImports({ items }: ParsedFile): ImportRequest[] {
  const imports: ImportRequest[] = [];
  for (const { item } of items) {
    const { declaration } = item;
    if (declaration.kind === 'import' || (declaration.kind === 'broken' && declaration.resembles === 'import')) {
      imports.push({ name: declaration.module?.text ?? '', item, written: declaration.module });
    }
  }
  return imports;
}
