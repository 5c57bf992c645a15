import { variableName } from '../terms/index.js';
import type { Cell } from './values.js';

/** Names for free variables. One that has none gets `_a`, `_b` and so on when it is asked for. */
export class VariableNames {
  private readonly names = new Map<Cell, string>();
  private readonly taken = new Set<string>();
  private count = 0;

  has(variable: Cell): boolean {
    return this.names.has(variable);
  }

  set(variable: Cell, name: string): void {
    this.names.set(variable, name);
    this.taken.add(name);
  }

  of(variable: Cell): string {
    while (!this.names.has(variable)) {
      const name = variableName(this.count++);
      if (!this.taken.has(name)) this.names.set(variable, name);
    }
    return this.names.get(variable)!;
  }
}
