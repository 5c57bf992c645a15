import type * as ast from '../../generated/ast.js';
import { quote } from '../lexing/look-alikes.js';
import type { Field, Name, Span } from '../tree/index.js';
import { reject, replacement, spanOf, startOf } from './fault.js';
import { isOperatorPart, type OperatorPart, toName } from './names.js';

/** The parts between two operators, and the unary minus before them. */
export interface OperandRow {
  minus?: ast.Symbolic;
  readonly parts: ast.Part[];
}

type KeywordPart = ast.LambdaHead | ast.LetHead | ast.IfHead | ast.CaseBlock | ast.DoBlock;

const KEYWORDS_OF_PARTS = { LambdaHead: '\\', LetHead: 'let', IfHead: 'if', DoBlock: 'do' };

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

/** The keyword that a part starts with, or `\` for a lambda. */
export function keywordIn(part: KeywordPart): Span & { text: string } {
  const text = part.$type === 'CaseBlock' ? part.keyword : KEYWORDS_OF_PARTS[part.$type];
  return { text, start: startOf(part), end: startOf(part) + text.length };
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
  if (sign.text === expected) return;
  const fix = replacement(`Replace with \`${expected}\``, spanOf(sign), expected);
  reject(sign, `${subject} takes \`${expected}\`, not \`${sign.text}\`.`, fix);
}

function rejectLoneOperator(part: OperatorPart, side: 'left' | 'right'): never {
  return reject(part, `The operator ${quote(toName(part).text)} has no operand on its ${side}.`);
}
