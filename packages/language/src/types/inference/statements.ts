import type { PatternTree, ResolvedItem } from '../../names/index.js';
import type { Comprehension, Do, Name } from '../../syntax/index.js';
import { classes } from '../prelude.js';
import { globalOf, localOf } from '../source.js';
import { applied, boolType, listType, type Type } from '../type.js';
import { checkBlock } from './bindings.js';
import { checkExpression, checkParts, type Task } from './expressions.js';
import type { Inference } from './inference.js';
import { checkPattern } from './patterns.js';

export function checkComprehension(inference: Inference, comprehension: Comprehension, expected: Type): Task | void {
  for (const statement of comprehension.statements) {
    if (statement.kind === 'let-statement') {
      checkBlock(inference, statement.declarations);
    } else if (statement.kind === 'expression-statement') {
      checkExpression(inference, statement.expression, boolType);
    } else {
      const element = inference.fresh();
      checkExpression(inference, statement.expression, listType(element));
      checkPattern(inference, statement.pattern, element);
    }
  }
  const element = inference.fresh();
  return checkParts(inference, comprehension, expected, listType(element), [[comprehension.element, element]]);
}

/** The block gets the evidence for `Monad`, and a statement whose pattern can fail that for `MonadFail`. */
export function checkDo(inference: Inference, block: Do, expected: Type): Task | void {
  const keyword = { start: block.start, end: block.start + 'do'.length };
  const monad = inference.fresh();
  const isMonadic = block.statements.some(({ kind }) => kind !== 'let-statement');
  const actual = isMonadic ? applied(monad, inference.fresh()) : expected;
  if (isMonadic) inference.evidence.set(block, [inference.need(classes.monad, monad, keyword)]);
  inference.fits(expected, actual);
  for (const statement of block.statements) {
    if (statement.kind === 'let-statement') {
      checkBlock(inference, statement.declarations);
      continue;
    }
    const result = inference.fresh();
    checkExpression(inference, statement.expression, applied(monad, result));
    if (statement.kind === 'expression-statement') continue;
    checkPattern(inference, statement.pattern, result);
    if (canFail(inference.item, statement.pattern)) {
      const need = inference.need(classes.monadFail, monad, statement.pattern, 'the refutable pattern');
      inference.evidence.set(statement, [need]);
    }
  }
  return checkParts(inference, keyword, expected, actual, [[block.result, actual]]);
}

function canFail(item: ResolvedItem, pattern: PatternTree): boolean {
  const anyCanFail = (parts: readonly PatternTree[]): boolean => parts.some((part) => canFail(item, part));
  const hasRivals = (name: Name): boolean => (globalOf(item, name)?.siblings?.length ?? 2) > 1;
  switch (pattern.kind) {
    case 'wildcard':
    case 'lazy-pattern':
      return false;
    case 'literal':
    case 'list-pattern':
      return true;
    case 'name-pattern':
      return !localOf(item, pattern.name) && (hasRivals(pattern.name) || anyCanFail(pattern.args));
    case 'operation':
      return hasRivals(pattern.operator) || anyCanFail([pattern.left, pattern.right]);
    case 'record-pattern':
      return hasRivals(pattern.name) || anyCanFail(pattern.fields.map(({ value }) => value));
    case 'pattern-chain':
      return canFail(item, item.patternTrees.get(pattern)!);
    case 'tuple-pattern':
      return anyCanFail(pattern.elements);
    case 'as-pattern':
    case 'parenthesized-pattern':
      return canFail(item, pattern.pattern);
  }
}
