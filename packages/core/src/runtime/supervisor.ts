import type { Cell, Result } from './values.js';
import type { VariableNames } from './variable-names.js';

/** The kinds of `IOError`, as the Prelude numbers them. */
export const ErrorKind = { io: 0, user: 1, failure: 2, nondeterminism: 3 } as const;

/** What the machine and the built-in functions ask of the evaluation around them. */
export interface Supervisor {
  /** Called, with the whole continuation on the heap, whenever the fuel has run out. */
  tick(): void;
  /** The current branch has failed. The whole continuation is on the heap. */
  fail(): Result;
  /** Whether the current speculation may make a choice; if not, this has ended it. */
  permitChoice(): boolean;
  /** Leaves the call that is being evaluated only to be compared as it was. */
  endSpeculation(): Result;
  /** Evaluates a cell that belongs to an enclosing search. */
  forceOutside(cell: Cell): Result;
  /** Forces the cell once it is bound or evaluated. */
  await(cell: Cell, operation?: string): Result;
  /** No thread of the goal's branch can go on before the variable is bound. */
  flounder(variable: Cell, operation: string): Result;
  /** Whether a branch may take so many laps. If not, the search will not count as complete. */
  permitLaps(laps: number): boolean;
  /** Names for messages, with those of the goal's variables in them. */
  variableNames(): VariableNames;
  raise(kind: number, message: string): Result;
}
