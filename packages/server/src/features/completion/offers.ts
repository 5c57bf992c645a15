import { type Analysis, type CurrySymbol, isGlobal, isIdentifier, itemAt, type ScopeEntry } from '@cocurry/language';
import { relative } from 'node:path';
import { findSourceFiles } from '../../server/disk.js';
import type { Session } from '../../server/session.js';
import { MODULE_FOLDER, moduleRootOf } from '../shared/project-files.js';
import { lineEndOf } from '../shared/tokens.js';
import { type Candidate, inListForm, keywords, modules, names } from './candidate.js';
import { inCode } from './in-code.js';
import type { Place, Word } from './place.js';

/** All that may stand at a place, whatever has been typed so far. */
export async function candidatesAt(session: Session, analysis: Analysis, place: Place): Promise<Candidate[]> {
  switch (place.kind) {
    case 'module':
      return [...modules(await importableModules(session, analysis)), ...keywords(place.afterImport ? 'qualified' : '')];
    case 'after-module':
      return keywords('as hiding');
    case 'import-list':
      return exportsOf(session, analysis, place.module, place.word)
        .filter(({ meaning }) => isListedUnder(meaning?.symbol, place.parent));
    case 'export-list':
      return [...inListForm(names(analysis, analysis.namesInScope(0, place.word.qualifier))), ...keywords('module')];
    case 'start-of-declaration':
      return [
        ...names(analysis, ownFunctions(analysis, place.word)),
        ...keywords('import data newtype type class instance infix infixl infixr module'),
      ];
    case 'code':
      return inCode(session, analysis, place.word);
  }
}

/** Asks what the file would see if its import, which is half typed, brought in everything. */
function exportsOf(session: Session, analysis: Analysis, module: string, word: Word): Candidate[] {
  const { parsed } = analysis;
  const placed = itemAt(parsed, word.start);
  if (!placed) return [];
  const end = Math.max(placed.offset + placed.item.text.length, lineEndOf(parsed, word.start));
  const alias = "Everything'";
  const text = `${parsed.text.slice(0, placed.offset)}import qualified ${module} as ${alias}${parsed.text.slice(end)}`;
  const preview = session.workspace.preview(analysis.file, text);
  return inListForm(names(preview, preview.namesInScope(0, alias)));
}

function isListedUnder(symbol: CurrySymbol | undefined, parent: string | undefined): boolean {
  if (!symbol || !isGlobal(symbol)) return false;
  return parent ? symbol.parent === `${symbol.module}.${parent}` : symbol.kind !== 'constructor';
}

/** Without the word that is being typed, which looks like a function with a broken rule. */
function ownFunctions(analysis: Analysis, word: Word): ScopeEntry[] {
  return analysis.namesInScope(0).filter(({ symbol }) => (
    symbol.kind === 'function' && symbol.module === analysis.moduleName && !(symbol.broken && symbol.name === word.typed)
  ));
}

async function importableModules(session: Session, analysis: Analysis): Promise<string[]> {
  const found = [...session.workspace.libraryModules()];
  for (const root of [moduleRootOf(analysis) ?? [], session.searchPath].flat()) {
    for (const file of await findSourceFiles([root], MODULE_FOLDER)) {
      const parts = relative(root, file).replace(/\.l?curry$/, '').split(/[\\/]/);
      if (file !== analysis.file && parts.every(isIdentifier)) found.push(parts.join('.'));
    }
  }
  return found;
}
