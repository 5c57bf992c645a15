import type { Pattern } from '../program/program.js';
import { branchAt, demandAt, splitRows, toRows, type Row } from './rows.js';
import type { CaseTree } from './tree.js';

/**
 * The tree for a rigid case. It evaluates the leftmost position that the first branch still in the running needs.
 * `guarded` says which branches may fall through. Subtrees are shared, so walk the result by identity.
 */
export function buildCaseTree(patterns: readonly Pattern[], guarded: readonly boolean[]): CaseTree {
  return new CaseTreeBuilder(guarded).build(toRows(patterns.map(pattern => [pattern])));
}

/**
 * A tree that tests no position twice can be exponentially large. After so many rows in all, the builder turns to
 * trying one run of branches after another, which may test a position again but is linear in size.
 */
const rowBudget = 50_000;

const noMatch: CaseTree = { kind: 'no-match' };

class CaseTreeBuilder {
  private readonly unfinished: (() => void)[] = [];
  private readonly known = new Map<string, CaseTree>();
  private rowsSeen = 0;

  constructor(private readonly guarded: readonly boolean[]) {}

  build(rows: readonly Row[]): CaseTree {
    const root = this.share(rows, noMatch);
    while (this.unfinished.length > 0) this.unfinished.pop()!();
    return root;
  }

  private get isOverBudget(): boolean {
    return this.rowsSeen > rowBudget;
  }

  /** `fallback` is where to go if no row matches. Within the budget, it is always `noMatch`. */
  private share(candidates: readonly Row[], fallback: CaseTree): CaseTree {
    if (candidates.length === 0) return fallback;
    if (this.isOverBudget) return this.start(candidates, fallback);
    const certain = candidates.findIndex(row => row.demands.length === 0 && !this.guarded[row.index]);
    const rows = certain < 0 ? candidates : candidates.slice(0, certain + 1);
    this.rowsSeen += rows.length;
    const key = rows.map(row => `${row.index}:${row.demands.map(demand => demand.place.id)}`).join(' ');
    if (!this.known.has(key)) this.known.set(key, this.start(rows, fallback));
    return this.known.get(key)!;
  }

  private start(rows: readonly Row[], fallback: CaseTree): CaseTree {
    const { index, demands } = rows[0];
    if (demands.length === 0) {
      const rule: CaseTree = { kind: 'rule', index };
      if (this.guarded[index]) this.unfinished.push(() => rule.next = this.share(rows.slice(1), fallback));
      return rule;
    }
    const { place } = demands[0];
    const branch = Object.assign(branchAt<CaseTree>(place), { otherwise: fallback });
    this.unfinished.push(() => {
      // Each row that demands nothing here may be copied into as many cases as there are other rows.
      const demanding = rows.filter(row => demandAt(row, place)).length;
      this.rowsSeen += demanding * (rows.length - demanding);
      const runEnd = this.isOverBudget ? rows.findIndex(row => !demandAt(row, place)) : -1;
      const afterRun = runEnd < 0 ? fallback : this.share(rows.slice(runEnd), fallback);
      const { groups, others } = splitRows(runEnd < 0 ? rows : rows.slice(0, runEnd), place);
      for (const { head, rows } of groups.values()) branch.cases.push({ head, tree: this.share(rows, afterRun) });
      branch.otherwise = this.share(others, afterRun);
    });
    return branch;
  }
}
