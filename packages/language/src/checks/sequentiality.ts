import { buildDefinitionalTree, findConflict, findUnreachableBranches, findVariants, patternsUnify } from '@cocurry/core';
import { listed, type Place, type Problem, quoted } from '../diagnostics/index.js';
import type { ResolvedItem, Rule } from '../names/index.js';
import { leftSideOf } from '../names/rules.js';
import type { Case } from '../syntax/index.js';
import { checkCaseIsComplete, checkRulesAreComplete, type Spell } from './missing-patterns.js';
import { type Row, RowReader } from './pattern-rows.js';

export interface RuleSetting {
  readonly hasAssumption?: boolean;
  readonly hasDefaultRule?: boolean;
}

/** Checks the rules of one function against its definitional tree. */
export function checkRules(rules: readonly Rule[], spell: Spell, setting: RuleSetting = {}): Problem[] {
  const reader = new RowReader();
  const rows = reader.readRules(rules);
  if (!rows || (rows.length === 1 && rows[0].every(isPlainVariable))) return [];
  const missing = setting.hasDefaultRule
    ? []
    : checkRulesAreComplete(rules, rows, reader.siblings, spell, setting.hasAssumption ?? false);
  if (reader.approximate || rows.length === 1) return missing;
  return [...checkRulesAreSequential(rules, rows), ...missing, ...checkRulesAreDistinct(rules, rows)];
}

export function checkCase(item: ResolvedItem, node: Case, spell: Spell): Problem[] {
  const reader = new RowReader();
  const patterns = reader.read(item, node.branches.map(({ pattern }) => pattern));
  if (!patterns || reader.approximate) return [];
  const guarded = node.branches.map(({ right }) => right.bodies[0].guard !== undefined);
  const unreachable = node.flexible ? [] : findUnreachableBranches(patterns, guarded, reader.siblings);
  return [
    ...checkCaseIsComplete(item.syntax, node, patterns.map((pattern) => [pattern]), reader.siblings, spell),
    ...unreachable.map((index): Problem => ({
      code: 'unreachable-branch',
      item: item.syntax,
      span: node.branches[index].pattern,
      message: 'This branch is never taken: those above it match all that it does. Remove it, or move it up.',
    })),
  ];
}

function isPlainVariable(pattern: Row[number]): boolean {
  return pattern.kind === 'wildcard' || (pattern.kind === 'variable' && !pattern.pattern);
}

function checkRulesAreSequential(rules: readonly Rule[], rows: readonly Row[]): Problem[] {
  const conflict = findConflict(rows, buildDefinitionalTree(rows));
  if (!conflict) return [];
  const { needs, ignores, position } = conflict;
  const { item, head: { name } } = rules[0];
  const argument = `${position.length > 1 ? 'a part of ' : ''}argument ${position[0] + 1}`;
  const numbers = conflict.rules.slice(0, 6).map((index) => String(index + 1));
  const involved = listed(conflict.rules.length > 6 ? [...numbers, 'others'] : numbers);
  const consequence = patternsUnify(rows[needs], rows[ignores])
    ? 'A call that matches both takes both. If only one is meant, use guards, `case` or patterns that exclude each other.'
    : 'Each rule is tried in turn, which may evaluate an argument in vain. Let all of them match on one argument.';
  return [{
    code: 'not-inductively-sequential',
    item: item.syntax,
    span: name,
    message: `${quoted(name.text)} is not inductively sequential: rules ${involved} conflict. `
      + `Rule ${needs + 1}, ${sourceOf(rules[needs])}, needs ${argument}, `
      + `but rule ${ignores + 1}, ${sourceOf(rules[ignores])}, does not. ${consequence}`,
    related: [
      { ...placeOf(rules[needs]), message: `Rule ${needs + 1} needs ${argument}.` },
      { ...placeOf(rules[ignores]), message: `Rule ${ignores + 1} does not need it.` },
    ],
  }];
}

function checkRulesAreDistinct(rules: readonly Rule[], rows: readonly Row[]): Problem[] {
  return findVariants(rows).map(({ rule, earlier }) => {
    const isGuarded = [rule, earlier].some((index) => rules[index].equation.right.bodies[0].guard);
    const consequence = isGuarded ? 'so a call tries the guards of both' : 'so a call has the values of both';
    return {
      code: 'overlapping-rules',
      ...placeOf(rules[rule]),
      message: `This rule matches the same calls as rule ${earlier + 1} of ${quoted(rules[0].head.name.text)}, ${consequence}.`,
      related: [{ ...placeOf(rules[earlier]), message: 'The other rule.' }],
    };
  });
}

function placeOf({ item, equation }: Rule): Place {
  return { item: item.syntax, span: leftSideOf(equation) };
}

function sourceOf({ item, equation }: Rule): string {
  const { start, end } = leftSideOf(equation);
  return quoted(item.syntax.text.slice(start, end));
}
