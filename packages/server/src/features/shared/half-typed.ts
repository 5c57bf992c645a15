import {
  type Analysis,
  itemAt,
  type ParsedFile,
  parseFile,
  type PlacedItem,
  type Token,
  type Workspace,
} from '@cocurry/language';
import { lineEndOf, lineStartOf, tokensOfItem } from './tokens.js';

/** Stands at the cursor where nothing has been typed yet. */
export const PLACEHOLDER = "hole'";
/** A longer item is not worth the many attempts to parse it. */
const MAX_ITEM_LENGTH = 20_000;

/**
 * The file as if the declaration at the cursor were finished, so that its local names and their types are known.
 * The text before `offset` stays as it is. `filler` is put at `offset`, which must not be inside a token.
 */
export function analyseAsFinished(workspace: Workspace, analysis: Analysis, offset: number, filler: string): Analysis {
  const { parsed } = analysis;
  const placed = itemAt(parsed, offset);
  if (!placed || placed.item.text.length > MAX_ITEM_LENGTH) return analysis;
  const itemEnd = placed.offset + placed.item.text.length;
  if (placed.item.declaration.kind !== 'broken' && offset <= itemEnd && !filler) return analysis;

  const end = Math.max(offset, itemEnd);
  const indentation = parsed.code.slice(lineStartOf(parsed, placed.offset), placed.offset).replace(/[^\t]/g, ' ');
  const before = indentation + parsed.code.slice(placed.offset, offset);
  for (const { inserted, resume } of endings(parsed, placed, offset)) {
    const rest = Math.min(resume, end);
    if (!parsesWell(before + filler + inserted + parsed.code.slice(rest, end))) continue;
    return workspace.preview(analysis.file, parsed.text.slice(0, offset) + filler + inserted + parsed.text.slice(rest));
  }
  return analysis;
}

/** Text to put at the cursor, and the offset from which the old text goes on after it. */
interface Ending {
  readonly inserted: string;
  readonly resume: number;
}

/** Ways to finish the item, those that keep more of it first. */
function* endings(parsed: ParsedFile, placed: PlacedItem, offset: number): Generator<Ending> {
  const tokens = tokensOfItem(parsed, placed);
  const lineEnd = lineEndOf(parsed, offset);
  const tried = new Set<string>();
  const where = tokens.findIndex(({ text, start }) => text === 'where' && start > lineEnd);
  for (const resume of [offset, lineEnd, ...(where > 0 ? [Math.max(lineEnd, tokens[where - 1].end)] : []), Infinity]) {
    const open = unclosed(tokens.filter(({ start }) => start < offset || start >= resume))
      .filter(({ start }) => start < offset)
      .reverse();
    // A `let` in a `do` block or a comprehension needs no `in`.
    for (const openers of [open.filter(({ text }) => text !== 'let'), open]) {
      const closing = openers.map(({ text }) => partners.get(text)?.ending).join('');
      for (const inserted of ['', ' = _', ' -> _', '; _'].flatMap((tail) => [closing + tail, tail + closing])) {
        if (!tried.has(resume + inserted)) yield { inserted, resume };
        tried.add(resume + inserted);
      }
    }
  }
}

/** For each token that awaits another: that one, and the text that finishes the construct. */
const partners = new Map([
  ['(', { closer: ')', ending: ')' }],
  ['[', { closer: ']', ending: ']' }],
  ['{', { closer: '}', ending: '}' }],
  ['\\', { closer: '->', ending: ' -> _' }],
  ['if', { closer: 'then', ending: ' then _ else _' }],
  ['then', { closer: 'else', ending: ' else _' }],
  ['case', { closer: 'of', ending: ' of _ -> _' }],
  ['fcase', { closer: 'of', ending: ' of _ -> _' }],
  ['let', { closer: 'in', ending: ' in _' }],
]);
const closers = new Set([...partners.values()].map(({ closer }) => closer));

function unclosed(tokens: readonly Token[]): Token[] {
  const open: Token[] = [];
  for (const token of tokens) {
    if (closers.has(token.text)) {
      const index = open.findLastIndex(({ text }) => partners.get(text)?.closer === token.text);
      if (index >= 0) open.splice(index, 1);
    }
    if (partners.has(token.text)) open.push(token);
  }
  return open;
}

function parsesWell(text: string): boolean {
  return parseFile(text).items.every(({ item }) => item.declaration.kind !== 'broken');
}
