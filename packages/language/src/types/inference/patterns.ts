import type { PatternTree } from '../../names/index.js';
import type { Name, RecordPattern } from '../../syntax/index.js';
import { classes } from '../prelude.js';
import { globalOf, localOf } from '../source.js';
import { listType, monomorphic, tupleType, type Type, unknownType } from '../type.js';
import type { Inference } from './inference.js';
import { checkLiteral, splitType } from './leaves.js';

/** Checks a pattern and gives its variables their types. */
export function checkPattern(inference: Inference, root: PatternTree, type: Type): void {
  const pending: (Part & { depth: number })[] = [{ pattern: root, type, inCall: false, depth: 0 }];
  for (let part = pending.pop(); part; part = pending.pop()) {
    const parts = checkTop(inference, part);
    const depth = part.depth + levelsOf(part.pattern);
    inference.depth.leave(inference.depth.enter(depth));
    for (let index = parts.length - 1; index >= 0; index--) pending.push({ ...parts[index], depth });
  }
}

interface Part {
  readonly pattern: PatternTree;
  readonly type: Type;
  /** Whether it lies inside a functional pattern. */
  readonly inCall: boolean;
}

function levelsOf(pattern: PatternTree): number {
  if (pattern.kind === 'list-pattern') return pattern.elements.length;
  return pattern.kind === 'literal' && pattern.value.kind === 'string' ? pattern.value.text.length : 1;
}

/** Gives the parts that remain to be checked. */
function checkTop(inference: Inference, part: Part): Part[] {
  const { pattern, type, inCall } = part;
  switch (pattern.kind) {
    case 'wildcard':
      return [];
    case 'literal':
      checkLiteral(inference, pattern, type, inCall ? 'value' : 'pattern');
      return [];
    case 'name-pattern':
      if (pattern.args.length > 0 || !localOf(inference.item, pattern.name)) {
        return checkApplied(inference, part, pattern.name, pattern.args);
      }
      bindVariable(inference, pattern.name, type);
      return [];
    case 'operation':
      return checkApplied(inference, part, pattern.operator, [pattern.left, pattern.right]);
    case 'pattern-chain':
      return [{ ...part, pattern: inference.item.patternTrees.get(pattern)! }];
    case 'as-pattern':
      bindVariable(inference, pattern.name, type);
      return [{ ...part, pattern: pattern.pattern }];
    case 'parenthesized-pattern':
    case 'lazy-pattern':
      return [{ ...part, pattern: pattern.pattern }];
    case 'tuple-pattern': {
      const types = pattern.elements.map(() => inference.fresh());
      inference.expect(pattern, type, tupleType(types), 'pattern');
      return pattern.elements.map((element, index) => ({ pattern: element, type: types[index], inCall }));
    }
    case 'list-pattern': {
      const elementType = inference.fresh();
      inference.expect(pattern, type, listType(elementType), 'pattern');
      return pattern.elements.map((element) => ({ pattern: element, type: elementType, inCall }));
    }
    case 'record-pattern':
      return checkRecord(inference, part, pattern);
  }
}

/** A repeated variable gets the evidence for unifying it with its first occurrence. */
function bindVariable(inference: Inference, name: Name, type: Type): void {
  const symbol = localOf(inference.item, name);
  if (!symbol) return;
  const known = inference.typings.get(symbol);
  if (known) inference.expect(name, type, known.scheme.type, 'pattern');
  else inference.typings.set(symbol, { scheme: monomorphic(type) });
  if (symbol.declaration !== name) {
    inference.evidence.set(name, [inference.need(classes.data, type, name, 'the repeated variable')]);
  }
}

/** An outermost functional pattern gets the evidence for matching it. */
function checkApplied(inference: Inference, part: Part, name: Name, args: readonly PatternTree[]): Part[] {
  const { pattern, type } = part;
  const isCall = globalOf(inference.item, name)?.kind !== 'constructor';
  const { parameters, result } = splitType(inference, pattern, name, args.length);
  inference.expect(pattern, type, result, 'pattern');
  if (isCall && !part.inCall) {
    inference.evidence.set(pattern, [inference.need(classes.data, result, pattern, 'the functional pattern')]);
  }
  return args.map((arg, index) => ({ pattern: arg, type: parameters[index], inCall: part.inCall || isCall }));
}

function checkRecord(inference: Inference, { type, inCall }: Part, pattern: RecordPattern): Part[] {
  const constructor = globalOf(inference.item, pattern.name);
  const { parameters, result } = splitType(inference, pattern, pattern.name, constructor?.arity ?? 0);
  inference.expect(pattern, type, result, 'pattern');
  return pattern.fields.map(({ name, value }) => {
    const index = constructor?.fields?.indexOf(globalOf(inference.item, name)?.id ?? '') ?? -1;
    return { pattern: value, type: parameters[index] ?? unknownType, inCall };
  });
}
