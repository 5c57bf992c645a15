import { buildDefinitionalTree, findConflict, findVariants, patternsUnify } from '@cocurry/core';
import { listedBriefly, type Problem, quoted } from '../diagnostics/index.js';
import type { Rule } from '../names/index.js';
import { leftSideOf } from '../names/rules.js';
import type { Case, Item, RightSide, Span } from '../syntax/index.js';
import { type Row, visitPositions } from './pattern-rows.js';

/** The rules of a function or the branches of an `fcase`: all that match are taken. */
export interface Alternatives {
  readonly kind: 'rule' | 'branch';
  /** The function's name, or the keyword. */
  readonly head: Part;
  readonly members: readonly (Part & { readonly right: RightSide })[];
}

interface Part {
  readonly item: Item;
  readonly span: Span;
}

export function alternativesOfRules(rules: readonly Rule[]): Alternatives {
  const members = rules.map(({ item, equation }) =>
    ({ item: item.syntax, span: leftSideOf(equation), right: equation.right }));
  return { kind: 'rule', head: { item: rules[0].item.syntax, span: rules[0].head.name }, members };
}

export function alternativesOfCase(item: Item, { start, branches }: Case): Alternatives {
  const members = branches.map(({ pattern, right }) => ({ item, span: pattern, right }));
  return { kind: 'branch', head: { item, span: { start, end: start + 'fcase'.length } }, members };
}

/** `rows` are the patterns of the members. */
export function checkOverlap(alternatives: Alternatives, rows: readonly Row[]): Problem[] {
  return [...checkAreSequential(alternatives, rows), ...checkAreDistinct(alternatives, rows)];
}

const words = {
  rule: { one: 'Rule', many: 'rules', input: 'call', remedy: 'guards, `case` or patterns that exclude each other' },
  branch: { one: 'Branch', many: 'branches', input: 'subject', remedy: '`case` or patterns that exclude each other' },
};

function checkAreSequential({ kind, head, members }: Alternatives, rows: readonly Row[]): Problem[] {
  const conflict = findConflict(rows, buildDefinitionalTree(rows));
  if (!conflict) return [];
  const { needs, ignores, position } = conflict;
  const { one, many, input, remedy } = words[kind];
  const argument = (position.length > 1 ? 'a part of ' : '')
    + (kind === 'rule' ? `argument ${position[0] + 1}` : 'the subject');
  const involved = listedBriefly(conflict.rules.map((index) => String(index + 1)), 6);
  const consequence = patternsUnify(rows[needs], rows[ignores])
    ? `A ${input} that matches both takes both. If only one is meant, use ${remedy}.`
    : `Each ${kind} is tried in turn, which may evaluate a value in vain. Let all of them match on one position.`;
  return [{
    code: 'not-inductively-sequential',
    ...head,
    message: `${sourceOf(head)} is not inductively sequential: ${many} ${involved} conflict. `
      + `${one} ${needs + 1}, ${sourceOf(members[needs])}, needs ${argument}, `
      + `but ${kind} ${ignores + 1}, ${sourceOf(members[ignores])}, does not. ${consequence}`,
    related: [
      { ...placeOf(members[needs]), message: `${one} ${needs + 1} needs ${argument}.` },
      { ...placeOf(members[ignores]), message: `${one} ${ignores + 1} does not need it.` },
    ],
  }];
}

function checkAreDistinct({ kind, head, members }: Alternatives, rows: readonly Row[]): Problem[] {
  const { input } = words[kind];
  return findVariants(rows).map(({ rule, earlier }) => {
    const isGuarded = [rule, earlier].some((index) => members[index].right.bodies[0].guard);
    const repeats = [rule, earlier].some((index) => repeatsVariable(rows[index]));
    const consequence = isGuarded || repeats ? 'tries both' : 'has the values of both';
    const subject = repeats ? 'But for a repeated variable, this' : 'This';
    return {
      code: 'overlapping-rules',
      ...placeOf(members[rule]),
      message:
        `${subject} ${kind} matches the same ${input}s as ${kind} ${earlier + 1}, so ${sourceOf(head)} ${consequence}.`,
      related: [{ ...placeOf(members[earlier]), message: `The other ${kind}.` }],
    };
  });
}

function repeatsVariable(row: Row): boolean {
  const names: string[] = [];
  visitPositions(row, (pattern) => void (pattern.kind === 'variable' && names.push(pattern.name)));
  return new Set(names).size < names.length;
}

function placeOf({ item, span }: Part): Part {
  return { item, span };
}

function sourceOf({ item, span }: Part): string {
  return quoted(item.text.slice(span.start, span.end));
}
