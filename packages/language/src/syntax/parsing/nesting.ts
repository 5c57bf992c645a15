import { CLOSING_BRACKETS, type Token } from '../lexing/token.js';
import { childrenOf, type Span, type SyntaxNode, type SyntaxProblem } from '../tree/index.js';

/** How deep brackets and blocks may lie in each other. */
export const BRACKET_LIMIT = 1_100;
/** How deep the syntax tree may be. Each `else if` adds one level, and each `>>= \x ->` two. */
export const DEPTH_LIMIT = 5_000;
/** The stack that a thread needs to read all that these limits allow. Node's main thread has 1 MB unless told. */
export const STACK_MEGABYTES = 7;

const CLOSERS = new Set(CLOSING_BRACKETS.values());

/** Refuses laid-out tokens that would take the parser too deep. */
export function checkBrackets(tokens: readonly Token[]): SyntaxProblem | undefined {
  let depth = 0;
  for (const [index, token] of tokens.length > BRACKET_LIMIT ? tokens.entries() : []) {
    if (CLOSING_BRACKETS.has(token.text) || token.text === 'if') depth++;
    else if (CLOSERS.has(token.text) || token.text === 'else') depth = Math.max(0, depth - 1);
    if (depth <= BRACKET_LIMIT) continue;
    const where = token.start === token.end ? tokens[index - 1] : token;
    return tooDeep(where, `Brackets and blocks are nested more than ${BRACKET_LIMIT} deep here.`);
  }
  return undefined;
}

/** Refuses a tree that would take the passes after the parser too deep. */
export function checkDepth(root: SyntaxNode): SyntaxProblem | undefined {
  let level = root.end - root.start > DEPTH_LIMIT ? [root] : [];
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > DEPTH_LIMIT) {
      const { start } = level[0];
      return tooDeep({ start, end: start + 1 }, `This is nested more than ${DEPTH_LIMIT} levels deep.`);
    }
    level = level.flatMap(childrenOf);
  }
  return undefined;
}

export function tooDeep({ start, end }: Span, reason: string): SyntaxProblem {
  return { code: 'nesting-limit', start, end, message: `${reason} Move an inner part into a function of its own.` };
}
