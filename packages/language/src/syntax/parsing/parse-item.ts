import { layOut } from '../lexing/layout.js';
import { codeTokens } from '../lexing/scanner.js';
import type { Token } from '../lexing/token.js';
import type { Item, SyntaxProblem, TopDeclaration } from '../tree/index.js';
import { brokenDeclaration } from './broken.js';
import { findSlip } from './find-slip.js';
import { checkBrackets } from './nesting.js';
import { runParser } from './run-parser.js';

/** Parses one top-level declaration, whose text starts at `column`. */
export function parseItem(text: string, column: number): Item {
  return parseWith(text, (source) => codeTokens(source, { start: 0, column }));
}

/** Parses a goal that is given alone, with or without `?-`. The declaration is a goal or broken. */
export function parseGoal(text: string): Item {
  return parseWith(text, goalTokens);
}

function goalTokens(text: string): Token[] {
  const tokens = codeTokens(text, { start: 0, column: 0 });
  if (tokens[0]?.text === '?-') return tokens;
  const start = tokens[0]?.start ?? 0;
  return [{ kind: 'operator', text: '?-', start, end: start, column: 0, startsLine: true }, ...tokens];
}

function parseWith(text: string, scan: (text: string) => Token[]): Item {
  const written = scan(text);
  const { result, problems } = read(text, written);
  if ('kind' in result) return { text, declaration: result, problems: inOrder(problems) };

  const parses = (mended: string): boolean => {
    const tokens = scan(mended);
    return tokens.length === 0 || 'kind' in read(mended, tokens).result;
  };
  const cause = findSlip(text, written, result.start, parses) ?? result;
  if (!problems.some(({ start }) => start === cause.start)) problems.push(cause);
  return { text, declaration: brokenDeclaration(written, text.length), problems: inOrder(problems) };
}

/** `problems` are those that leave the meaning plain. */
function read(
  text: string,
  written: readonly Token[],
): { result: TopDeclaration | SyntaxProblem; problems: SyntaxProblem[] } {
  const { tokens, problems } = layOut(written);
  let unreadable: SyntaxProblem | undefined;
  for (const { kind, problem } of written) {
    if (kind === 'invalid') unreadable ??= problem;
    else if (problem) problems.push(problem);
  }
  return { result: unreadable ?? checkBrackets(tokens) ?? runParser(text, tokens), problems };
}

function inOrder(problems: SyntaxProblem[]): SyntaxProblem[] {
  return problems.sort((first, second) => first.start - second.start);
}
