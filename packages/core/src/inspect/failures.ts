/** Collects why the first few branches of a goal failed. */
import type { Failure } from '../evaluation/outcome.js';
import type { Origin } from '../program/program.js';
import type { CallView, Observer } from '../runtime/observer.js';
import { argumentsOf, type Cell, type Value } from '../runtime/values.js';
import { InnerSearch } from '../search/inner-search.js';
import { isSpeculative } from '../search/speculation.js';
import { showCall, showValue } from './show.js';
import { Watcher } from './watcher.js';

const MAX_FAILURES = 3;

export class FailureCollector extends Watcher implements Observer {
  private readonly found = new Map<string, Failure>();
  /** Whether the failure that comes next has been explained already. */
  private isExplained = false;

  get failures(): Failure[] {
    return [...this.found.values()];
  }

  get hasEnough(): boolean {
    return this.found.size >= MAX_FAILURES;
  }

  failing(): void {
    const cell = this.isExplained ? undefined : this.failingCall();
    if (cell !== undefined) {
      const procedure = cell.procedure!;
      const call = showCall(this.machine, { procedure, args: argumentsOf(cell) });
      this.add({ kind: 'no-rule', call, origin: procedure.origin });
    }
    this.isExplained = false;
  }

  clashing(left: Value, right: Value): void {
    this.add({ kind: 'not-unifiable', left: showValue(this.machine, left), right: showValue(this.machine, right) });
  }

  refuted(call: CallView, guesses: readonly Value[], origin: Origin): void {
    const { machine } = this;
    this.add({ kind: 'refuted', call: showCall(machine, call), guesses: guesses.map(guess => showValue(machine, guess)), origin });
  }

  /** A guard or case that fails as the whole right-hand side of a rule is that function's failure. */
  private failingCall(): Cell | undefined {
    let innermost: Cell | undefined;
    let previous: Cell | undefined;
    for (const cell of this.cellsOnStack()) {
      if (previous && (this.rewritten.get(cell) !== previous || argumentsOf(cell).includes(previous))) break;
      if (cell.procedure!.origin !== undefined) return cell;
      innermost ??= cell;
      previous = cell;
    }
    return innermost;
  }

  /** Failing is no fault in an encapsulated search or in a comparison. */
  private add(failure: Failure): void {
    const { machine } = this;
    this.isExplained = !machine.isAttempting;
    if (!this.hasEnough && !isSpeculative(machine) && !(machine.search instanceof InnerSearch)) {
      this.found.set(JSON.stringify(failure), failure);
    }
  }
}
