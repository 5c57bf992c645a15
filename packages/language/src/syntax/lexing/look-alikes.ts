import type { SyntaxProblem } from '../tree/index.js';

/** What typesetting makes of Curry's characters: the character, its name, and what it stands for. */
const SYMBOLS: readonly (readonly [string, string, string])[] = [
  ['→', 'arrow', '->'],
  ['⟶', 'arrow', '->'],
  ['↦', 'arrow', '->'],
  ['←', 'arrow', '<-'],
  ['⟵', 'arrow', '<-'],
  ['⇒', 'double arrow', '=>'],
  ['⟹', 'double arrow', '=>'],
  ['∷', 'proportion sign', '::'],
  ['∶', 'ratio sign', ':'],
  ['−', 'minus sign', '-'],
  ['‐', 'hyphen', '-'],
  ['‑', 'hyphen', '-'],
  ['–', 'en dash', '-'],
  ['—', 'em dash', '--'],
  ['…', 'ellipsis', '..'],
  ['≤', 'sign', '<='],
  ['⩽', 'sign', '<='],
  ['≥', 'sign', '>='],
  ['⩾', 'sign', '>='],
  ['≠', 'sign', '/='],
  ['≡', 'sign', '=='],
  ['∧', 'wedge', '&&'],
  ['∨', 'vee', '||'],
  ['×', 'multiplication sign', '*'],
  ['∗', 'asterisk', '*'],
  ['∘', 'ring', '.'],
  ['◦', 'ring', '.'],
  ['∣', 'bar', '|'],
  ['∼', 'tilde', '~'],
  ['˜', 'tilde', '~'],
  ['⧺', 'double plus', '++'],
];

const OTHERS: typeof SYMBOLS = [
  ['“', 'curly quote', '"'],
  ['”', 'curly quote', '"'],
  ['„', 'curly quote', '"'],
  ['‘', 'curly quote', "'"],
  ['’', 'curly quote', "'"],
  ['′', 'prime', "'"],
  ['´', 'accent', "'"],
  ['ﬀ', 'ligature', 'ff'],
  ['ﬁ', 'ligature', 'fi'],
  ['ﬂ', 'ligature', 'fl'],
  ['ﬃ', 'ligature', 'ffi'],
  ['ﬄ', 'ligature', 'ffl'],
  ['\u00ad', 'soft hyphen', ''],
  ['¬', 'negation sign', 'not '],
];

const LOOK_ALIKES = new Map([...SYMBOLS, ...OTHERS].map(([character, name, plain]) => [character, { name, plain }]));
const BEYOND_ASCII = /[\u0080-\uffff]/g;

/** The look-alikes that may be part of an operator. */
export const SYMBOL_LOOK_ALIKES = SYMBOLS.map(([character]) => character).join('');

/** `text` with each look-alike replaced by what it stands for. */
export function withoutLookAlikes(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return text.replace(BEYOND_ASCII, (character) => LOOK_ALIKES.get(character)?.plain ?? character);
}

/** The error for the text `written` at `start`, which holds a look-alike and should read `plain`. */
export function lookAlikeProblem(written: string, start: number, plain: string): SyntaxProblem {
  const character = [...written].find((candidate) => LOOK_ALIKES.has(candidate)) ?? written;
  const name = LOOK_ALIKES.get(character)?.name ?? 'character';
  const end = start + written.length;
  const shown = plain.length > 30 ? 'straight quotes' : quote(plain.trim());
  return {
    code: 'syntax',
    start,
    end,
    message: `The ${name} ${describeCharacter(character)} is not Curry; it may come from a PDF. Write ${shown}.`,
    fix: { title: `Replace with ${shown}`, edits: [{ start, end, text: plain }] },
  };
}

/** Such as "`→` (U+2192)". An invisible character is given by its number alone. */
export function describeCharacter(character: string): string {
  const number = `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
  return /\p{C}/u.test(character) ? number : `${quote(character)} (${number})`;
}

/** Source text as messages show it. */
export function quote(text: string): string {
  const line = /^.{0,40}/u.exec(text)?.[0] ?? '';
  const shown = line.length < text.length ? `${line}…` : line;
  return shown.includes('`') ? `\`\` ${shown} \`\`` : `\`${shown}\``;
}
