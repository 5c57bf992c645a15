import type { Literal, Pattern } from '../program/program.js';
import { patternsFor, type Decision } from './decisions.js';
import { headKey, splitRows, toRows, type Row, type RowGroup } from './rows.js';
import type { Head } from './tree.js';

/**
 * All constructors of the type that a constructor belongs to, or undefined if it is unknown.
 * It is not asked about lists, tuples and `()`.
 */
export type Siblings = (constructor: string) => readonly { name: string; arity: number }[] | undefined;

/** Coverage is NP-hard. After so many rows in all, the searches stop and claim nothing more. */
const rowBudget = 1_000_000;

/** Up to `limit` examples of arguments that no row matches. It serves rules and cases alike. */
export function findMissingPatterns(
  matrix: readonly (readonly Pattern[])[], siblings: Siblings, limit: number,
): Pattern[][] {
  const missing: Pattern[][] = [];
  const stack: { rows: readonly Row[]; decision?: Decision }[] = matrix.length > 0 ? [{ rows: toRows(matrix) }] : [];
  for (let work = 0; stack.length > 0 && missing.length < limit && work < rowBudget;) {
    const { rows, decision: previous } = stack.pop()!;
    work += rows.length;
    if (rows.length === 0) {
      missing.push(patternsFor(matrix[0].length, previous));
    } else if (rows.every(row => row.demands.length > 0)) {
      const { place } = rows[0].demands[0];
      const { groups, others } = splitRows(rows, place);
      const absent = (absentHeads(groups, siblings) ?? []).map(head => ({ head, rows: others }));
      // Absent heads come first: they give the most general examples.
      for (const { head, rows } of [...absent, ...groups.values()].reverse()) {
        stack.push({ rows, decision: { place, head, previous } });
      }
    }
  }
  return missing;
}

/** The branches of a rigid case that earlier ones without guards leave no value for. */
export function findUnreachableBranches(
  patterns: readonly Pattern[], guarded: readonly boolean[], siblings: Siblings,
): number[] {
  const unreached = new Set(patterns.keys());
  const stack = [toRows(patterns.map(pattern => [pattern]))];
  for (let work = 0; stack.length > 0;) {
    const rows = stack.pop()!;
    work += rows.length;
    if (work > rowBudget) return [];
    if (!rows.some(row => unreached.has(row.index))) continue;
    const { index, demands } = rows[0];
    if (demands.length === 0) {
      unreached.delete(index);
      if (guarded[index]) stack.push(rows.slice(1));
      continue;
    }
    const { groups, others } = splitRows(rows, demands[0].place);
    for (const group of groups.values()) stack.push(group.rows);
    if (absentHeads(groups, siblings)?.length !== 0) stack.push(others);
  }
  return [...unreached];
}

/** The heads that no group has: all such constructors, or one such literal. Undefined if the type is unknown. */
function absentHeads(groups: ReadonlyMap<string, RowGroup>, siblings: Siblings): Head[] | undefined {
  const [{ head }] = groups.values();
  if (head.kind === 'constructor') {
    const constructors = builtInSiblings(head) ?? siblings(head.name);
    return constructors?.filter(({ name }) => !groups.has(name))
      .map(({ name, arity }) => ({ kind: 'constructor', name, arity }));
  }
  for (let index = 0; ; index++) {
    const example: Head = { kind: 'literal', literal: nthLiteral(head.literal.kind, index) };
    if (!groups.has(headKey(example))) return [example];
  }
}

function builtInSiblings(constructor: { name: string; arity: number }): ReturnType<Siblings> {
  const { name } = constructor;
  if (name === '[]' || name === ':') return [{ name: '[]', arity: 0 }, { name: ':', arity: 2 }];
  return name.startsWith('(') ? [constructor] : undefined;
}

function nthLiteral(kind: Literal['kind'], index: number): Literal {
  if (kind === 'character') return { kind, code: 'a'.charCodeAt(0) + index };
  return kind === 'integer' ? { kind, digits: String(index) } : { kind, value: index };
}
