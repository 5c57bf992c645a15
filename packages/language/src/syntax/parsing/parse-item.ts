import type * as ast from '../../generated/ast.js';
import { SyntaxFault } from '../conversion/fault.js';
import { toTopDeclaration } from '../conversion/top-level.js';
import { layOut } from '../lexing/layout.js';
import { tokenize } from '../lexing/scanner.js';
import type { Token } from '../lexing/token.js';
import { createCurryServices, type CurryServices } from '../services.js';
import type { Item, SyntaxProblem, TopDeclaration } from '../tree/index.js';
import { brokenDeclaration } from './broken.js';
import { explain } from './explain.js';
import { checkBrackets, checkDepth, tooDeep } from './nesting.js';
import { recordSpansOnly } from './span-builder.js';

const FEWEST_TOKENS_TO_OVERFLOW = 100;

let services: CurryServices['parser'] | undefined;

/** Parses one top-level declaration, whose text starts at `column`. */
export function parseItem(text: string, column: number): Item {
  return parseTokens(text, codeTokens(text, column));
}

/** Parses a goal that is given alone, with or without `?-`. The declaration is a goal or broken. */
export function parseGoal(text: string): Item {
  const tokens = codeTokens(text, 0);
  if (tokens[0]?.text === '?-') return parseTokens(text, tokens);
  const start = tokens[0]?.start ?? 0;
  return parseTokens(text, [{ kind: 'operator', text: '?-', start, end: start, column: 0, startsLine: true }, ...tokens]);
}

function codeTokens(text: string, column: number): Token[] {
  return tokenize(text, column).filter((token) => token.kind !== 'comment');
}

function parseTokens(text: string, written: readonly Token[]): Item {
  const { tokens, problems } = layOut(written);
  for (const { kind, problem } of written) if (problem && kind !== 'invalid') problems.push(problem);
  const result = written.find(({ kind }) => kind === 'invalid')?.problem ?? checkBrackets(tokens) ?? read(text, tokens);
  const declaration = 'kind' in result ? result : brokenDeclaration(written, text.length);
  if (!('kind' in result)) problems.push(result);
  return { text, declaration, problems: problems.sort((first, second) => first.start - second.start) };
}

function read(text: string, tokens: readonly Token[]): TopDeclaration | SyntaxProblem {
  const { Lexer, LangiumParser } = (services ??= createParserServices());
  try {
    Lexer.supply(tokens);
    const { value, parserErrors } = LangiumParser.parse<ast.Item>(text);
    const [error] = parserErrors;
    if (error) return explain(tokens, (error.token.payload as number | undefined) ?? tokens.length, error.message);
    const declaration = toTopDeclaration(value);
    return checkDepth(declaration) ?? declaration;
  } catch (error) {
    if (error instanceof SyntaxFault) return error.problem;
    // The parser is left in mid-rule. On a thread with too little stack, its clean-up turns the overflow into any error.
    services = undefined;
    if (tokens.length < FEWEST_TOKENS_TO_OVERFLOW) throw error;
    return tooDeep(tokens[0], 'This declaration is nested too deeply.');
  }
}

function createParserServices(): CurryServices['parser'] {
  const { parser } = createCurryServices().curry;
  recordSpansOnly(parser.LangiumParser);
  return parser;
}
