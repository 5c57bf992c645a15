import { LineMap } from '../text/line-map.js';
import { extractCode } from '../text/literate.js';
import type { ParsedFile, PlacedItem, SyntaxProblem } from '../tree/index.js';
import { documentationAt } from './documentation.js';
import { isBroken, ItemCache, type Piece } from './item-cache.js';
import { checkExtensions, readPragmas, requestedExtensions } from './pragmas.js';
import { preprocess } from './preprocessor.js';
import { rejoin } from './rejoin.js';
import { separate } from './separate.js';
import { splitIntoItems } from './split.js';

export interface ParseOptions {
  /** Whether the text is that of a `.lcurry` file. */
  readonly literate?: boolean;
  /** An earlier version of the file. Items whose text has not changed are taken from it. */
  readonly previous?: ParsedFile;
}

/** Parses any text. What is wrong with it is in the `problems` of the file and of its items. */
export function parseFile(text: string, { literate, previous }: ParseOptions = {}): ParsedFile {
  const source = literate ? extractCode(text) : { code: text, problems: [] };
  const hasDirectives = requestedExtensions(readPragmas(source.code)).some((extension) => extension.text === 'CPP');
  const code = hasDirectives ? preprocess(source.code) : source.code;
  const pragmas = readPragmas(code);
  const lacking = checkExtensions(requestedExtensions(pragmas));

  const cache = new ItemCache(code, previous);
  const joined = rejoin(splitIntoItems(code).map((extent) => cache.get(extent)), cache);
  const pieces = joined.flatMap((piece) => separate(piece, code, cache) ?? piece);
  const integrated = pieces.map(integratedCodeIn);
  const items = pieces.map(({ item, extent }, index): PlacedItem => {
    // What a missing extension would allow is no further error, and nor is the rest of a broken line after a `;`.
    const followsBroken = !extent.first.startsLine && isBroken(pieces[index - 1]?.item);
    const isExcused = isBroken(item) && (lacking || integrated[index] || followsBroken);
    const offset = extent.first.start;
    return { item: isExcused ? { ...item, problems: [] } : item, offset, documentation: documentationAt(code, offset) };
  });
  const unsupported = [lacking, integrated.find(Boolean)].flatMap((problem) => problem ?? []);
  const problems = [...source.problems, ...unsupported, ...misplaced(items)];
  const file = { text, code, lines: new LineMap(text), items, pragmas, problems };
  cache.keepFor(file);
  return file;
}

/** The last item that starts at or before `offset`. */
export function itemAt({ items }: ParsedFile, offset: number): PlacedItem | undefined {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (items[middle].offset <= offset) low = middle + 1;
    else high = middle;
  }
  return low > 0 ? items[low - 1] : undefined;
}

/** The item's error about integrated code, with offsets into the file, which gets only the first of them. */
function integratedCodeIn({ item, extent }: Piece): SyntaxProblem | undefined {
  const problem = item.problems.find(({ code }) => code === 'unsupported-extension');
  const offset = extent.first.start;
  return problem && { ...problem, start: offset + problem.start, end: offset + problem.end };
}

function misplaced(items: readonly PlacedItem[]): SyntaxProblem[] {
  const problems: SyntaxProblem[] = [];
  let hasDeclarations = false;
  items.forEach(({ item: { declaration }, offset }, index) => {
    const report = (message: string): void => {
      problems.push({ code: 'syntax', start: offset, end: offset + declaration.end, message });
    };
    if (declaration.kind === 'module-header') {
      if (index > 0) report('A file has one `module` header, before everything else.');
    } else if (declaration.kind === 'import') {
      if (hasDeclarations) report('Imports come before all other declarations. Move this one up.');
    } else if (declaration.kind !== 'broken') {
      hasDeclarations = true;
    }
  });
  return problems;
}
