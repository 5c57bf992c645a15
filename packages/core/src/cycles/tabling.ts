/**
 * Chooses how a call of a deterministic, branching recursion is evaluated. Comparing with ancestors alone unfolds
 * every path, which is exponential; so once a family has many calls, ground ones are evaluated once each.
 */
import type { Machine } from '../runtime/machine.js';
import { BUSY, Epoch, makeCell, type Result, type Value } from '../runtime/values.js';
import { applicableAssumptions, guessesOf } from './applicable.js';
import { Call, Family, type Tracked } from './calls.js';
import type { Comparer } from './comparison.js';
import { note, runRules } from './guessing.js';
import { Entry, Solver } from './solver.js';
import { Table, type KeyedCall } from './table.js';

/** After tabling has failed, it is tried again when the family has so many times the calls. */
const BACK_OFF = 4;

export type Untabled = (tracked: Tracked, ancestry: Value, args: readonly Value[]) => Result;

export class Tabling {
  constructor(
    private readonly machine: Machine, private readonly comparer: Comparer, private readonly untabled: Untabled,
  ) {}

  enter(tracked: Tracked, ancestry: Value, args: readonly Value[]): Result {
    const { machine } = this;
    if (ancestry instanceof Entry) return ancestry.solver.call(ancestry, tracked, args);
    const family = ancestry instanceof Call ? ancestry.family : ancestry instanceof Family ? ancestry : undefined;
    if (!(ancestry instanceof Table) && (family === undefined || family.calls < family.nextTabling)) {
      return this.untabled(tracked, ancestry, args);
    }
    const table = family === undefined ? ancestry as Table : family.table ??= new Table(machine);
    const withoutTable = (): Result => {
      const heir = family ?? new Family();
      heir.nextTabling = family === undefined ? Infinity : family.calls * BACK_OFF;
      return this.untabled(tracked, family === undefined ? heir : ancestry, args);
    };
    return table.withKey(tracked, args, call => {
      if (call === 'failing') return this.untabled(tracked, ancestry, args);
      if (call === 'unkeyable') return withoutTable();
      const { group, assumptions } = tracked.routine;
      if (group!.hasFixedGuesses && assumptions[0].guesses[0].isKnot) return this.knot(table, call, withoutTable);
      const known = table.results.get(call.key);
      if (known === undefined) {
        return new Solver(machine, this.comparer, table, family!.needsGuess, withoutTable).start(call);
      }
      machine.observer?.closing?.(known);
      return known;
    });
  }

  /** A guess of `_` makes equal calls one node. */
  private knot(table: Table, { tracked, key, args }: KeyedCall, withoutTable: () => Result): Result {
    const { machine } = this;
    const known = table.knots.get(key);
    if (table.level !== machine.search.level || known?.status === BUSY) return withoutTable();
    const [source] = guessesOf(applicableAssumptions(this.comparer, tracked.routine, args));
    if (source === undefined) return runRules(tracked, table, args);
    const cell = known ?? makeCell(new Epoch(table.level), tracked.unfolded, [table, ...args]);
    table.knots.set(key, cell);
    if (known === undefined) {
      machine.observer?.rewriting?.(undefined, cell);
    } else {
      note(machine, { procedure: tracked.routine, args }, { value: cell, source, refuted: [], revisions: 0 });
      machine.observer?.closing?.(cell);
    }
    return machine.force(cell);
  }
}
