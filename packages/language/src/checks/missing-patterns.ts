import { findMissingPatterns, printCall, printPattern, type Siblings } from '@cocurry/core';
import { listedBriefly, type Problem, type ProblemFix, quoted } from '../diagnostics/index.js';
import type { Rule } from '../names/index.js';
import type { Case, Item, Span } from '../syntax/index.js';
import { type Row, visitPositions } from './pattern-rows.js';

/** How a constructor is written in the module, given its id. */
export type Spell = (constructor: string) => string;

/** A function with an assumption gets a mere hint, since a function on streams has no base case. */
export function checkRulesAreComplete(
  rules: readonly Rule[],
  rows: readonly Row[],
  siblings: Siblings,
  spell: Spell,
  hasAssumption: boolean,
): Problem[] {
  const missing = findMissingPatterns(rows, siblings, mostAdded);
  if (missing.length === 0) return [];
  const { item, head: { name } } = rules[0];
  const print = (row: Row): string => printCall(name.text, row, spell);
  const advice = hasAssumption ? 'That is fine if it is meant for infinite data only.' : 'Such a call has no value.';
  const last = rules.at(-1)!;
  const added = missing.filter(isWithoutLiterals).map((row) => `${print(row)} = failed`);
  return [{
    code: 'missing-patterns',
    severity: hasAssumption ? 'hint' : undefined,
    item: item.syntax,
    span: name,
    message: `No rule of ${quoted(name.text)} matches ${examples(missing, print)}. ${advice}`,
    fixes: additions(['rule', 'rules'], added, last.item.syntax, last.equation),
  }];
}

export function checkCaseIsComplete(
  item: Item,
  node: Case,
  rows: readonly Row[],
  siblings: Siblings,
  spell: Spell,
): Problem[] {
  const missing = rows.length > 0 ? findMissingPatterns(rows, siblings, mostAdded) : [];
  if (missing.length === 0) return [];
  const print = ([pattern]: Row): string => printPattern(pattern, spell);
  const patterns = missing.filter(isWithoutLiterals).map(print);
  if (!node.flexible && patterns.length < missing.length) patterns.push('_');
  return [{
    code: 'missing-patterns',
    item,
    span: { start: node.start, end: node.start + (node.flexible ? 'fcase' : 'case').length },
    message: `No branch matches ${examples(missing, print)}. For such a subject, this has no value.`,
    fixes: additions(['branch', 'branches'], patterns.map((text) => `${text} -> failed`), item, node.branches.at(-1)!),
  }];
}

const mostShown = 4;
const mostAdded = 40;

function examples(missing: readonly Row[], print: (row: Row) => string): string {
  const shown = missing.slice(0, mostShown + 1).map((row) => quoted(print(row.map(withWholeStrings))));
  return listedBriefly(shown, mostShown, 'or');
}

/** Ends each string that is left open, since `"a"` is a better example than `('a':_)`. */
function withWholeStrings(pattern: Row[number]): Row[number] {
  if (pattern.kind !== 'constructor') return pattern;
  const [head, tail] = pattern.args;
  const isOpenString = pattern.name === ':' && head.kind === 'literal' && head.literal.kind === 'character'
    && tail.kind === 'wildcard';
  const nil = { ...pattern, name: '[]', args: [] };
  return { ...pattern, args: isOpenString ? [head, nil] : pattern.args.map(withWholeStrings) };
}

/** A literal is only one example of many, so a rule for it would not help. */
function isWithoutLiterals(row: Row): boolean {
  let found = false;
  visitPositions(row, ({ kind }) => void (found ||= kind === 'literal'));
  return !found;
}

/** Adds the lines after `last`, in its column or, between explicit braces, after a semicolon. */
function additions([one, many]: [string, string], lines: readonly string[], item: Item, last: Span): ProblemFix[] {
  if (lines.length === 0) return [];
  const separator = /[{;]$/.test(item.text.slice(0, last.start).trimEnd()) ? '; ' : '\n';
  const text = lines.map((line) => separator + line).join('');
  const edit = { item, span: { start: last.end, end: last.end }, text, alignWith: last.start };
  return [{ title: `Add the missing ${lines.length === 1 ? one : many}`, edits: [edit] }];
}
