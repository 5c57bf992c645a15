import { readBlockComment, readCharacter, readCurlyQuoted, readIntegratedCode, readString } from './enclosed.js';
import { invalid, type Lexeme, lexeme, match, repaired } from './lexeme.js';
import { describeCharacter, lookAlikeProblem, SYMBOL_LOOK_ALIKES, withoutLookAlikes } from './look-alikes.js';
import { KEYWORDS, RESERVED_SYMBOLS, type TokenKind } from './token.js';

/** Most tokens are these: ASCII, with no qualifier. */
const PLAIN_WORD = /[A-Za-z][\w']*(?![\w'.\u0080-\uffff])/y;
const WORD = /(?:\p{L}|_{1,20}[\p{L}\p{N}])[\p{L}\p{N}\p{M}_'’′\u00ad]*/uy;
const SYMBOLS = new RegExp(`[-~!@#$%^&*+=<>:?./|\\\\${SYMBOL_LOOK_ALIKES}]+`, 'y');
const NUMBER = /0[xX][\da-fA-F]+|0[oO][0-7]+|0[bB][01]+|\d+(?:\.\d+)?(?:[eE][-+]?\d+)?/y;
const REST_OF_LINE = /[^\r\n]*/y;

/** Reads the token at `start`, where there is no space. It is never empty. */
export function readLexeme(text: string, start: number, startsLine: boolean): Lexeme {
  const first = text[start];
  const word = first >= 'A' ? match(PLAIN_WORD, text, start) : '';
  if (word) return lexeme(KEYWORDS.has(word) ? 'keyword' : 'name', word, start);
  if (first === '{' && text[start + 1] === '-') return readBlockComment(text, start);
  if (first === '`') return readIntegratedCode(text, start) ?? lexeme('punctuation', first, start);
  if ('()[]{},;⇝↝'.includes(first)) return lexeme('punctuation', first, start);
  if (text.startsWith('--', start) || (start === 0 && text.startsWith('#!'))) {
    return lexeme('comment', match(REST_OF_LINE, text, start), start);
  }
  if (first >= '0' && first <= '9') return lexeme('number', match(NUMBER, text, start), start);
  if (first === '"') return readString(text, start);
  if (first === "'") return readCharacter(text, start);
  return readSymbols(text, start, startsLine) ?? readName(text, start) ?? readOddity(text, start);
}

function readSymbols(text: string, start: number, startsLine: boolean): Lexeme | undefined {
  const written = match(SYMBOLS, text, start);
  if (!written) return undefined;
  const plain = startsLine && written === '–' ? '--' : withoutLookAlikes(written);
  if (plain.startsWith('--')) {
    const problem = lookAlikeProblem(written, start, plain);
    return { ...lexeme('invalid', match(REST_OF_LINE, text, start), start), problem };
  }
  return repaired(RESERVED_SYMBOLS.has(plain) ? 'punctuation' : 'operator', written, start, plain);
}

/** Reads `x`, `M.x`, `A.B.x` or `M.+`. A module's name may be lower-case, so `f.g` is a qualified name too. */
function readName(text: string, start: number): Lexeme | undefined {
  let word = match(WORD, text, start);
  if (!word) return undefined;
  let kind: TokenKind = KEYWORDS.has(withoutLookAlikes(word)) ? 'keyword' : 'name';
  let end = start + word.length;
  while (kind === 'name' && text[end] === '.') {
    const next = match(WORD, text, end + 1) || readQualifiedSymbols(text, end + 1, word);
    if (!next || KEYWORDS.has(next) || next.startsWith('_')) break;
    if (match(SYMBOLS, next, 0)) kind = 'operator';
    word = next;
    end += 1 + next.length;
  }
  const written = text.slice(start, end);
  return repaired(kind, written, start, withoutLookAlikes(written));
}

/** The operator after `qualifier.`, unless the dots are those of `[x.. y]`, `[A..B]` or `[A..]`. */
function readQualifiedSymbols(text: string, start: number, qualifier: string): string {
  const symbols = match(SYMBOLS, text, start);
  const isCapitalised = /^\p{Lu}/u.test(qualifier);
  if (RESERVED_SYMBOLS.has(symbols) || (symbols === ':' && !isCapitalised)) return '';
  const isRange = symbols === '.' && (!isCapitalised || match(/[\p{L}\p{N}]|\s*\]/uy, text, start + 1));
  return isRange ? '' : symbols;
}

function readOddity(text: string, start: number): Lexeme {
  const character = String.fromCodePoint(text.codePointAt(start) ?? 0);
  if (character === '_') return lexeme('punctuation', character, start);
  if (character === '¬') return { ...repaired('name', character, start, 'not '), text: 'not' };
  const backquoted = match(/‘[\p{L}\p{N}_.]+‘|[´’][\p{L}\p{N}_.]{2,}[´’]/uy, text, start);
  const inner = backquoted.slice(1, -1);
  if (backquoted) return { ...repaired('operator', backquoted, start, `\`${inner}\``), text: inner };
  const quoted = readCurlyQuoted(text, start);
  if (quoted) return quoted;
  const plain = withoutLookAlikes(character);
  if (plain && plain !== character) return repaired('invalid', character, start, plain);
  const hint = character === '\0' || character === '\ufffd' ? ' Save the file as UTF-8 text.' : '';
  const message = `The character ${describeCharacter(character)} can stand only in a string or a comment.${hint}`;
  return invalid(character, start, message);
}
