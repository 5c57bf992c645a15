import type * as ast from '../../generated/ast.js';
import type { Pattern } from '../tree/index.js';
import { enclosure, reject } from './fault.js';
import { isOperatorPart, nameIn } from './names.js';
import { toParameters, toPattern } from './patterns.js';

/** Reads the left side of a rule or an assumption, where `(f . g) x` is allowed too. */
export function toLeftSide(row: ast.Expression): { left: Pattern; extraParameters: Pattern[] } {
  const [first, ...rest] = row.parts;
  const isCurried = first.$type === 'Round' && first.elements.length === 1 && rest.length > 0 && !nameIn(first);
  if (!isCurried || rest.some(isOperatorPart)) return { left: toPattern(row), extraParameters: [] };
  const inner = toLeftSide(first.elements[0]);
  return { left: inner.left, extraParameters: [...inner.extraParameters, ...toParameters(rest)] };
}

/** At the top level, where no pattern is bound, `f x:xs = …` can only mean `f (x:xs) = …`. */
export function rejectBareCons(left: Pattern): void {
  if (left.kind !== 'pattern-chain' || left.operators.some(({ text }) => text !== ':')) return;
  const [first, ...rest] = left.operands;
  if (first.kind !== 'name-pattern' || first.args.length === 0) return;
  const last = rest.find((next) => next.kind === 'name-pattern' && next.args.length > 0) ?? rest[rest.length - 1];
  const { end } = last.kind === 'name-pattern' ? last.name : last;
  const list = { start: first.args[first.args.length - 1].start, end };
  reject(list, 'A parameter with `:` needs brackets, as in `f (x:xs)`.', enclosure('Add the brackets', list, '(', ')'));
}
