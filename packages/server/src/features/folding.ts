import { type Item, type ParsedFile, type Span, type SyntaxNode, tokenize, walk } from '@cocurry/language';
import { type FoldingRange, FoldingRangeKind } from 'vscode-languageserver';
import type { CurryDocument } from '../server/document.js';
import type { Session } from '../server/session.js';
import { outlineOf } from './symbols/outline.js';

/** Whole functions, declarations and their blocks, the imports, and comments. One range starts on a line at most. */
export function foldingRanges(_session: Session, document: CurryDocument): FoldingRange[] {
  const { parsed } = document.analysis;
  const ranges = new Map<number, FoldingRange>();
  const add = ({ start, end }: Span, base = 0, kind?: FoldingRangeKind): void => {
    const startLine = document.positionAt(base + start).line;
    const endLine = document.positionAt(base + end).line;
    if (endLine > (ranges.get(startLine)?.endLine ?? startLine)) ranges.set(startLine, { startLine, endLine, kind });
  };

  for (const { span } of outlineOf(parsed)) add(span);
  for (const { item, offset } of parsed.items) for (const span of blocksOf(item)) add(span, offset);
  const imports = parsed.items.filter(({ item }) => item.declaration.kind === 'import');
  const lastImport = imports.at(-1);
  if (lastImport) {
    const end = lastImport.offset + lastImport.item.text.length;
    add({ start: imports[0].offset, end }, 0, FoldingRangeKind.Imports);
  }
  for (const span of commentsBetweenItems(parsed)) add(span, 0, FoldingRangeKind.Comment);
  return [...ranges.values()].sort((first, second) => first.startLine - second.startLine);
}

const blockKinds = new Set<SyntaxNode['kind']>([
  'equation', 'case', 'branch', 'do', 'let', 'let-statement', 'list', 'comprehension', 'record', 'cyclic-term',
  'constructor-declaration',
]);
const knownBlocks = new WeakMap<Item, Span[]>();

/** The parts of an item that take more than a line. */
function blocksOf(item: Item): Span[] {
  const spansLines = ({ start, end }: Span): boolean => /[\r\n]/.test(item.text.slice(start, end));
  if (!spansLines(item.declaration)) return [];
  const known = knownBlocks.get(item);
  if (known) return known;
  const blocks: Span[] = [item.declaration];
  walk(item.declaration, (node) => {
    if (!spansLines(node)) return false;
    if (blockKinds.has(node.kind)) blocks.push(node);
    if (node.kind === 'right-side' && node.locals.length > 0) {
      blocks.push({ start: item.text.lastIndexOf('where', node.locals[0].start), end: node.end });
    }
    return true;
  });
  knownBlocks.set(item, blocks);
  return blocks;
}

/** Block comments, and runs of comments on consecutive lines. */
function commentsBetweenItems({ items, code }: ParsedFile): Span[] {
  const comments: Span[] = [];
  let base = 0;
  for (const next of [...items, undefined]) {
    const gap = code.slice(base, next?.offset);
    let run: { start: number; end: number } | undefined;
    for (const { kind, start, end, startsLine } of gap.trim() ? tokenize(gap) : []) {
      const trailsCode = base > 0 && !/[\r\n]/.test(gap.slice(0, start));
      if (kind !== 'comment' || trailsCode || !startsLine) continue;
      if (run && /^[ \t]*(\r\n?|\n)[ \t]*$/.test(code.slice(run.end, base + start))) run.end = base + end;
      else comments.push((run = { start: base + start, end: base + end }));
    }
    if (next) base = next.offset + next.item.text.length;
  }
  return comments;
}
