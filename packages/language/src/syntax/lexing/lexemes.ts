import type { SyntaxProblem } from '../tree/index.js';
import { describeCharacter, lookAlikeProblem, SYMBOL_LOOK_ALIKES, withoutLookAlikes } from './look-alikes.js';
import { KEYWORDS, RESERVED_SYMBOLS, type Token, type TokenKind } from './token.js';

/** A token without its place in the line. */
export type Lexeme = Pick<Token, 'kind' | 'text' | 'end' | 'problem'>;

/** Most tokens are these: ASCII, with no qualifier. */
const PLAIN_WORD = /[A-Za-z][\w']*(?![\w'.\u0080-\uffff])/y;
const WORD = /(?:\p{L}|_+[\p{L}\p{N}])[\p{L}\p{N}\p{M}_'’′\u00ad]*/uy;
const SYMBOLS = new RegExp(`[-~!@#$%^&*+=<>:?./|\\\\${SYMBOL_LOOK_ALIKES}]+`, 'y');
const NUMBER = /0[xX][\da-fA-F]+|0[oO][0-7]+|0[bB][01]+|\d+(?:\.\d+)?(?:[eE][-+]?\d+)?/y;
const CHARACTER = /'(?:[^\\\r\n]|\\.[^'\s]{0,9})'/uy;
const CURLY_CHARACTER = /['‘’´](?:[^\\\r\n]|\\.[^'’\s]{0,9})['’´]/uy;
const CURLY_STRING = /["“”„](?:[^"“”\\\r\n]|\\.){0,10000}["“”]/y;
const REST_OF_LINE = /[^\r\n]*/y;
const STRING_STOP = /["\r\n]|\\(?:\s+\\|\^\\|.)/g;
const COMMENT_BRACKET = /\{-|-\}/g;

/** Reads the token at `start`, where there is no space. It is never empty. */
export function readLexeme(text: string, start: number, startsLine: boolean): Lexeme {
  const first = text[start];
  const word = first >= 'A' ? match(PLAIN_WORD, text, start) : '';
  if (word) return lexeme(KEYWORDS.has(word) ? 'keyword' : 'name', word, start);
  if (first === '{' && text[start + 1] === '-') return readBlockComment(text, start);
  if ('()[]{},;`⇝↝'.includes(first)) return lexeme('punctuation', first, start);
  if (text.startsWith('--', start) || (start === 0 && text.startsWith('#!'))) {
    return lexeme('comment', match(REST_OF_LINE, text, start), start);
  }
  if (first >= '0' && first <= '9') return lexeme('number', match(NUMBER, text, start), start);
  if (first === '"') return readString(text, start);
  if (first === "'") return readCharacter(text, start);
  return readSymbols(text, start, startsLine) ?? readName(text, start) ?? readOddity(text, start);
}

function readBlockComment(text: string, start: number): Lexeme {
  let depth = 0;
  COMMENT_BRACKET.lastIndex = start;
  for (let bracket = COMMENT_BRACKET.exec(text); bracket; bracket = COMMENT_BRACKET.exec(text)) {
    depth += bracket[0] === '{-' ? 1 : -1;
    if (depth === 0) return lexeme('comment', text.slice(start, COMMENT_BRACKET.lastIndex), start);
  }
  const message = 'This comment is never closed. Each `{-` needs its own `-}`.';
  return { ...lexeme('invalid', text.slice(start), start), problem: { code: 'syntax', start, end: start + 2, message } };
}

function readString(text: string, start: number): Lexeme {
  STRING_STOP.lastIndex = start + 1;
  let stop = STRING_STOP.exec(text);
  while (stop?.[0].startsWith('\\')) stop = STRING_STOP.exec(text);
  if (stop?.[0] === '"') return lexeme('string', text.slice(start, stop.index + 1), start);
  const message = 'This string is not closed on its line. End it with `"`.';
  return readCurlyQuoted(text, start) ?? invalid(text.slice(start, stop?.index), start, message);
}

function readCharacter(text: string, start: number): Lexeme {
  const written = match(CHARACTER, text, start);
  if (written) return lexeme('character', written, start);
  const message = "Single quotes hold one character, as in `'a'`. A string takes double quotes, and an infix function "
    + 'backquotes.';
  return readCurlyQuoted(text, start) ?? invalid(match(/'[^'\r\n]{0,80}'|'/y, text, start), start, message);
}

function readCurlyQuoted(text: string, start: number): Lexeme | undefined {
  const string = match(CURLY_STRING, text, start);
  if (string) return repaired('string', string, start, `"${string.slice(1, -1)}"`);
  const character = match(CURLY_CHARACTER, text, start);
  return character ? repaired('character', character, start, `'${character.slice(1, -1)}'`) : undefined;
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

/** What the sticky `pattern` matches at `start`, or the empty string. */
function match(pattern: RegExp, text: string, start: number): string {
  pattern.lastIndex = start;
  return pattern.test(text) ? text.slice(start, pattern.lastIndex) : '';
}

function lexeme(kind: TokenKind, text: string, start: number, problem?: SyntaxProblem): Lexeme {
  return { kind, text, end: start + text.length, problem };
}

function invalid(text: string, start: number, message: string): Lexeme {
  return lexeme('invalid', text, start, { code: 'syntax', start, end: start + text.length, message });
}

function repaired(kind: TokenKind, written: string, start: number, plain: string): Lexeme {
  const problem = plain === written ? undefined : lookAlikeProblem(written, start, plain);
  return { kind, text: plain, end: start + written.length, problem };
}
