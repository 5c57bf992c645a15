import type { Term } from './term.js';

/** How characters and names are written in Curry, for the printer and the parser. */

export const ellipsis = '…';

/** The characters of operators, as the body of a regular expression with the `u` flag. */
export const operatorCharacter = String.raw`(?![()[\]{},;_'"\x60…])[\p{S}\p{P}]`;

const operator = new RegExp(String.raw`^(?:\p{L}[\p{L}\p{N}_']*\.)*(?:${operatorCharacter})+$`, 'u');
const invisible = /[\p{C}\p{Z}]/u;
const letterEscapes = new Map([
  ['\x07', 'a'], ['\b', 'b'], ['\f', 'f'], ['\n', 'n'], ['\r', 'r'], ['\t', 't'], ['\v', 'v'],
]);
const escapedLetters = new Map([...letterEscapes].map(([character, letter]) => [letter, character]));

export function isOperatorName(name: string): boolean {
  return !/\w$/.test(name) && operator.test(name);
}

/** The name of the constructor of tuples with so many components. */
export function tupleName(size: number): string {
  return `(${','.repeat(Math.max(0, size - 1))})`;
}

/** A node's own symbol, without its arguments. */
export function spellSymbol({ kind, name }: Term): string {
  if (kind === 'elided') return ellipsis;
  return kind === 'character' ? `'${escapeCharacter(name, "'")}'` : name;
}

/** As it stands between `quote`s. `following` is the next character, which a numeric escape must not run into. */
export function escapeCharacter(character: string, quote: string, following = ''): string {
  if (character === quote || character === '\\') return `\\${character}`;
  const code = character.codePointAt(0)!;
  if (code >= 32 && code < 127 || code > 127 && !invisible.test(character)) return character;
  const letter = letterEscapes.get(character);
  if (letter !== undefined) return `\\${letter}`;
  return /\d/.test(following) ? `\\${code}\\&` : `\\${code}`;
}

/** The characters of what stands between quotes; undefined if an escape is wrong. */
export function unescapeCharacters(text: string): string[] | undefined {
  const characters: string[] = [];
  for (const [whole, digits, escaped] of text.matchAll(/\\(\d+)|\\(.)|./gsu)) {
    if (digits !== undefined) {
      if (Number(digits) > 0x10ffff) return undefined;
      characters.push(String.fromCodePoint(Number(digits)));
    } else if (escaped === undefined) {
      characters.push(whole);
    } else if (escaped !== '&') {
      const character = '\\\'"'.includes(escaped) ? escaped : escapedLetters.get(escaped);
      if (character === undefined) return undefined;
      characters.push(character);
    }
  }
  return characters;
}
