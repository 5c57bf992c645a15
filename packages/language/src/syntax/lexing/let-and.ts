import type { SyntaxProblem } from '../tree/index.js';
import type { Block, OpenContexts } from './open-contexts.js';
import type { Token } from './token.js';

/** More tokens than the left side of a binding has. */
const LOOKAHEAD = 40;
const PATTERN_PUNCTUATION = new Set(['(', ')', '[', ']', ',', '_', '@', '~']);

/** The block of the `let` in which `tokens[index]`, an `and`, stands between two bindings. */
export function blockJoinedBy(tokens: readonly Token[], index: number, open: OpenContexts): Block | undefined {
  const { startsLine, column } = tokens[index];
  const depth = open.depthOf('let') + 1;
  const block = open.at(depth);
  if (depth <= open.bracketDepth() + 1 || block?.kind !== 'block' || block.keyword !== 'let') return undefined;
  if (block.stage === 'head' || !startsBinding(tokens, index + 1)) return undefined;
  const definesAnd = startsLine
    ? column >= block.column && open.hasBlockAt(column)
    : open.innermostBlock()?.stage === 'head';
  return definesAnd ? undefined : block;
}

/** The error for the `and` of ML's `let a = 1 and b = 2`, in a block whose bindings start at `column`. */
export function letAndProblem(before: Token, and: Token, after: Token, column: number): SyntaxProblem {
  const edit =
    and.startsLine && and.column <= column
      ? { start: and.start, end: after.start, text: ' '.repeat(column - and.column) }
      : { start: and.startsLine ? and.start : before.end, end: and.end, text: ';' };
  return {
    code: 'syntax',
    start: and.start,
    end: and.end,
    message: 'Curry has no `let … and …`. Put each binding on its own line, under the first, or put `;` between them.',
    fix: { title: edit.text === ';' ? 'Replace `and` with `;`' : 'Remove `and` and align the binding', edits: [edit] },
  };
}

/** Whether the tokens from `index` on read `name patterns =` or `(pattern) =`, on one line. */
function startsBinding(tokens: readonly Token[], index: number): boolean {
  const ahead = tokens.slice(index, index + LOOKAHEAD);
  const stop = ahead.findIndex(
    ({ kind, text, startsLine }) =>
      startsLine || kind === 'keyword' || (kind === 'punctuation' && !PATTERN_PUNCTUATION.has(text)),
  );
  return stop > 0 && ahead[stop].text === '=';
}
