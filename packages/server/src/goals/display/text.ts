export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

/** Text for a place that has one line and little room. */
export function oneLine(text: string, maxLength: number): string {
  return shorten(text.replace(/\s*[\p{Cc}\p{Zl}\p{Zp}]\s*/gu, ' '), maxLength);
}

/** Ends in `…` where it is cut, which is never inside a character. */
export function shorten(text: string, maxLength: number): string {
  return text.length <= maxLength ? text : `${text.slice(0, maxLength).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** Editors make links of `[…](…)` and icons of `$(…)` even in messages that are otherwise plain text. */
export function withoutLinks(text: string): string {
  return text.replace(/(?<=[\]$])\(/g, '\u200b(');
}
