import type { Pattern } from '../program/program.js';
import { patternsUnify } from './overlap.js';
import { branchAt, demandAt, splitRows, toRows, type Demand, type Row } from './rows.js';
import type { DefinitionalTree } from './tree.js';

/**
 * The tree for rules with these patterns, all of one arity. It branches on the leftmost position that all remaining
 * rules need, and has a choice node where there is none. Any needed position would do, because part of an inductively
 * sequential set of rules is one too; so there is no choice node if a tree without one exists.
 */
export function buildDefinitionalTree(matrix: readonly (readonly Pattern[])[]): DefinitionalTree {
  // Nodes get their children later, because a long string pattern would overflow the stack.
  const unfinished: (() => void)[] = [];

  function start(rows: readonly Row[]): DefinitionalTree {
    if (rows.length === 1 && rows[0].demands.length === 0) return { kind: 'rule', index: rows[0].index };
    const needed = rows[0]?.demands.find(({ place }) => rows.every(row => demandAt(row, place)));
    if (needed === undefined) {
      const choice: DefinitionalTree = { kind: 'choice', alternatives: [] };
      unfinished.push(() => choice.alternatives = splitIntoAlternatives(rows, matrix).map(start));
      return choice;
    }
    const branch = branchAt<DefinitionalTree>(needed.place);
    unfinished.push(() => {
      const { groups } = splitRows(rows, needed.place);
      for (const group of groups.values()) branch.cases.push({ head: group.head, tree: start(group.rows) });
    });
    return branch;
  }

  const root = start(toRows(matrix));
  while (unfinished.length > 0) unfinished.pop()!();
  return root;
}

/** How many rules a later one may pass to join an alternative. The bound keeps the splitting linear. */
const maxPassedRules = 16;

/**
 * Groups rules that have a needed position in common, so that they share its evaluation. A rule passes earlier ones
 * only if it does not overlap them.
 */
function splitIntoAlternatives(rows: readonly Row[], matrix: readonly (readonly Pattern[])[]): Row[][] {
  const alternatives: Row[][] = [];
  const waiting = rows.toReversed();
  while (waiting.length > 0) {
    const group = [waiting.pop()!];
    const passed: Row[] = [];
    let common: readonly Demand[] = group[0].demands;
    while (common.length > 0 && waiting.length > 0 && passed.length < maxPassedRules) {
      const row = waiting.pop()!;
      const shared = common.filter(({ place }) => demandAt(row, place));
      if (shared.length > 0 && !passed.some(other => patternsUnify(matrix[other.index], matrix[row.index]))) {
        group.push(row);
        common = shared;
      } else {
        passed.push(row);
      }
    }
    alternatives.push(group);
    waiting.push(...passed.reverse());
  }
  return alternatives;
}
