import type { Block, OpenContexts } from './open-contexts.js';

/**
 * Closes the blocks that the keyword or punctuation `text` cannot belong to, such as the `)` in `(do a)`, and notes
 * what it opens.
 */
export function followToken(open: OpenContexts, text: string): void {
  switch (text) {
    case '(':
    case '[':
    case '{':
    case 'if':
    case 'let':
      return open.push({ kind: text });
    case 'case':
    case 'fcase':
      return open.push({ kind: 'case' });
    case ')':
      return void open.close('(');
    case ']':
      return void open.close('[');
    case '}':
      return void open.close('{');
    case 'then':
      if (open.close('if')) open.push({ kind: 'then' });
      return;
    case 'else':
      return void open.close('then');
    case 'of':
      return void open.close('case');
    case 'in':
      return void open.close('let');
    default:
      return advanceEntry(open, text);
  }
}

/** Starts a new entry of `block`, the innermost one. A `let` statement before it no longer awaits `in`. */
export function startEntry(open: OpenContexts, block: Block): void {
  open.closeTo(open.depthOf('block') + 1);
  block.stage = 'head';
}

function advanceEntry(open: OpenContexts, text: string): void {
  let block = open.innermostBlock();
  for (; block && ends(block, text, open); block = open.innermostBlock()) open.close('block');
  if (!block) return;
  if (text === ';') startEntry(open, block);
  else if (text === 'where') block.stage = 'where';
  else if (block.stage === 'head' && text === '|') block.stage = 'guarded';
  else if (block.stage === 'head' && ['=', '->', '::', 'free'].includes(text)) block.stage = 'body';
}

function ends({ keyword, stage }: Block, text: string, open: OpenContexts): boolean {
  switch (text) {
    case ',':
      // In a head, the comma is that of `x, y free` or `f, g :: T`.
      return open.bracketDepth() >= 0 && (keyword === 'do' || stage !== 'head');
    case '..':
      return true;
    case '|':
      return keyword === 'do' || stage === 'body' || stage === 'where';
    case '=':
      return keyword === 'do' || (keyword === 'of' && stage === 'body');
    case 'where':
      return keyword === 'do' || stage === 'where';
    default:
      return false;
  }
}
