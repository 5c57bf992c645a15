const TAB_WIDTH = 8;
const WIDE_SPACE = /[\v\f\u0085\u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/;
/** Byte-order marks, zero-width spaces, direction marks, and the end-of-file mark of DOS. */
// eslint-disable-next-line no-control-regex
const INVISIBLE_SPACE = /[\ufeff\u200b\u200e\u200f\u2060\u001a]/;

export function isSpace(code: number): boolean {
  if (code === 32 || code === 10 || code === 13 || code === 9) return true;
  if (code > 32 && code < 127) return false;
  const character = String.fromCharCode(code);
  return WIDE_SPACE.test(character) || INVISIBLE_SPACE.test(character);
}

/** The layout column after the UTF-16 unit `code`, which stands at `column`. */
export function columnAfter(code: number, column: number): number {
  if (code >= 32 && code < 127) return column + 1;
  if (code === 10 || code === 13 || code === 12) return 0;
  if (code === 9) return column + TAB_WIDTH - (column % TAB_WIDTH);
  const isSecondHalf = code >= 0xdc00 && code <= 0xdfff;
  const isAccent = code >= 0x300 && code <= 0x36f;
  return isSecondHalf || isAccent || INVISIBLE_SPACE.test(String.fromCharCode(code)) ? column : column + 1;
}
