import type * as ast from '../../generated/ast.js';
import type { Literal, Name, Pattern } from '../tree/index.js';
import { endOf, reject, spanOf, startOf } from './fault.js';
import { toLiteral } from './literals.js';
import { nameIn, unqualified } from './names.js';
import { keywordIn, type OperandRow, splitAtOperators, toFields } from './rows.js';

export function toPattern({ parts, type }: ast.Expression): Pattern {
  if (type) reject(type, 'A pattern cannot have a type. Give it in a signature.');
  const { rows, operators } = splitAtOperators(parts);
  const operands = rows.map(toOperand);
  if (operands.length === 1) return operands[0];
  return { kind: 'pattern-chain', operands, operators, start: startOf(parts[0]), end: endOf(parts[parts.length - 1]) };
}

/** Reads patterns that stand side by side, as the parameters of a lambda do. */
export function toParameters(parts: readonly ast.Part[]): Pattern[] {
  const patterns: Pattern[] = [];
  let prefixes: ast.Part[] = [];
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index];
    const next = parts[index + 1] as ast.Part | undefined;
    if (isMark(part, '~') || isMark(next, '@')) {
      prefixes.push(part);
      if (!isMark(part, '~')) index++;
      continue;
    }
    const pattern = next?.$type === 'Curly' ? toRecordPattern(part, next) : toAtom(part);
    if (next?.$type === 'Curly') index++;
    patterns.push(prefixes.reduceRight(withPrefix, pattern));
    prefixes = [];
  }
  if (prefixes.length > 0) reject(parts[parts.length - 1], 'A pattern must follow here.');
  return patterns;
}

function toOperand({ minus, parts }: OperandRow): Pattern {
  const [first, ...args] = toParameters(parts);
  if (minus) return negated(minus, args.length === 0 && first.kind === 'literal' ? first : undefined);
  if (args.length === 0) return first;
  if (first.kind !== 'name-pattern') {
    return reject(first, 'Only a constructor or a function can have arguments in a pattern. Is an operator missing?');
  }
  return { ...first, args, end: args[args.length - 1].end };
}

function negated(minus: ast.Symbolic, literal: Literal | undefined): Literal {
  const start = startOf(minus);
  if (literal?.value.kind === 'float') return { ...literal, start, value: { kind: 'float', value: -literal.value.value } };
  if (literal?.value.kind !== 'integer') return reject(minus, 'In a pattern, only a number can have a minus sign.');
  const { digits } = literal.value;
  return { ...literal, start, value: { kind: 'integer', digits: digits === '0' ? digits : `-${digits}` } };
}

/** Puts `~` or `name@` before a pattern. */
function withPrefix(pattern: Pattern, prefix: ast.Part): Pattern {
  const span = { start: startOf(prefix), end: pattern.end };
  if (isMark(prefix, '~')) return { kind: 'lazy-pattern', pattern, ...span };
  const name = nameIn(prefix) ?? reject(prefix, 'Only a variable can stand before `@`.');
  return { kind: 'as-pattern', name: unqualified(name), pattern, ...span };
}

function toRecordPattern(part: ast.Part, braces: ast.Curly): Pattern {
  const name = nameIn(part) ?? reject(braces, 'In a pattern, only a constructor can stand before `{`.');
  if (braces.entries[0] && braces.entries[0].sign.text !== '=') reject(braces, 'A cyclic term cannot be a pattern.');
  return { kind: 'record-pattern', name, fields: toFields(braces, toPattern), start: startOf(part), end: endOf(braces) };
}

function toAtom(part: ast.Part): Pattern {
  const name = nameIn(part);
  if (name || part.$type === 'Word') {
    return { kind: 'name-pattern', name: name as Name, args: [], start: startOf(part), end: endOf(part) };
  }
  switch (part.$type) {
    case 'Constant':
      return toLiteral(part);
    case 'Mark':
      return part.text === '_' ? { kind: 'wildcard', ...spanOf(part) } : reject(part, 'A variable must come before `@`.');
    case 'Round':
      if (part.elements.length !== 1) {
        return { kind: 'tuple-pattern', elements: part.elements.map(toPattern), ...spanOf(part) };
      }
      return { kind: 'parenthesized-pattern', pattern: toPattern(part.elements[0]), ...spanOf(part) };
    case 'Square':
      if (part.range || part.statements.length > 0) reject(part, 'A range or a comprehension cannot be a pattern.');
      return { kind: 'list-pattern', elements: part.elements.map(toPattern), ...spanOf(part) };
    case 'Symbolic':
    case 'Backquoted':
      return reject(part, 'A parameter with an operator needs brackets, as in `(x:xs)`.');
    case 'Curly':
      return reject(part, 'In a pattern, only a constructor can stand before `{`.');
    default: {
      const keyword = keywordIn(part);
      return reject(keyword, `\`${keyword.text}\` cannot stand in a pattern. Is an \`=\` missing before it?`);
    }
  }
}

function isMark(part: ast.Part | undefined, text: '@' | '~'): boolean {
  return part?.$type === 'Mark' && part.text === text;
}
