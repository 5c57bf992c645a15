import type * as ast from '../../generated/ast.js';
import type { CycleBinding, Expression, Negation } from '../tree/index.js';
import { toAtom } from './atoms.js';
import { toLocals } from './definitions.js';
import { endOf, reject, spanOf, startOf } from './fault.js';
import { toBinder } from './names.js';
import { toParameters } from './patterns.js';
import { expectSign, keywordIn, type OperandRow, splitAtOperators, toFields } from './rows.js';
import { toQualifiedType } from './types.js';

/** A part whose body is the rest of its row. */
type Head = ast.LambdaHead | ast.LetHead | ast.IfHead;

export function toExpression({ parts, type }: ast.Expression): Expression {
  return toRow(parts, type);
}

/** Reads a row from its last head leftwards, in a loop, so that a long chain of `else if` or `\x ->` takes no stack. */
export function toRow(parts: readonly ast.Part[], type?: ast.QualifiedType): Expression {
  if (parts.length === 1 && !type && parts[0].$type === 'Word') return toAtom(parts[0]);
  const heads: number[] = [];
  parts.forEach((part, index) => {
    if (part.$type === 'LetHead' && !part.hasBody) rejectOpenLet(part);
    if (isHead(part)) heads.push(index);
  });
  const last = heads.at(-1) ?? -1;
  if (last === parts.length - 1) rejectMissingBody(parts[last] as Head);
  let expression = toTail(parts.slice(last + 1));
  let end = endOf(parts[parts.length - 1]);
  if (type) {
    end = endOf(type);
    expression = { kind: 'typed', expression, type: toQualifiedType(type), start: startOf(parts[last + 1]), end };
  }
  for (let head = heads.pop(); head !== undefined; head = heads.pop()) {
    const row = parts.slice((heads.at(-1) ?? -1) + 1, head + 1);
    expression = toChain(row, withBody(parts[head] as Head, expression, end));
  }
  return expression;
}

export function isHead(part: ast.Part): part is Head {
  return part.$type === 'LambdaHead' || part.$type === 'LetHead' || part.$type === 'IfHead';
}

/** A chain, and the `{y -> …}` after it, which binds more loosely than any operator. */
function toTail(parts: readonly ast.Part[]): Expression {
  const length = parts.findLastIndex((part) => !isCycle(part)) + 1;
  let body = toChain(length > 0 ? parts.slice(0, length) : parts);
  for (const braces of parts.slice(length) as ast.Curly[]) {
    const bindings = braces.entries.map(toCycleBinding);
    body = { kind: 'cyclic-term', body, bindings, start: startOf(parts[0]), end: endOf(braces) };
  }
  return body;
}

function toCycleBinding(entry: ast.Entry): CycleBinding {
  expectSign(entry.sign, '->', 'The label of a cyclic term');
  const label = toBinder(entry.variable.name);
  return { kind: 'cycle-binding', label, value: toExpression(entry.value), ...spanOf(entry) };
}

/** `headed` is what the last part stands for, if that is a head. */
function toChain(parts: readonly ast.Part[], headed?: Expression): Expression {
  const { rows, operators } = splitAtOperators(parts);
  const end = headed?.end ?? endOf(parts[parts.length - 1]);
  const operands: (Expression | Negation)[] = [];
  for (const row of rows) operands.push(toOperand(row, headed));
  const [first] = operands;
  if (operands.length === 1 && first.kind !== 'negation') return first;
  return { kind: 'operator-chain', operands, operators, start: startOf(parts[0]), end };
}

function toOperand({ minus, parts }: OperandRow, headed?: Expression): Expression | Negation {
  const last = parts[parts.length - 1];
  const isHeaded = headed && isHead(last);
  if (parts.length > 1) parts.forEach(rejectUnbracketed);
  const operand = isHeaded ? headed : toApplication(parts);
  return minus ? { kind: 'negation', operand, start: startOf(minus), end: isHeaded ? headed.end : endOf(last) } : operand;
}

function toApplication(parts: readonly ast.Part[]): Expression {
  const atoms: Expression[] = [];
  let start = 0;
  for (const part of parts) {
    const subject = part.$type === 'Curly' ? atoms.pop() : undefined;
    if (part.$type === 'Curly' && subject) {
      atoms.push(toRecord(subject, part, start));
    } else {
      atoms.push(toAtom(part));
      start = startOf(part);
    }
  }
  if (atoms.length === 1) return atoms[0];
  const end = endOf(parts[parts.length - 1]);
  return { kind: 'application', callee: atoms[0], args: atoms.slice(1), start: startOf(parts[0]), end };
}

function toRecord(subject: Expression, braces: ast.Curly, start: number): Expression {
  if (isCycle(braces)) {
    reject(braces, 'A cyclic term ends with its `}`. To go on after it, put it in brackets: `(y {y -> 1:y})`.');
  }
  if (braces.entries.length === 0 && subject.kind !== 'name') reject(braces, 'An update needs at least one field.');
  return { kind: 'record', subject, fields: toFields(braces, toExpression), start, end: endOf(braces) };
}

function withBody(head: Head, body: Expression, end: number): Expression {
  const start = startOf(head);
  switch (head.$type) {
    case 'LambdaHead':
      return { kind: 'lambda', patterns: toParameters(head.parameters.parts), body, start, end };
    case 'LetHead':
      return { kind: 'let', declarations: toLocals(head.declarations), body, start, end };
    case 'IfHead': {
      const condition = toExpression(head.condition);
      return { kind: 'if', condition, then: toExpression(head.then), otherwise: body, start, end };
    }
  }
}

function isCycle(part: ast.Part): boolean {
  return part.$type === 'Curly' && part.entries.length > 0 && part.entries[0].sign.text === '->';
}

function rejectUnbracketed(part: ast.Part, index: number, parts: readonly ast.Part[]): void {
  if (!isHead(part) && part.$type !== 'CaseBlock' && part.$type !== 'DoBlock') return;
  const keyword = keywordIn(part);
  if (index === 0) {
    reject(parts[1], `This is not part of the \`${keyword.text}\` before it. Check its indentation: entries must line up.`);
  }
  reject(keyword, `An argument that starts with \`${keyword.text}\` needs brackets, or \`$\` before it.`);
}

function rejectOpenLet(head: ast.LetHead): never {
  return reject(keywordIn(head), 'This `let` has no `in`, or its bindings do not line up.');
}

function rejectMissingBody(head: Head): never {
  const last = { LambdaHead: '->', LetHead: 'in', IfHead: 'else' }[head.$type];
  return reject({ start: endOf(head) - last.length, end: endOf(head) }, `Expected an expression after \`${last}\`.`);
}
