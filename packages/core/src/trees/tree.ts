import type { Literal } from '../program/program.js';

/** The index of an argument, then of a field at each level below it, from 0. */
export type Position = readonly number[];

/** What a branch compares a value's root with. */
export type Head =
  | { kind: 'constructor'; name: string; arity: number }
  | { kind: 'literal'; literal: Literal };

/** How rules are matched: every rule that matches applies. */
export type DefinitionalTree =
  /** Cases are in the order of their first rules. */
  | { kind: 'branch'; position: Position; cases: { head: Head; tree: DefinitionalTree }[] }
  /** Alternatives are in rule order. */
  | { kind: 'choice'; alternatives: DefinitionalTree[] }
  | { kind: 'rule'; index: number };

/** How a rigid case is matched: the first branch that matches applies. Its subject is argument 0. */
export type CaseTree =
  | { kind: 'branch'; position: Position; cases: { head: Head; tree: CaseTree }[]; otherwise: CaseTree }
  /** `next` is where matching goes on if the branch has guards and they all fail. */
  | { kind: 'rule'; index: number; next?: CaseTree }
  | { kind: 'no-match' };
