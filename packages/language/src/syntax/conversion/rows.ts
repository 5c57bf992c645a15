import type * as ast from '../../generated/ast.js';
import { quote } from '../lexing/look-alikes.js';
import type { Field, Name } from '../tree/index.js';
import { reject, replacement, spanOf } from './fault.js';
import { isOperatorPart, type OperatorPart, toName } from './names.js';

/** The parts between two operators, and the unary minus before them. */
export interface OperandRow {
  minus?: ast.Symbolic;
  readonly parts: ast.Part[];
}

/** Cuts a row of parts, of a pattern or an expression, at its operators. No operand is left empty. */
export function splitAtOperators(parts: readonly ast.Part[]): { rows: OperandRow[]; operators: Name[] } {
  let row: OperandRow = { parts: [] };
  const rows = [row];
  const operators: Name[] = [];
  for (const part of parts) {
    if (!isOperatorPart(part)) {
      row.parts.push(part);
    } else if (row.parts.length > 0) {
      operators.push(toName(part));
      rows.push((row = { parts: [] }));
    } else if (part.$type === 'Symbolic' && isMinus(part) && !row.minus) {
      row.minus = part;
    } else {
      rejectLoneOperator(part, 'left');
    }
  }
  if (row.parts.length === 0) rejectLoneOperator(parts[parts.length - 1] as OperatorPart, 'right');
  return { rows, operators };
}

export function isMinus(part: OperatorPart): boolean {
  const { text, qualifier } = toName(part);
  return text === '-' && qualifier === undefined;
}

/** Reads the entries of `{ … }` as the fields of a record. */
export function toFields<Value>(braces: ast.Curly, convert: (value: ast.Expression) => Value): Field<Value>[] {
  return braces.entries.map((entry) => {
    expectSign(entry.sign, '=', 'A record field');
    return { kind: 'field', name: toName(entry.variable.name), value: convert(entry.value), ...spanOf(entry) };
  });
}

/** The grammar takes `=` and `->` alike, so that the wrong one gets a message of its own. */
export function expectSign(sign: ast.Sign, expected: '=' | '->', subject: string): void {
  if (signOf(sign) === expected) return;
  const fix = replacement(`Replace with \`${expected}\``, spanOf(sign), expected);
  reject(sign, `${subject} takes \`${expected}\`, not \`${signOf(sign)}\`.`, fix);
}

/** The text of a sign is as written, which may be `→`. */
export function signOf(sign: ast.Sign): '=' | '->' {
  return sign.text === '=' ? '=' : '->';
}

function rejectLoneOperator(part: OperatorPart, side: 'left' | 'right'): never {
  return reject(part, `The operator ${quote(toName(part).text)} has no operand on its ${side}.`);
}
