import type { Machine } from '../runtime/machine.js';
import type { Result } from '../runtime/values.js';

/** A primitive on numbers or characters. Compiled code evaluates its operands, and waits for free variables. */
export interface Operator {
  /** As the user knows it. */
  readonly label: string;
  /** Takes the operands, then the machine. */
  readonly apply: (...args: never[]) => Result;
  /** Set if its operands are not `Int`s or `Char`s. */
  readonly takesFloats?: boolean;
  /** The JavaScript operator that tests the same. */
  readonly comparison?: '===' | '<' | '<=';
  /** Set if it may be done before it is needed: `always`, or as a `division`, if its second operand is not 0. */
  readonly eagerness?: 'always' | 'division';
}

export type Binary<Operand> = (left: Operand, right: Operand, machine: Machine) => Result;
