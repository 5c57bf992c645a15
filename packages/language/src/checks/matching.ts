import { findUnreachableBranches } from '@cocurry/core';
import type { Problem } from '../diagnostics/index.js';
import type { ResolvedItem, Rule } from '../names/index.js';
import type { Case } from '../syntax/index.js';
import { checkCaseIsComplete, checkRulesAreComplete, type Spell } from './missing-patterns.js';
import { alternativesOfCase, alternativesOfRules, checkOverlap } from './overlap.js';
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
  return [...checkOverlap(alternativesOfRules(rules), rows), ...missing];
}

export function checkCase(item: ResolvedItem, node: Case, spell: Spell): Problem[] {
  const reader = new RowReader();
  const patterns = reader.read(item, node.branches.map(({ pattern }) => pattern));
  if (!patterns || reader.approximate) return [];
  const rows = patterns.map((pattern) => [pattern]);
  const guarded = node.branches.map(({ right }) => right.bodies[0].guard !== undefined);
  const unreachable = node.flexible ? [] : findUnreachableBranches(patterns, guarded, reader.siblings);
  return [
    ...(node.flexible && rows.length > 1 ? checkOverlap(alternativesOfCase(item.syntax, node), rows) : []),
    ...checkCaseIsComplete(item.syntax, node, rows, reader.siblings, spell),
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
