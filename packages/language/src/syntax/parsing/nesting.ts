import { depthChange, type Token } from '../lexing/token.js';
import { childrenOf, type Span, type SyntaxNode, type SyntaxProblem } from '../tree/index.js';

// All that these limits allow fits the 64 MB of stack that the command line, the server and the goal worker run with.

/** How deep brackets and blocks may lie in each other. */
export const BRACKET_LIMIT = 2_500;
/** How deep the syntax tree may be. Each `else if` adds one level, and each `>>= \x ->` two. */
export const DEPTH_LIMIT = 10_000;

/** Refuses laid-out tokens that would take the parser too deep. */
export function checkBrackets(tokens: readonly Token[]): SyntaxProblem | undefined {
  let depth = 0;
  for (const [index, token] of tokens.length > BRACKET_LIMIT ? tokens.entries() : []) {
    if (depthChange(token) > 0 || token.text === 'if') depth++;
    else if (depthChange(token) < 0 || token.text === 'else') depth = Math.max(0, depth - 1);
    if (depth <= BRACKET_LIMIT) continue;
    const where = token.start === token.end ? tokens[index - 1] : token;
    return tooDeep(where, `Brackets and blocks are nested more than ${BRACKET_LIMIT.toLocaleString('en')} deep here.`);
  }
  return undefined;
}

/** Refuses a tree that would take the passes after the parser too deep. */
export function checkDepth(root: SyntaxNode): SyntaxProblem | undefined {
  let level = root.end - root.start > DEPTH_LIMIT ? [root] : [];
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > DEPTH_LIMIT) {
      const { start } = level[0];
      return tooDeep({ start, end: start + 1 }, `This is nested more than ${DEPTH_LIMIT.toLocaleString('en')} levels deep.`);
    }
    level = level.flatMap(childrenOf);
  }
  return undefined;
}

export function tooDeep({ start, end }: Span, reason: string): SyntaxProblem {
  return { code: 'nesting-limit', start, end, message: `${reason} Move an inner part into a function of its own.` };
}
