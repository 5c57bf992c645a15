/** Compares a call with ancestors, one after the other, and evaluates what that needs. */
import type { Linker } from '../link/linker.js';
import type { Machine } from '../runtime/machine.js';
import { Cell, type Result } from '../runtime/values.js';
import { isSettled, speculate } from '../search/speculation.js';
import { applicableAssumptions } from './applicable.js';
import type { Call } from './calls.js';
import { Closer } from './closer.js';
import type { Comparer, Verdict } from './comparison.js';
import type { Credit } from './credit.js';
import { freeSteps, isOpen } from './effort.js';
import { unfold } from './guessing.js';

/** The steps that a speculation gets free, and how many speculations a call gets free and at most. */
const SPECULATION = { freeSteps: 5000, free: 8, most: 100 };

const NONE: readonly Cell[] = [];

export class Scanner {
  private readonly machine: Machine;
  private readonly closer: Closer;

  constructor(linker: Linker, private readonly comparer: Comparer, private readonly credit: Credit) {
    this.machine = linker.machine;
    this.closer = new Closer(linker, comparer);
  }

  /** `tried` are the cells that were speculated on for this call. */
  scan(call: Call, candidates: readonly Call[], start = 0, tried = NONE, hasMatched = false): Result {
    const free = freeSteps(call);
    for (let index = start; index < candidates.length; index++) {
      const verdict = this.compare(call, candidates[index], free, tried);
      if (typeof verdict === 'string') continue;
      const evaluateFirst = (cell: Cell): Result =>
        this.evaluate(call, cell, () => this.scan(call, candidates, index, [...tried, cell], hasMatched));
      if (verdict instanceof Cell) {
        if (this.maySpeculate(call, tried)) return evaluateFirst(verdict);
        continue;
      }
      const applicable = applicableAssumptions(this.comparer, call.procedure, call.args, tried);
      const { undecided, assumptions } = applicable;
      if (undecided instanceof Cell && this.maySpeculate(call, tried)) return evaluateFirst(undecided);
      if (assumptions.length === 0) continue;
      const scanOn = (): Result => this.scan(call, candidates, index + 1, tried, true);
      return this.closer.close(call, candidates[index], verdict, applicable, scanOn);
    }
    return hasMatched ? this.closer.goRound(call) : unfold(this.machine, call);
  }

  /** Does the accounts for one comparison. */
  private compare(call: Call, ancestor: Call, free: number, tried: readonly Cell[]): Verdict {
    const { comparer, credit } = this;
    const { family } = call;
    const granted = credit.grant(call);
    const verdict = comparer.compare(call.args, ancestor.args, free + granted, tried);
    const used = free + granted - comparer.steps;
    credit.settle(call, granted, used - free);
    this.machine.fuel -= (used >> 2) + 1;
    if (comparer.steps < 0) family.exhaustions++;
    family.isOpen ||= comparer.isOpen;
    const isMatch = typeof verdict !== 'string' && !(verdict instanceof Cell);
    if (isMatch) family.matchSteps = Math.max(family.matchSteps, used);
    return verdict;
  }

  private maySpeculate(call: Call, tried: readonly Cell[]): boolean {
    return tried.length < (this.credit.isSpent && !isOpen(call) ? SPECULATION.free : SPECULATION.most);
  }

  private evaluate(call: Call, cell: Cell, proceed: () => Result): Result {
    const { machine, credit } = this;
    const granted = credit.grant(call);
    const { steps } = machine;
    const plainMayEnd = (): boolean => call.procedure.rulesChoose || !call.family.needsGuess;
    return machine.andThen(speculate(machine, cell, SPECULATION.freeSteps + granted, plainMayEnd), () => {
      const used = machine.steps - steps - SPECULATION.freeSteps;
      credit.settle(call, granted, isSettled(cell) ? Math.min(used, granted - 1) : used);
      return machine.control(proceed);
    });
  }
}
