/** `1 argument`, `2 arguments`, `no arguments`. */
export function counted(count: number, noun: string): string {
  return count === 1 ? `1 ${noun}` : `${count === 0 ? 'no' : count} ${noun}s`;
}

/** `a`, `a and b`, `a, b and c`. */
export function listed(words: readonly string[], conjunction = 'and'): string {
  if (words.length <= 1) return words.join('');
  return `${words.slice(0, -1).join(', ')} ${conjunction} ${words.at(-1)}`;
}

/** As `listed`, but with `others` for all after the first `most`. */
export function listedBriefly(words: readonly string[], most: number, conjunction = 'and'): string {
  return listed(words.length > most ? [...words.slice(0, most), 'others'] : words, conjunction);
}

/** Code in a message: in backquotes, on one line, and cut short where it is long. */
export function quoted(code: string): string {
  const line = code.slice(0, 400).replace(/\s*[\r\n]\s*/g, ' ');
  return `\`${line.length > 80 ? `${line.slice(0, 79).replace(/[\ud800-\udbff]$/, '')}…` : line}\``;
}
