import { patternsUnify, printPattern } from '@cocurry/core';
import { type Problem, quoted } from '../diagnostics/index.js';
import { type GlobalSymbol, isGlobal, type ResolvedAssumption } from '../names/index.js';
import { leftSideOf } from '../names/rules.js';
import { childrenOf, type Expression, type Item, walk } from '../syntax/index.js';
import { type Row, RowReader, visitPositions } from './pattern-rows.js';

/** What decides whether an assumption about a function can ever apply. It is plain JSON. */
export interface FunctionShape {
  readonly canRecur: boolean;
  /** The patterns of its rules. Absent if they are not known. */
  readonly rows?: readonly Row[];
  readonly hasDefaultRule?: boolean;
}

/** Checks the assumptions of a module, which come in source order for each function. */
export function checkAssumptions(
  assumptions: readonly ResolvedAssumption[],
  shapeOf: (symbol: GlobalSymbol) => FunctionShape | undefined,
): Problem[] {
  const problems: Problem[] = [];
  const guessesSoFar = new Map<string, { item: Item; span: Expression }>();
  const shapes = new Map([...new Set(assumptions.map((one) => one.function))]
    .map((symbol) => [symbol, shapeOf(symbol)]));
  for (const assumption of assumptions) {
    const { declaration, item: { syntax: item, faulty } } = assumption;
    if (faulty) continue;
    if (declaration.guesses.length === 0) {
      const message =
        'This assumption has no guess, so it never closes a cycle. Put one in the braces, or `_` for any value.';
      problems.push({ code: 'assumption-empty', item, span: declaration.braces, message });
    }
    const { row, keys } = digest(assumption);
    for (const [index, key] of keys.entries()) {
      const span = declaration.guesses[index];
      const first = guessesSoFar.get(key);
      if (first) problems.push(duplicate(assumption, index, first));
      else guessesSoFar.set(key, { item, span });
    }
    problems.push(...checkCanApply(assumption, row, shapes.get(assumption.function)));
  }
  return problems;
}

/** Each assumption is compared with each rule, so a table of more rules is not searched. */
const mostRules = 500;

function checkCanApply(
  assumption: ResolvedAssumption,
  row: Row | undefined,
  shape: FunctionShape | undefined,
): Problem[] {
  if (!shape) return [];
  const { item, head, declaration } = assumption;
  const name = quoted(head.name.text);
  const common = { code: 'assumption-never-used', item: item.syntax } as const;
  if (!shape.canRecur) {
    const advice = 'State it for the function that recurs.';
    const message = `${name} never calls itself, so this assumption is never used. ${advice}`;
    return [{ ...common, span: head.name, message }];
  }
  const { rows, hasDefaultRule } = shape;
  if (!row || !rows || hasDefaultRule || rows.length > mostRules) return [];
  if (rows.some((rule) => patternsUnify(rule, row))) return [];
  const message =
    `No rule of ${name} matches these arguments, so no such call recurs and this assumption is never used.`;
  return [{ ...common, span: leftSideOf(declaration), message }];
}

function duplicate(
  { item, declaration }: ResolvedAssumption,
  index: number,
  first: { item: Item; span: Expression },
): Problem {
  const { guesses } = declaration;
  const { start, end } = guesses[index];
  const removed = index > 0 ? { start: guesses[index - 1].end, end } : { start, end: guesses[1]?.start };
  const span = guesses.length > 1 ? removed : declaration;
  return {
    code: 'assumption-duplicate',
    item: item.syntax,
    span: guesses[index],
    message:
      `${quoted(item.syntax.text.slice(start, end))} is already a guess for these arguments. Remove one of the two.`,
    related: [{ ...first, message: 'The same guess.' }],
    fixes: [{ title: 'Remove the repeated guess', edits: [{ item: item.syntax, span, text: '' }] }],
  };
}

/** The patterns, and for each guess a text that is equal for the same guess about the same calls. */
interface Digest {
  readonly row?: Row;
  readonly keys: readonly string[];
}

const digests = new WeakMap<ResolvedAssumption['item'], Digest>();

function digest({ item, head, declaration, function: symbol }: ResolvedAssumption): Digest {
  const known = digests.get(item);
  if (known) return known;
  const row = new RowReader().read(item, head.parameters);
  const calls = [symbol.id];
  const positions = new Map<string, string>();
  visitPositions(row ?? [], (pattern, position) => {
    if (pattern.kind === 'variable') positions.set(pattern.name, position);
    else if (pattern.kind === 'constructor') calls.push(position, pattern.name);
    else if (pattern.kind === 'literal') calls.push(position, printPattern(pattern));
  });
  const keyOf = (guess: Expression): string => {
    const parts: unknown[] = [calls];
    walk(guess, (node) => {
      const meaning = node.kind === 'name' ? item.symbols.get(node) : undefined;
      if (meaning && isGlobal(meaning)) parts.push(meaning.id);
      else if (meaning) parts.push(meaning.declaration.start < declaration.braces.start
        ? positions.get(meaning.name)
        : meaning.name);
      else if (node.kind === 'literal') parts.push(node.value);
      else if (node.kind === 'enumeration') parts.push([node.kind, node.next !== undefined, node.to !== undefined]);
      else if (node.kind !== 'parenthesized') parts.push([node.kind, childrenOf(node).length]);
    });
    return JSON.stringify(parts);
  };
  const result = { row, keys: row ? declaration.guesses.map(keyOf) : [] };
  digests.set(item, result);
  return result;
}
