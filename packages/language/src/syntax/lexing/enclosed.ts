// The tokens that run from an opening mark to a closing one.
import { invalid, type Lexeme, lexeme, match, repaired } from './lexeme.js';

const CHARACTER = /'(?:[^\\\r\n]|\\.[^'\s]{0,9})'/uy;
const CURLY_CHARACTER = /['‘’´](?:[^\\\r\n]|\\.[^'’\s]{0,9})['’´]/uy;
const CURLY_STRING = /["“”„](?:[^"“”„\\\r\n]|\\.){0,10000}["“”]/y;
const STRING_STOP = /["\r\n]|\\(?:\s+\\|\^\\|.)/g;
const COMMENT_BRACKET = /\{-|-\}/g;
const INTEGRATED_CODE = /``+[a-z]+\s[^]{0,20000}?''+/y;

export function readBlockComment(text: string, start: number): Lexeme {
  let depth = 0;
  COMMENT_BRACKET.lastIndex = start;
  for (let bracket = COMMENT_BRACKET.exec(text); bracket; bracket = COMMENT_BRACKET.exec(text)) {
    depth += bracket[0] === '{-' ? 1 : -1;
    if (depth === 0) return lexeme('comment', text.slice(start, COMMENT_BRACKET.lastIndex), start);
  }
  const message = 'This comment is never closed. Each `{-` needs its own `-}`.';
  return lexeme('invalid', text.slice(start), start, { code: 'syntax', start, end: start + 2, message });
}

export function readString(text: string, start: number): Lexeme {
  STRING_STOP.lastIndex = start + 1;
  let stop = STRING_STOP.exec(text);
  while (stop?.[0].startsWith('\\')) stop = STRING_STOP.exec(text);
  if (stop?.[0] === '"') return lexeme('string', text.slice(start, stop.index + 1), start);
  const message = 'This string is not closed on its line. End it with `"`.';
  return readCurlyQuoted(text, start) ?? invalid(text.slice(start, stop?.index), start, message);
}

export function readCharacter(text: string, start: number): Lexeme {
  const written = match(CHARACTER, text, start);
  if (written) return lexeme('character', written, start);
  const message = "Single quotes hold one character, as in `'a'`. A string takes double quotes, and an infix function "
    + 'backquotes.';
  return readCurlyQuoted(text, start) ?? invalid(match(/'[^'\r\n]{0,80}'|'/y, text, start), start, message);
}

export function readCurlyQuoted(text: string, start: number): Lexeme | undefined {
  const string = match(CURLY_STRING, text, start);
  if (string) return repaired('string', string, start, `"${string.slice(1, -1)}"`);
  const character = match(CURLY_CHARACTER, text, start);
  return character ? repaired('character', character, start, `'${character.slice(1, -1)}'`) : undefined;
}

/** Reads a block of another language, which starts with two backquotes and its name, and ends with two quotes. */
export function readIntegratedCode(text: string, start: number): Lexeme | undefined {
  const written = match(INTEGRATED_CODE, text, start);
  if (!written) return undefined;
  const message = 'CoCurry does not support integrated code, which needs the preprocessor `currypp`.';
  const end = start + written.search(/\s/);
  return lexeme('invalid', written, start, { code: 'unsupported-extension', start, end, message });
}
