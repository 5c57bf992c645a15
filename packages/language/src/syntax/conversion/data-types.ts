import type * as ast from '../../generated/ast.js';
import type {
  ConstructorDeclaration,
  DataDeclaration,
  FieldDeclaration,
  Name,
  TypeExpression,
  TypeSynonym,
} from '../tree/index.js';
import { endOf, reject, replacement, spanOf, startOf } from './fault.js';
import { isOperatorPart, type OperatorPart, toBinder, toName } from './names.js';
import { toType, toTypeApplication, toTypeAtom } from './types.js';

export function toData(node: ast.Data | ast.External): DataDeclaration {
  const head = { kind: 'data', ...toTypeHead(node.head), ...spanOf(node) } as const;
  if (node.$type === 'External') return { ...head, form: 'external', constructors: [], deriving: [] };
  const constructors = node.constructors.map(toConstructor);
  const fields = constructors.flatMap((constructor) => constructor.fields);
  if (node.keyword === 'newtype' && (constructors.length !== 1 || fields.length !== 1 || fields[0].labels.length > 1)) {
    const keyword = { start: head.start, end: head.start + node.keyword.length };
    const fix = replacement('Replace with `data`', keyword, 'data');
    reject(keyword, 'A `newtype` has exactly one constructor, with one field. Use `data` for any other type.', fix);
  }
  return { ...head, form: node.keyword, constructors, deriving: node.classes.map(toName) };
}

export function toSynonym(node: ast.Synonym): TypeSynonym {
  return { kind: 'type-synonym', ...toTypeHead(node.head), type: toType(node.type), ...spanOf(node) };
}

function toTypeHead({ atoms: [first, ...rest] }: ast.TypeRow): { name: Name; parameters: Name[] } {
  if (first.$type !== 'Word') return reject(first, 'Expected the name of the new type.');
  const parameters = rest.map((atom): Name => {
    if (atom.$type === 'Mark') return { kind: 'name', text: '_', ...spanOf(atom) };
    return atom.$type === 'Word' ? toBinder(atom) : reject(atom, 'Expected a type variable.');
  });
  return { name: toBinder(first), parameters };
}

function toConstructor(node: ast.Constructor): ConstructorDeclaration {
  const base = { kind: 'constructor-declaration', ...spanOf(node) } as const;
  if (node.parts.some(isOperatorPart)) return { ...base, form: 'infix', ...toInfix(node) };
  const [first, ...rest] = node.parts as ast.TypeAtom[];
  const written = first.$type === 'Word' ? first : first.$type === 'RoundType' ? first.symbol : undefined;
  const name = toBinder(written ?? reject(first, 'Expected the name of a constructor.'));
  if (!node.record) return { ...base, form: 'prefix', name, fields: rest.map(toTypeAtom).map(toUnlabelled) };
  if (rest.length > 0) reject(rest[0], 'In a record, all fields go between the braces.');
  return { ...base, form: 'record', name, fields: node.fields.map(toLabelled) };
}

function toInfix({ parts, record }: ast.Constructor): { name: Name; fields: FieldDeclaration[] } {
  const index = parts.findIndex(isOperatorPart);
  const operator = parts[index] as OperatorPart;
  const sides = [parts.slice(0, index), parts.slice(index + 1)];
  if (sides.some((side) => side.length === 0 || side.some(isOperatorPart)) || record || isBang(parts, index)) {
    if (toName(operator).text !== '!') reject(operator, 'An infix constructor stands between two types.');
    reject(operator, 'Curry has no strict fields.', replacement('Remove `!`', spanOf(operator), ''));
  }
  const fields = sides.map((side) => toUnlabelled(toTypeApplication(side as ast.TypeAtom[])));
  return { name: toBinder(operator), fields };
}

/** Whether the operator at `index` is Haskell's mark in `C !Int`. */
function isBang(parts: ast.Constructor['parts'], index: number): boolean {
  const [before, operator, after] = parts.slice(index - 1);
  const isPrefix = endOf(before) < startOf(operator) && endOf(operator) === startOf(after);
  return isPrefix && operator.$type === 'Symbolic' && operator.text === '!';
}

function toUnlabelled(type: TypeExpression): FieldDeclaration {
  return { kind: 'field-declaration', labels: [], type, start: type.start, end: type.end };
}

function toLabelled(node: ast.Labels): FieldDeclaration {
  const labels = node.labels.map((label) => toBinder(label.name));
  return { kind: 'field-declaration', labels, type: toType(node.type), ...spanOf(node) };
}
