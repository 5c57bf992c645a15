import type * as ast from '../../generated/ast.js';
import { SyntaxFault } from '../conversion/fault.js';
import { toTopDeclaration } from '../conversion/top-level.js';
import type { Token } from '../lexing/token.js';
import { createCurryServices, type CurryServices } from '../services.js';
import type { SyntaxProblem, TopDeclaration } from '../tree/index.js';
import { explain } from './explain.js';
import { checkDepth, tooDeep } from './nesting.js';
import { recordSpansOnly } from './span-builder.js';

const FEWEST_TOKENS_TO_OVERFLOW = 100;

let services: CurryServices['parser'] | undefined;

/** Gives the laid-out tokens of one item to the Langium parser, and converts what it makes of them. */
export function runParser(text: string, tokens: readonly Token[]): TopDeclaration | SyntaxProblem {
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
    // The parser is left in mid-rule. With too little stack, its clean-up turns the overflow into any error.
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
