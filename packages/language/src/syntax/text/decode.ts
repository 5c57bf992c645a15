/** Windows-1252 differs from Latin-1 in the bytes from 0x80 to 0x9f. Not every Node's `TextDecoder` knows that. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const LINE_FEED = 10;

/**
 * Reads the bytes of a source file, and drops a byte-order mark. It takes UTF-8, and UTF-16 or UTF-32 with or without
 * a mark. A line that is not valid UTF-8 is read as Windows-1252, which includes Latin-1.
 */
export function decodeSource(bytes: Uint8Array): string {
  return decode(bytes).replace(/^\ufeff/, '');
}

function decode(bytes: Uint8Array): string {
  const [first, second, third, fourth] = bytes;
  if (third === 0 && fourth === 0 && (second === 0 || second === 0xfe)) return decodeUnits(bytes, 4, true);
  if (first === 0 && second === 0 && (third === 0 || third === 0xfe)) return decodeUnits(bytes, 4, false);
  if ((first === 0xff && second === 0xfe) || isMostlyZero(bytes, 1)) return decodeUnits(bytes, 2, true);
  if ((first === 0xfe && second === 0xff) || isMostlyZero(bytes, 0)) return decodeUnits(bytes, 2, false);
  return decodeUtf8(bytes) ?? splitLines(bytes).map((line) => decodeUtf8(line) ?? decodeWindows1252(line)).join('');
}

/** In UTF-16, every other byte of ASCII text is zero. */
function isMostlyZero(bytes: Uint8Array, parity: number): boolean {
  const sample = bytes.subarray(0, 4096);
  const zeros = sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  return zeros > sample.length / 8;
}

function decodeUnits(bytes: Uint8Array, size: 2 | 4, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const characters: string[] = [];
  for (let offset = 0; offset + size <= bytes.length; offset += size) {
    const code = size === 2 ? view.getUint16(offset, littleEndian) : view.getUint32(offset, littleEndian);
    characters.push(code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd');
  }
  return characters.join('');
}

const utf8 = new TextDecoder('utf-8', { fatal: true });

function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return utf8.decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeWindows1252(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte)).join('');
}

function splitLines(bytes: Uint8Array): Uint8Array[] {
  const lines: Uint8Array[] = [];
  for (let start = 0; start < bytes.length; ) {
    const end = bytes.indexOf(LINE_FEED, start) + 1 || bytes.length;
    lines.push(bytes.subarray(start, end));
    start = end;
  }
  return lines;
}
