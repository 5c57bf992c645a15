export type Style = 'bold' | 'dim' | 'red' | 'yellow' | 'blue';
export type Paint = (style: Style, text: string) => string;

const codes: Record<Style, number> = { bold: 1, dim: 2, red: 31, yellow: 33, blue: 34 };

/** Colours text if the stream is a terminal that wants it. Node knows `NO_COLOR` and `TERM=dumb`. */
export function paintFor(stream: NodeJS.WriteStream): Paint {
  if (!stream.isTTY || !stream.hasColors()) return (_style, text) => text;
  return (style, text) => `\x1b[${codes[style]}m${text}\x1b[0m`;
}

/** Shows control characters as symbols, so that a file's text cannot command the terminal. Offsets stay as they are. */
export function visible(text: string): string {
  return text.replace(/(?![\t\n])\p{Cc}/gu, control => {
    const code = control.charCodeAt(0);
    return code < 32 ? String.fromCharCode(0x2400 + code) : '\ufffd';
  });
}

/**
 * A line and, below it, carets under the stretch from `start` to `end`.
 * A long line is cut to the part around that stretch.
 */
export function underline(line: string, start: number, end: number, maxLength = 160): { text: string; marks: string } {
  const from = line.length > maxLength ? Math.max(0, start - maxLength / 4) : 0;
  const to = Math.min(line.length, from + maxLength);
  const upTo = (offset: number): string => expandTabs((from > 0 ? '…' : '') + visible(line.slice(from, offset)));
  const [left, right] = [start, Math.min(end, to)].map(offset => columnsOf(upTo(offset)));
  return { text: upTo(to) + (to < line.length ? '…' : ''), marks: ' '.repeat(left) + '^'.repeat(Math.max(1, right - left)) };
}

function expandTabs(text: string): string {
  return text.split('\t').reduce((left, right) => left + ' '.repeat(8 - columnsOf(left) % 8) + right);
}

/** How many columns of a terminal the text takes, nearly enough. */
function columnsOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  const wide = text.match(/[\p{Emoji_Presentation}\u2e80-\ua4cf\uac00-\ud7a3\uff01-\uff60]/gu)?.length ?? 0;
  return [...text.replace(/[\p{Mn}\p{Cf}]/gu, '')].length + wide;
}
