import { quoted } from '../diagnostics/index.js';
import { type GlobalSymbol, isGlobal, type LocalSymbol, type ResolvedItem } from '../names/index.js';
import type { Name, Span } from '../syntax/index.js';

/** What a name stands for, if that is something global that is not broken. */
export function globalOf(item: ResolvedItem, name: Name): GlobalSymbol | undefined {
  const symbol = item.symbols.get(name);
  return symbol && isGlobal(symbol) && !symbol.broken ? symbol : undefined;
}

export function localOf(item: ResolvedItem, name: Name): LocalSymbol | undefined {
  const symbol = item.symbols.get(name);
  return symbol && !isGlobal(symbol) ? symbol : undefined;
}

/** The user's text, for a message; `fallback` where it is too long to read there. */
export function excerpt(item: ResolvedItem, { start, end }: Span, fallback: string): string {
  return end - start > 48 ? fallback : quoted(item.syntax.text.slice(start, end));
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
