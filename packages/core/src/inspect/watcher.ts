import type { Machine } from '../runtime/machine.js';
import type { RuleSite } from '../runtime/observer.js';
import { updatedCell } from '../runtime/sharing.js';
import { MapChange } from '../runtime/trail.js';
import type { Cell, Value } from '../runtime/values.js';

/** An observer that knows which call is being evaluated, and what those around it have been rewritten to. */
export abstract class Watcher {
  protected readonly rewritten = new Map<Cell, Value | undefined>();

  constructor(protected readonly machine: Machine) {}

  rewriting(_site: RuleSite | undefined, result: Value): void {
    this.replaceRedex(result);
  }

  protected get redex(): Cell | undefined {
    return this.machine.redex ?? this.cellsOnStack().next().value;
  }

  /** Innermost first. */
  protected *cellsOnStack(): Generator<Cell, undefined> {
    for (let frame = this.machine.stack; frame !== undefined; frame = frame.next) {
      const cell = updatedCell(frame);
      if (cell !== undefined) yield cell;
    }
    return undefined;
  }

  protected replaceRedex(result: Value | undefined): void {
    const { redex, rewritten, machine: { search } } = this;
    if (redex === undefined) return;
    if (search.saved) search.trail.record(new MapChange(rewritten, redex, rewritten.get(redex)));
    rewritten.set(redex, result);
  }
}
