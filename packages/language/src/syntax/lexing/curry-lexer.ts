import type { Lexer, LexerResult } from 'langium';
import { layOut } from './layout.js';
import { codeTokens } from './scanner.js';
import { ASSUMPTION_ARROWS, KEYWORDS, RESERVED_SYMBOLS, type Token } from './token.js';

type ParserToken = LexerResult['tokens'][number];

const IMPORT_KEYWORDS = ['qualified', 'as', 'hiding'];
const TOKEN_TYPES = [
  ...['NAME', 'OPERATOR', 'LITERAL', 'ASSUMES', 'INVALID', '?-'],
  ...'()[]{},;`_',
  ...KEYWORDS,
  ...IMPORT_KEYWORDS,
  ...RESERVED_SYMBOLS,
];

/** Gives the Langium parser the tokens of one item, with the offside rule applied. */
export class CurryLexer implements Lexer {
  readonly definition: Lexer['definition'] = Object.fromEntries(TOKEN_TYPES.map((name) => [name, { name }]));
  private supplied?: readonly Token[];

  /** Makes the next call of `tokenize` use these laid-out tokens, for a caller that needs them too. */
  supply(tokens: readonly Token[]): void {
    this.supplied = tokens;
  }

  tokenize(text: string): LexerResult {
    const tokens = this.supplied ?? layOut(codeTokens(text, { start: 0, column: 0 })).tokens;
    this.supplied = undefined;
    return { tokens: tokens.map((_, index) => this.parserToken(tokens, index)), hidden: [], errors: [] };
  }

  private parserToken(tokens: readonly Token[], index: number): ParserToken {
    const token = tokens[index];
    const tokenType = this.definition[typeOf(tokens, index)];
    return {
      image: token.text,
      startOffset: token.start,
      // Langium leaves a token that ends before it starts, as a virtual one does, out of the range of its node.
      endOffset: token.end - 1,
      tokenType,
      tokenTypeIdx: tokenType.tokenTypeIdx ?? 0,
      payload: index,
    };
  }
}

function typeOf(tokens: readonly Token[], index: number): string {
  const { kind, text } = tokens[index];
  switch (kind) {
    case 'name':
      return isImportKeyword(tokens, index) ? text : 'NAME';
    case 'operator':
      if (text === '?-' && index === 0) return text;
      return text === '~>' && tokens[index + 1]?.text === '{' ? 'ASSUMES' : 'OPERATOR';
    case 'keyword':
    case 'punctuation':
      return ASSUMPTION_ARROWS.has(text) ? 'ASSUMES' : text;
    case 'number':
    case 'character':
    case 'string':
      return 'LITERAL';
    default:
      return 'INVALID';
  }
}

/** `qualified`, `as` and `hiding` are keywords only in an import, before its list. */
function isImportKeyword(tokens: readonly Token[], index: number): boolean {
  if (tokens[0].text !== 'import' || index > 5 || !IMPORT_KEYWORDS.includes(tokens[index].text)) return false;
  return !tokens.slice(0, index).some((token) => token.text === '(');
}
