import type { AstNode } from 'langium';
import type { Span, SyntaxFix, SyntaxProblem } from '../tree/index.js';

/** Ends the conversion of an item that the grammar admits and Curry does not. `parseItem` turns it into data. */
export class SyntaxFault extends Error {
  constructor(readonly problem: SyntaxProblem) {
    super(problem.message);
  }
}

export function reject(where: AstNode | Span, message: string, fix?: SyntaxFix): never {
  const { start, end } = '$type' in where ? spanOf(where) : where;
  throw new SyntaxFault({ code: 'syntax', start, end, message, ...(fix && { fix }) });
}

export function spanOf(node: AstNode): Span {
  return { start: startOf(node), end: endOf(node) };
}

export function startOf(node: AstNode): number {
  return node.$cstNode?.offset ?? 0;
}

export function endOf(node: AstNode): number {
  return node.$cstNode?.end ?? 0;
}

export function replacement(title: string, { start, end }: Span, text: string): SyntaxFix {
  return { title, edits: [{ start, end, text }] };
}

/** The fix that puts `before` and `after` around a stretch of text. */
export function enclosure(title: string, { start, end }: Span, before: string, after: string): SyntaxFix {
  return { title, edits: [{ start, end: start, text: before }, { start: end, end, text: after }] };
}
