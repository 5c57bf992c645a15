import type * as ast from '../../generated/ast.js';
import { quote } from '../lexing/look-alikes.js';
import type { Literal, LiteralValue } from '../tree/index.js';
import { endOf, reject, replacement, startOf } from './fault.js';

const CONTROL_NAMES =
  'NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP';
/** `SOH` comes before `SO`, so the longer name wins. */
const NAMED_ESCAPES = new Map([
  ...CONTROL_NAMES.split(' ').map((name, code) => [name, code] as const),
  ...Object.entries({ DEL: 127, a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 }),
]);
const ESCAPE = new RegExp(
  String.raw`\\(\d+|x[\da-fA-F]+|o[0-7]+|\^[@-_]|\s+\\|${[...NAMED_ESCAPES.keys()].join('|')}|[^])`,
  'gu',
);
const LAST_CODE_POINT = 0x10ffff;

export function toLiteral(node: ast.Constant): Literal {
  return { kind: 'literal', value: valueOf(node), start: startOf(node), end: endOf(node) };
}

function valueOf(node: ast.Constant): LiteralValue {
  const { text } = node;
  if (/^[1-9]\d*$/.test(text)) return { kind: 'integer', digits: text };
  if (/^(\d+$|0[xob])/i.test(text)) return { kind: 'integer', digits: BigInt(text).toString() };
  if (/^\d/.test(text)) {
    const value = Number(text);
    return Number.isFinite(value) ? { kind: 'float', value } : reject(node, 'This number is too large for a `Float`.');
  }
  const contents = unescape(text.slice(1, -1), startOf(node) + 1);
  if (text.startsWith('"')) return { kind: 'string', text: contents };
  if ([...contents].length !== 1) reject(node, 'Single quotes hold exactly one character. A string takes double quotes.');
  return { kind: 'character', code: contents.codePointAt(0) ?? 0 };
}

function unescape(text: string, start: number): string {
  return text.replace(ESCAPE, (escape: string, body: string, index: number) => {
    if (body === '&' || /^\s+\\$/.test(body)) return '';
    if ('\\"\''.includes(body) && body.length === 1) return body;
    const span = { start: start + index, end: start + index + escape.length };
    const code = codeOf(body);
    if (code === undefined) {
      const fix = replacement('Double the backslash', span, `\\${escape}`);
      return reject(span, `${quote(escape)} is not an escape. For a backslash itself, write \`\\\\\`.`, fix);
    }
    if (code > LAST_CODE_POINT) reject(span, `No character has this code. The highest is \`\\${LAST_CODE_POINT}\`.`);
    return String.fromCodePoint(code);
  });
}

function codeOf(escape: string): number | undefined {
  if (/^\d/.test(escape)) return Number(escape);
  if (/^[xo]./.test(escape)) return Number(`0${escape}`);
  if (/^\^./.test(escape)) return escape.charCodeAt(1) - 64;
  return NAMED_ESCAPES.get(escape);
}
